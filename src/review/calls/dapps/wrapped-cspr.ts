import type { Scene } from '../../scene/scene.ts';
import { spends } from '../clues.ts';
import { attachedCspr, tokens } from '../params.ts';
import { callsOwnContract, type Family, type Given, type Meaning, shape } from '../shape.ts';
import { beneficiary, paidTo, returns } from './trade.ts';

// The calls of odradev/wcspr. Any vault has a `deposit` and a `withdraw`, so they are worded on these packages alone.

const amount = tokens('Amount');

function unwrap(given: Given<bigint>, scene: Scene): Meaning {
  if (!callsOwnContract(WRAPPED_CSPR, scene)) return {};
  return {
    action: `unwrap ${given.words} into CSPR`,
    clues: [spends('token', given), returns({ asset: 'cspr', amount: given.value })],
  };
}

export const WRAPPED_CSPR: Family = {
  standard: 'CEP-18',
  dapp: 'wrapped-cspr',
  calls: [
    shape('deposit', { attachedCspr }, ({ attachedCspr }, scene) =>
      callsOwnContract(WRAPPED_CSPR, scene)
        ? {
            action: `wrap ${attachedCspr.words} as WCSPR`,
            clues: [returns({ asset: 'token', amount: attachedCspr.value })],
          }
        : {},
    ),
    shape('withdraw', { amount }, ({ amount }, scene) => unwrap(amount, scene)),
    shape('withdraw_to', { recipient: beneficiary, amount }, ({ recipient, amount }, scene) =>
      paidTo(recipient, unwrap(amount, scene), scene),
    ),
  ],
};
