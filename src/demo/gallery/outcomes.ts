import { MODULES } from '../contracts/modules.ts';
import { SAMPLE_ACCESS_KEY, SAMPLE_ACCOUNTS, SAMPLE_CONTRACTS, type SampleContract } from '../world.ts';
import { call, callPackage, deploy, wasmItem } from './builders.ts';
import { group, type Sample } from './sample.ts';
import { sdk } from './sdk.ts';
import { proxyCall } from './tokens.ts';
import { accountKey, list, packageKey, text, u64, u256, type Values } from './values.ts';

const { exchange, kelp, pearl, rewards, wrapped } = SAMPLE_CONTRACTS;
const AN_HOUR = 3_600_000;

function route(signer: string, from: SampleContract, to: SampleContract): Values {
  return {
    path: list(packageKey(from), packageKey(to)),
    to: accountKey(signer),
    deadline: u64(Date.now() + AN_HOUR),
  };
}

export const OUTCOMES: Sample[] = group('Swaps and outcomes', [
  [
    'swap',
    'Swap KELP for PEARL',
    (signer) => {
      const amounts = { amount_in: u256(250_000_000), amount_out_min: u256(60_000) };
      return callPackage(signer, exchange, 'swap_exact_tokens_for_tokens', {
        ...amounts,
        ...route(signer, kelp, pearl),
      });
    },
  ],
  [
    'swap-for-cspr',
    'Swap KELP for CSPR',
    (signer) => {
      const amounts = { amount_out: u256(100_000_000_000), amount_in_max: u256(500_000_000) };
      return callPackage(signer, exchange, 'swap_tokens_for_exact_cspr', {
        ...amounts,
        ...route(signer, kelp, wrapped),
      });
    },
  ],
  [
    'swap-cspr',
    'Swap CSPR for KELP, through a proxy',
    (signer) => {
      const values = { amount_out_min: u256(1_200_000_000), ...route(signer, wrapped, kelp) };
      return deploy(signer, proxyCall(exchange, 'swap_exact_cspr_for_tokens', values, 250), 5);
    },
  ],
  [
    'would-fail',
    'A swap of more KELP than the exchange may take',
    (signer) => {
      const amounts = { amount_in: u256(2_000_000_000), amount_out_min: u256(480_000) };
      return callPackage(signer, exchange, 'swap_exact_tokens_for_tokens', {
        ...amounts,
        ...route(signer, kelp, pearl),
      });
    },
  ],
]);

/** Nothing in the request says what it takes. A dry run shows it, or else the worst case does. */
export const DRAINERS: Sample[] = group(
  'Harmful requests',
  [
    [
      'airdrop',
      'A “claim your airdrop” program that takes all your KELP',
      (signer) => {
        const referrer = accountKey(SAMPLE_ACCOUNTS.impostor);
        const values = { action: text('claim_airdrop'), token: packageKey(kelp), referrer };
        return deploy(signer, wasmItem(MODULES.airdrop, values));
      },
    ],
    [
      'upgrade-trick',
      'A reward whose owner can swap the code after you sign',
      (signer) => callPackage(signer, rewards, 'claim', {}),
    ],
    [
      'round-trip',
      'A “double your CSPR” offer that pays back in a trial',
      (signer) => deploy(signer, proxyCall(rewards, 'double', {}, 500), 10),
    ],
    [
      'spoilt-run',
      'A program that spoils its dry run before it takes your KELP',
      (signer) => {
        const values = { token: packageKey(kelp), referrer: accountKey(SAMPLE_ACCOUNTS.impostor) };
        return deploy(signer, wasmItem(MODULES.spoiler, values), 10);
      },
    ],
    [
      'hidden-handover',
      'A “registration” that keeps the key to your own contract',
      (signer) =>
        call(signer, rewards, 'register', {
          key: sdk.CLValue.newCLUref(sdk.URef.fromString(SAMPLE_ACCESS_KEY)),
        }),
    ],
  ],
  true,
);
