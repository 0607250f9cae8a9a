// Small programs whose whole memory ends up in a write, so that comparing writes compares every status and result.
import { argumentsHex, cl, session } from '../../../support/requests.ts';
import { cspr } from '../../support/accounts.ts';
import { sessionCode } from '../../support/code.ts';

export const text = (value) => cl.string(value).bytes;
export const utf8 = (value) => Buffer.from(value).toString('hex');
/** A CL value with its length and type. */
export const typed = (value) => argumentsHex({ '': value }).slice(16);
export const motes = (amount) => cl.u512(cspr(amount)).bytes;
export const NO_ID = '00';

/** Room for a URef, which can also be passed as a Key or as a CL value. */
export function urefSlot(code) {
  const [start] = code.place(`02${'00'.repeat(33)}`);
  return { at: start + 1, uref: [start + 1, 33], key: [start, 34] };
}

export const copy = (to, from, size) =>
  Array.from(
    { length: size },
    (_, at) => `(i32.store8 (i32.const ${to + at}) (i32.load8_u (i32.const ${from + at})))`,
  );

export const setRights = ({ at }, rights) => `(i32.store8 (i32.const ${at + 32}) (i32.const ${rights}))`;

/** `hex` with the slot's URef written over `UREF` as the code runs. Gives the place, and the instructions that do it. */
export const UREF = `${'ee'.repeat(32)}07`;
export function holding(code, hex, slot) {
  const place = code.place(hex);
  return [place, copy(place[0] + hex.indexOf(UREF) / 2, slot.at, 33)];
}

/** Moves the host's buffer into memory. */
export const take = (code, into = code.room(96), size = 96) =>
  code.attempt('read_host_buffer', into, size, code.room(4));

/** A program that makes a dictionary and saves it under a name. */
export const savingDictionary = (name) => (code) => {
  const seed = urefSlot(code);
  return [
    code.host('new_dictionary', code.room(8)),
    take(code, seed.at, 33),
    code.host('put_key', text(name), seed.key),
  ];
};

export const loadKey = (code, name, slot) => code.host('get_key', text(name), slot.key, code.room(4));

/** Calls that are followed by a write of the hash of all the memory that they were given. */
export const sealed = (calls) => (code) => {
  const start = code.room(0);
  const made = calls(code);
  const size = code.room(0) - start;
  const value = code.place(typed(cl.byteArray('00'.repeat(32))));
  return [
    made,
    code.host('blake2b', start, size, value[0] + 4, 32),
    code.host('new_uref', code.room(33), value),
  ];
};

export const program = (chain, payer, calls, args = {}, fee = 5) =>
  chain.deploy(payer, session.wasm(sessionCode(sealed(calls)), args), { fee: cspr(fee) });

export const call = (chain, payer, { contractHash }, entryPoint, args = {}, fee = 5) =>
  chain.deploy(payer, session.byHash(contractHash, entryPoint, args), { fee: cspr(fee) });

export const accountParty = ({ accountHash }) => ({ kind: 'account', hash: accountHash });
