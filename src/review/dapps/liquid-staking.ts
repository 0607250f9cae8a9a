import { spends } from '../calls/clues.ts';
import { attachedCspr, tokens } from '../calls/params.ts';
import { shape } from '../calls/shape.ts';
import { callsOwnContract, type Dapp } from './dapp.ts';
import { returns } from './trade.ts';

// As casper-ecosystem/liquid-staking-contracts calls them. That source is not proven to be the deployed code.

export const LIQUID_STAKING: Dapp = {
  standard: 'CEP-18',
  // From a draft in ChainAgnostic/namespaces (casper/caip19.md), not from the operator, so it lends no name.
  deployments: [
    { chainName: 'casper', hash: 'a4f6d5e6ce046b7e8e32356b1395b69573ba2481fc86b85f9183f149366b60f1' },
  ],
  calls: [
    shape('stake', { attachedCspr }, ({ attachedCspr }, scene) => ({
      action: `stake ${attachedCspr.words}${callsOwnContract(LIQUID_STAKING, scene) ? ' for sCSPR' : ''}`,
      clues: callsOwnContract(LIQUID_STAKING, scene) ? [returns({ asset: 'token', amount: 1n })] : [],
    })),
    shape('unstake', { scspr_amount: tokens('Amount') }, ({ scspr_amount }) => ({
      action: `unstake ${scspr_amount.words}, for CSPR to claim later`,
      clues: [spends('token', scspr_amount)],
    })),
    shape('claim', {}, (_, scene) =>
      callsOwnContract(LIQUID_STAKING, scene) ? { action: 'pay out the CSPR that you unstaked' } : {},
    ),
  ],
};
