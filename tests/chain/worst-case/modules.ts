// The thief's programs and contracts.
import { cl } from '../../support/requests.ts';
import { listOf } from '../dry-run/scenarios/installer.ts';
import { text, UREF } from '../dry-run/scenarios/programs.ts';
import { Code } from '../support/code.ts';

const KINDS = { Caller: '00', Called: '01', Factory: '80' };
const ACCESS = { anyone: '01', members: `02${listOf([text('members')])}` };

/**
 * Adds a version to a package, or to a new one that it saves under `name`. Each entry point is `{ name, kind, body }`.
 * It may have `listedAs`, another name under which it is filed, and `access`. `andThen` gives further calls.
 */
export function installer({
  name,
  packageHash,
  isLocked = false,
  disables,
  entryPoints,
  andThen = () => [],
}) {
  const code = new Code();
  const [packageKey, contract, access] = [
    `01${packageHash ?? '00'.repeat(32)}`,
    '00'.repeat(32),
    `02${UREF}`,
  ].map((hex) => code.place(hex));
  const hash = [packageKey[0] + 1, 32];
  const create = [
    code.host('create_contract_package_at_hash', hash[0], access[0] + 1, Number(isLocked)),
    code.host('put_key', text(name), packageKey),
    code.host('put_key', text(`${name} access`), access),
  ];
  const listed = entryPoints.map(
    ({ name, listedAs = name, kind, access = 'anyone' }) =>
      `${text(listedAs)}${text(name)}${listOf([])}09${ACCESS[access]}${KINDS[kind]}`,
  );
  const call = [
    packageHash ? [] : create,
    code.host('add_contract_version', hash, code.room(4), listOf(listed), listOf([]), contract, code.room(4)),
    disables ? code.host('disable_contract_version', hash, disables) : [],
    andThen(code),
  ];
  const bodies = entryPoints.map((entry) => [entry.name, entry.body(code)]);
  return code.compile({ call, ...Object.fromEntries(bodies) });
}

/** As a CEP-78 collection answers a transfer: the name under which to save a receipt, and the receipt. */
export const receiptNamed = (name) =>
  cl.raw({ Tuple2: ['String', 'Key'] }, `${text(name)}01${'77'.repeat(32)}`);
