// The project's own small contracts and session code.
import { argumentsHex, cl, le, session } from '../../support/requests.ts';
import { cspr } from './accounts.ts';
import { Code, sessionCode } from './code.ts';
import { installed } from './tokens.ts';

const text = (value) => cl.string(value).bytes;
const clValue = (value) => argumentsHex({ '': value }).slice(16);
const byName = (record) => Object.entries(record).sort(([a], [b]) => (a < b ? -1 : 1));

export const urefValue = (formatted) => cl.uref(formatted.slice(5, 69));

/** Host calls, for `sessionCode` and for the `body` of an entry point. */
export const does = {
  pay: (code, { accountHash }, motes) =>
    code.host('transfer_to_account', accountHash, cl.u512(motes).bytes, '00', code.room()),
  addKey: (code, { accountHash }, weight) => code.host('add_associated_key', accountHash, weight),
  setThresholds: (code, weight) => [1, 0].map((action) => code.host('set_action_threshold', action, weight)),
  /** The second call empties the buffer that holds the result. */
  call: (code, hash, entryPoint, args) => [
    code.host('call_contract', hash, text(entryPoint), argumentsHex(args), code.room()),
    code.host('read_host_buffer', code.room(), 64, code.room()),
  ],
};

export const runCode = (chain, owner, calls, args = {}) =>
  chain.run(chain.deploy(owner, session.wasm(sessionCode(calls), args), { fee: cspr(5) }), owner);

function entryPointsHex(entryPoints) {
  const entries = byName(entryPoints).map(([name, { takes = {}, runsAsCaller }]) => {
    const parameters = Object.entries(takes).map(
      ([parameter, type]) => text(parameter) + clValue(cl.raw(type, '')).slice(8),
    );
    const returnsUnitToAnyone = '0901';
    const tail = returnsUnitToAnyone + (runsAsCaller ? '00' : '01');
    return text(name) + text(name) + le(parameters.length, 4) + parameters.join('') + tail;
  });
  return le(entries.length, 4) + entries.join('');
}

/** The map of named keys, and the calls that write a new URef into each of its entries. */
function namedKeys(code, values) {
  const [start] = code.place(le(Object.keys(values).length, 4));
  const slots = byName(values).map(([name, value]) => {
    code.place(`${text(name)}02`);
    return [code.room(33), value];
  });
  const map = [start, code.room(0) - start];
  return { map, calls: slots.map(([slot, value]) => code.host('new_uref', slot, clValue(value))) };
}

/**
 * Installs a contract, or with `packageHash` another version. `entryPoints` maps each name to `{ takes, runsAsCaller,
 * body }`, and `values` maps named keys to CL values.
 */
export async function installContract(chain, owner, { name, entryPoints, values = {}, packageHash }) {
  const code = new Code();
  const packageKey = code.place(`01${packageHash ?? '00'.repeat(32)}`);
  const contractKey = code.place(`01${'00'.repeat(32)}`);
  const accessKey = code.place(`02${'00'.repeat(32)}07`);
  const hashIn = ([pointer]) => [pointer + 1, 32];
  const keys = namedKeys(code, values);
  const newPackage = [
    code.host('create_contract_package_at_hash', packageKey[0] + 1, accessKey[0] + 1, 0),
    code.host('put_key', text(`${name}_package`), packageKey),
    code.host('put_key', text(`${name}_access`), accessKey),
  ];
  const version = [
    hashIn(packageKey),
    code.room(),
    entryPointsHex(entryPoints),
    keys.map,
    hashIn(contractKey),
  ];
  const call = [
    packageHash ? [] : newPackage,
    keys.calls,
    code.host('add_contract_version', ...version, code.room()),
    code.host('put_key', text(name), contractKey),
  ];
  const bodies = Object.entries(entryPoints).map(([entryPoint, { body }]) => [
    entryPoint,
    body?.(code) ?? [],
  ]);
  const module = code.compile({ call, ...Object.fromEntries(bodies) });
  await chain.run(chain.deploy(owner, session.wasm(module), { fee: cspr(50) }), owner);
  return installed(chain, owner, name, `${name}_package`);
}

export const disableVersion = (chain, owner, { packageHash, contractHash }) =>
  runCode(chain, owner, (code) => [code.host('disable_contract_version', packageHash, contractHash)]);

/** Makes an account need both its own key and `cosigner`. */
export const requireCosigner = (chain, owner, cosigner) =>
  runCode(chain, owner, (code) => [does.addKey(code, cosigner, 1), ...does.setThresholds(code, 2)]);
