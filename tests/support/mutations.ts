import { cl, deploy, session, target, transactionV1 } from './requests.ts';

const H = 'c7'.repeat(32);
const args = { amount: cl.u512(5), to: cl.byteArray(H), ids: cl.list('U8', [cl.u8(1)]) };
const go = { Custom: 'go' };

/** One request for each session kind, target, initiator and pricing mode. */
export const SAMPLE_REQUESTS = [
  deploy(session.wasm('0061736d01000000', args), { dependencies: [H] }),
  deploy(session.byHash(H, 'go', args)),
  deploy(session.byName('name', 'go', args)),
  deploy(session.packageByHash(H, null, 'go', args)),
  deploy(session.packageByName('name', 2, 'go', args)),
  deploy(session.transfer(args), { payment: session.byName('payer', 'pay', args) }),
  transactionV1('Native', 'Transfer', args, { initiator: { AccountHash: `account-hash-${H}` } }),
  transactionV1(target.wasm('0061736d01000000'), 'Call', args, { pricing: { Prepaid: { receipt: H } } }),
  transactionV1(target.stored({ ByHash: H }), go, args, {
    pricing: { Fixed: { gas_price_tolerance: 1, additional_computation_factor: 0 } },
  }),
  transactionV1(target.stored({ ByName: 'name' }), go, args),
  transactionV1(
    target.stored({ ByPackageHash: { addr: H, version: 1, protocol_version_major: 2 } }),
    go,
    args,
  ),
  transactionV1(
    target.stored({ ByPackageName: { name: 'name', version: null, protocol_version_major: null } }),
    go,
    args,
  ),
];

export function leafPaths(json, path = []) {
  if (json === null || typeof json !== 'object') return [path];
  return Object.entries(json).flatMap(([name, value]) => leafPaths(value, [...path, name]));
}

/** A copy in which no two members share an object, with one member changed. */
export function withChange(json, path, change) {
  const copy = JSON.parse(JSON.stringify(json));
  const parent = path.slice(0, -1).reduce((node, name) => node[name], copy);
  parent[path.at(-1)] = change(parent[path.at(-1)]);
  return copy;
}
