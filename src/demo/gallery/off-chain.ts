import { bytesToHex, randomBytes } from '@noble/hashes/utils.js';
import { SAMPLE_ACCOUNTS, SAMPLE_CHAIN, SAMPLE_CONTRACTS } from '../world.ts';
import { secondsFromNow, typedAccount, typedData } from './builders.ts';
import { group, type Sample, type SampleRequest } from './sample.ts';

const { kelp, exchange } = SAMPLE_CONTRACTS;

export function signIn(signer: string, origin: string): SampleRequest {
  const lines = [
    `${new URL(origin).host} wants you to sign in with your Casper account:`,
    signer,
    '',
    `URI: ${origin}`,
    'Version: 1',
    `Chain ID: casper:${SAMPLE_CHAIN}`,
    `Nonce: ${bytesToHex(randomBytes(8))}`,
    `Issued At: ${new Date().toISOString()}`,
  ];
  return { method: 'signMessage', text: lines.join('\n') };
}

export function permit(
  signer: string,
  spender: string,
  value: bigint,
  deadline: number | bigint,
): SampleRequest {
  return typedData('Kelp', kelp, 'Permit', [
    ['address', 'owner', typedAccount(signer)],
    ['address', 'spender', spender],
    ['uint256', 'value', String(value)],
    ['uint256', 'nonce', '0'],
    ['uint256', 'deadline', String(deadline)],
  ]);
}

export const OFF_CHAIN: Sample[] = group('Messages and typed data', [
  [
    'message',
    'Sign a message',
    () => ({ method: 'signMessage', text: 'I vote for the new pier.\nHarbour ballot 7' }),
  ],
  // Outside a page there is no location.
  [
    'sign-in',
    'Sign in to this site',
    (signer) => signIn(signer, globalThis.location?.origin ?? 'http://localhost'),
  ],
  [
    'permit',
    'Permit an exchange to spend some KELP',
    (signer) => permit(signer, `01${exchange.packageHash}`, 50_000_000n, secondsFromNow(3600)),
  ],
  [
    'authorised-transfer',
    'Authorise one payment (x402)',
    (signer) =>
      typedData('Kelp', kelp, 'TransferWithAuthorization', [
        ['address', 'from', typedAccount(signer)],
        ['address', 'to', typedAccount(SAMPLE_ACCOUNTS.harbourStake)],
        ['uint256', 'value', '250000'],
        ['uint256', 'validAfter', secondsFromNow(-60)],
        ['uint256', 'validBefore', secondsFromNow(600)],
        ['bytes32', 'nonce', bytesToHex(randomBytes(32))],
      ]),
  ],
  [
    'typed-data',
    'Sign other typed data',
    (signer) =>
      typedData('Exchange', exchange, 'Order', [
        ['address', 'maker', typedAccount(signer)],
        ['string', 'pair', 'KELP/PEARL'],
        ['uint256[]', 'prices', [120, 125]],
      ]),
  ],
]);
