import { spends } from '../calls/clues.ts';
import { attachedCspr, tokens } from '../calls/params.ts';
import { type Given, type Meaning, shape } from '../calls/shape.ts';
import type { Scene } from '../scene.ts';
import { callsOwnContract, type Dapp } from './dapp.ts';
import { beneficiary, paidTo, returns } from './trade.ts';

// The calls of odradev/wcspr. Any vault has a `deposit` and a `withdraw`, so they are worded on these packages alone.

const token = { symbol: 'WCSPR', decimals: 9 };
const name = 'Wrapped CSPR';
const amount = tokens('Amount');

function unwrap(given: Given<bigint>, scene: Scene): Meaning {
  if (!callsOwnContract(WRAPPED_CSPR, scene)) return {};
  return {
    action: `unwrap ${given.words} into CSPR`,
    clues: [spends('token', given), returns({ asset: 'cspr', amount: given.value })],
  };
}

export const WRAPPED_CSPR: Dapp = {
  standard: 'CEP-18',
  // From make-software/casper-wallet-core, src/domain/constants/dex.ts.
  deployments: [
    {
      chainName: 'casper',
      name,
      token,
      hash: '8df5d26790e18cf0404502c62ce5dc9025800ad6975c97466e20506c39c505b6',
    },
    {
      chainName: 'casper-test',
      name,
      token,
      hash: '3d80df21ba4ee4d66a2a1f60c32570dd5685e4b279f6538162a5fd1314847c1e',
    },
  ],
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

/** A second real token with that symbol, so that neither is taken for a copy. Its calls are not published. */
export const FRIENDLY_WRAPPED_CSPR: Dapp = {
  // From FriendlyMarket/token-list, tokenlist.json.
  deployments: [
    {
      chainName: 'casper',
      name: 'Friendly Market’s WCSPR',
      token,
      hash: 'b42a439eb81cc5bf250e30785eaa59c7285a919663a98a21217df0fd7dcb19a3',
    },
  ],
  calls: [],
};
