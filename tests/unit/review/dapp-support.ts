import { afterAll, beforeAll } from 'vitest';
import { KNOWN_MODULES } from '../../../src/review/calls/programs/known-modules.ts';
import { odraProxy } from '../../../src/review/calls/programs/proxied-call.ts';
import { argumentsHex, cl, deploy, hashHex, NOW, session } from '../../support/requests.ts';
import { wasmHex } from '../../support/wasm.ts';
import { CSPR, found, PAYER_HASH } from './support.ts';

export const ROUTER = '1dbac65585475fec53e5b1f9110923c8d232921702097e83105b36751d682186';
export const WCSPR = '8df5d26790e18cf0404502c62ce5dc9025800ad6975c97466e20506c39c505b6';
export const [KELP_PACKAGE, PEARL_PACKAGE] = ['e1'.repeat(32), 'e2'.repeat(32)];
export const [KELP_CONTRACT, PEARL_CONTRACT] = ['f1'.repeat(32), 'f2'.repeat(32)];

export const me = cl.accountKey(PAYER_HASH);
export const path = (...hashes) => cl.list('Key', hashes.map(cl.hashKey));
export const delivery = { to: me, deadline: cl.u64(NOW + 60_000) };

export const tokens = {
  [KELP_PACKAGE]: found({
    name: 'Kelp',
    symbol: 'KELP',
    decimals: 6,
    totalSupply: '1000000000000',
    packageHash: KELP_PACKAGE,
    contractHash: KELP_CONTRACT,
  }),
  [PEARL_PACKAGE]: found({
    symbol: 'PEARL',
    decimals: 2,
    packageHash: PEARL_PACKAGE,
    contractHash: PEARL_CONTRACT,
  }),
};

export const PROXY_CODE = wasmHex(
  'get_main_purse',
  'transfer_from_purse_to_purse',
  'call_versioned_contract',
);

/** No real proxy is among the project's dependencies, so a stand-in is put on the list for the caller's tests. */
export function withKnownProxy() {
  const hash = hashHex(PROXY_CODE);
  beforeAll(() => void KNOWN_MODULES.set(hash, { name: 'the test proxy', read: odraProxy('package_hash') }));
  afterAll(() => void KNOWN_MODULES.delete(hash));
}

export const direct = (hash, entryPoint, args) => deploy(session.packageByHash(hash, null, entryPoint, args));

export const proxyArguments = (hash, entryPoint, args, attached = 0n) => ({
  package_hash: cl.byteArray(hash),
  entry_point: cl.string(entryPoint),
  args: cl.bytes(argumentsHex(args)),
  attached_value: cl.u512(attached * CSPR),
  amount: cl.u512(attached * CSPR),
});

/** `attached` is in CSPR. */
export const proxied = (...call) => deploy(session.wasm(PROXY_CODE, proxyArguments(...call)));
