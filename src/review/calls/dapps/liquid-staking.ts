import { spends } from '../clues.ts';
import { attachedCspr, tokens } from '../params.ts';
import { callsOwnContract, type Family, shape } from '../shape.ts';
import { returns } from './trade.ts';

// As casper-ecosystem/liquid-staking-contracts calls them. That source is not proven to be the deployed code.

export const LIQUID_STAKING: Family = {
  standard: 'CEP-18',
  dapp: 'liquid-staking',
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
