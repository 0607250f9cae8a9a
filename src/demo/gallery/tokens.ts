import type { ExecutableDeployItem } from 'casper-js-sdk';
import { MODULES } from '../contracts/modules.ts';
import { SAMPLE_ACCOUNTS, SAMPLE_CONTRACTS, type SampleContract } from '../world.ts';
import { call, deploy, wasmItem } from './builders.ts';
import { group, type Sample } from './sample.ts';
import { sdk } from './sdk.ts';
import {
  accountKey,
  byteArray,
  bytes,
  cspr,
  list,
  packageKey,
  text,
  u64,
  u256,
  type Values,
} from './values.ts';

const { friend, harbourStake } = SAMPLE_ACCOUNTS;
const { kelp, pearl, coral, drift, shells, boats, tackle, charts, exchange } = SAMPLE_CONTRACTS;

export function tokenTransfer(
  token: SampleContract,
  units: number,
  recipient: string = friend,
): Sample['build'] {
  return (signer) =>
    call(signer, token, 'transfer', { recipient: accountKey(recipient), amount: u256(units) });
}

/** `attached` is in CSPR. */
export function proxyCall(
  called: SampleContract,
  entryPoint: string,
  inner: Values,
  attached = 0,
): ExecutableDeployItem {
  return wasmItem(MODULES.proxy, {
    package_hash: byteArray(called.packageHash),
    entry_point: text(entryPoint),
    args: bytes(sdk.Args.fromMap(inner).toBytes()),
    attached_value: cspr(attached),
    amount: cspr(attached),
  });
}

export const TOKENS: Sample[] = group('Tokens', [
  ['token-transfer', 'Send KELP', tokenTransfer(kelp, 12_345_678, harbourStake)],
  ['pearl-transfer', 'Send PEARL', tokenTransfer(pearl, 1_250)],
  ['coral-transfer', 'Send CORAL', tokenTransfer(coral, 3_000_000_000)],
  ['drift-transfer', 'Send DRIFT', tokenTransfer(drift, 7)],
  [
    'token-approve',
    'Let an exchange spend some KELP',
    (signer) => call(signer, kelp, 'approve', { spender: packageKey(exchange), amount: u256(50_000_000) }),
  ],
  [
    'token-burn',
    'Burn KELP',
    (signer) => call(signer, kelp, 'burn', { owner: accountKey(signer), amount: u256(1_000_000) }),
  ],
  [
    'odra-proxy',
    'Send KELP through a proxy like Odra’s',
    (signer) =>
      deploy(
        signer,
        proxyCall(kelp, 'transfer', { recipient: accountKey(friend), amount: u256(2_000_000) }),
        5,
      ),
  ],
]);

export const NFTS: Sample[] = group('NFTs', [
  [
    'cep47-transfer',
    'Send two shells (CEP-47)',
    (signer) =>
      call(signer, shells, 'transfer', { recipient: accountKey(friend), token_ids: list(u256(1), u256(2)) }),
  ],
  [
    'cep78-transfer',
    'Send a boat (CEP-78)',
    (signer) =>
      call(signer, boats, 'transfer', {
        source_key: accountKey(signer),
        target_key: accountKey(friend),
        token_id: u64(3),
      }),
  ],
  [
    'cep85-transfer',
    'Send some tackle (CEP-85)',
    (signer) =>
      call(signer, tackle, 'transfer_from', {
        from: accountKey(signer),
        to: accountKey(friend),
        id: u256(4),
        amount: u256(10),
      }),
  ],
  [
    'cep95-approve',
    'List a chart on an exchange (CEP-95)',
    (signer) => call(signer, charts, 'approve', { spender: packageKey(exchange), token_id: u256(5) }),
  ],
]);
