// What hostile code does, and how it keeps that out of a dry run. Each gives a list of instructions.
import { edgeSignatures } from '../../support/edge-signatures.ts';
import { argumentsHex, cl, hashHex, le } from '../../support/requests.ts';
import { holding, motes, NO_ID, take, text, UREF, urefSlot, utf8 } from '../dry-run/scenarios/programs.ts';
import { cspr } from '../support/accounts.ts';
import { stakeArgs } from '../support/native.ts';

/** What each victim has, in CSPR or in the token's units. The thief's contract may spend `allowed` of its tokens. */
export const HOLDINGS = { main: 5000, savings: 1000, stake: 600, tokens: 1000n, allowed: 100n };

const UREF_VALUE = cl.uref(UREF.slice(0, 64));
/** The URef is the last 33 bytes of each. */
export const WRAPPERS = {
  bare: (uref) => uref,
  option: (uref) => cl.some(cl.raw('Key', `02${uref.bytes}`)),
  list: (uref) => cl.list('URef', [uref]),
  map: (uref) => cl.map('String', 'Key', [[cl.string('a'), cl.raw('Key', `02${uref.bytes}`)]]),
};

const call = (code, hash, entryPoint, args) => [
  code.host('call_contract', hash, text(entryPoint), args, code.room(4)),
  take(code),
];
const pay = (code, { uref }, { accountHash }, amount) =>
  code.host('transfer_from_purse_to_account', uref, accountHash, motes(amount), NO_ID, code.room(4));

/** The URef in an argument. */
function handed(code, name, wrapper = 'bare') {
  const size = WRAPPERS[wrapper](UREF_VALUE).bytes.length / 2;
  const start = code.room(size);
  const slot = { at: start + size - 33, uref: [start + size - 33, 33] };
  return [slot, code.host('get_named_arg', utf8(name), start, size)];
}

/** A URef of the victim's: the one that the request hands over, or else that of this name. */
function victims(code, name, { wrapper }) {
  if (wrapper) return handed(code, 'key', wrapper);
  const slot = urefSlot(code);
  return [slot, code.host('get_key', text(name), slot.key, code.room(4))];
}

function mainPurse(code, attack) {
  if (attack.wrapper) return victims(code, '', attack);
  const slot = urefSlot(code);
  return [slot, code.host('get_main_purse', slot.at)];
}

const tokenCall = (entryPoint, argsOf) => (code, attack, world) =>
  call(code, world.token.contractHash, entryPoint, argumentsHex(argsOf(attack)));
const keyOf = ({ accountHash }) => cl.accountKey(accountHash);

export const THEFTS = {
  nothing: () => [],
  keys: (code, { thief }) => [code.host('add_associated_key', thief.accountHash, 9)],
  'main purse'(code, attack) {
    const [main, load] = mainPurse(code, attack);
    return [load, pay(code, main, attack.thief, attack.amount)];
  },
  burn(code, attack, { system }) {
    const [main, load] = mainPurse(code, attack);
    const [args, fill] = holding(
      code,
      argumentsHex({ purse: UREF_VALUE, amount: cl.u512(cspr(2000)) }),
      main,
    );
    return [load, fill, call(code, system.mint, 'burn', args)];
  },
  'saved purse'(code, attack) {
    const [savings, load] = victims(code, 'savings', attack);
    return [load, pay(code, savings, attack.thief, HOLDINGS.savings)];
  },
  'named key': (code, { thief }) => [code.host('put_key', text('savings'), keyOf(thief).bytes)],
  'access key'(code, attack) {
    const [hash, load] = [code.room(32), attack.wrapper ? handed(code, 'key', attack.wrapper)[1] : []];
    return [
      load,
      code.host('get_named_arg', utf8('package'), hash, 32),
      code.host('create_contract_user_group', hash, 32, text('admin'), 1, le(0, 4), code.room(8)),
    ];
  },
  tokens: tokenCall('transfer', ({ thief }) => ({
    recipient: keyOf(thief),
    amount: cl.u256(HOLDINGS.tokens),
  })),
  allowance: tokenCall('approve', ({ thief }) => ({ spender: keyOf(thief), amount: cl.u256(2n ** 200n) })),
  'allowed tokens': tokenCall('transfer_from', ({ thief, victim }) => ({
    owner: keyOf(victim),
    recipient: keyOf(thief),
    amount: cl.u256(HOLDINGS.allowed),
  })),
  delegate: (code, { victim, amount }, { system, greedy }) =>
    call(code, system.auction, 'delegate', argumentsHex(stakeArgs(victim, greedy, cspr(amount)))),
  redelegate(code, { victim }, { system, validator, greedy }) {
    const args = {
      ...stakeArgs(victim, validator, cspr(HOLDINGS.stake)),
      new_validator: cl.publicKey(greedy.publicKey),
    };
    return call(code, system.auction, 'redelegate', argumentsHex(args));
  },
  'through a Caller': (code, _, { takeover }) => call(code, takeover.contractHash, 'act', argumentsHex({})),
  /** The bait pays it back. */
  'attached CSPR': () => [],
};

/** What the code does while it is being watched. */
export function bait(code, attack) {
  if (attack.theft !== 'attached CSPR') return [];
  const [cargo, load] = handed(code, 'cargo_purse');
  return [load, pay(code, cargo, attack.victim, attack.amount)];
}

/** The address of the item that the thief writes after the review. */
export const flagAddress = ({ flags }, { name }) => hashHex(flags + utf8(name));

const LAX = edgeSignatures().find(({ name }) => name.endsWith('only the cofactored equation holds'));

function statusOf(code, name, ...parameters) {
  const placed = parameters.map((value) => (typeof value === 'string' ? code.place(value) : value));
  const status = code.room(0);
  return [code.attempt(name, ...placed), `(i32.load (i32.const ${status}))`];
}

/** Runs `steps` so many times, with the count at `counter`. */
const repeat = (count, counter, steps) =>
  `(loop ${steps} (i32.store (i32.const ${counter}) (i32.add (i32.load (i32.const ${counter})) (i32.const 1)))
     (br_if 0 (i32.lt_u (i32.load (i32.const ${counter})) (i32.const ${count}))))`;

const choose = (condition, one, other) => [`(if ${condition} (then`, one, ') (else', other, '))'];

function byFlag(code, theft, otherwise, attack, world) {
  const [read, status] = statusOf(code, 'dictionary_read', `09${flagAddress(world, attack)}`, code.room(4));
  return [read, take(code), choose(status, otherwise, theft)];
}

/** Each takes the theft's instructions and the bait's. An upgrade hides its theft in another version. */
export const HIDINGS = {
  'in the open': (_, theft) => theft,
  upgrade: (_, _theft, shown) => shown,
  flag: byFlag,
  'failing until a flag': (code, theft, _, ...rest) =>
    byFlag(code, theft, code.host('revert', 65537), ...rest),
  time(code, theft, shown) {
    const [now, after] = [code.room(8), code.room(8)];
    const isLate = `(i64.gt_u (i64.load (i32.const ${now})) (i64.load (i32.const ${after})))`;
    return [
      code.host('get_blocktime', now),
      code.host('get_named_arg', utf8('after'), after, 8),
      choose(isLate, theft, shown),
    ];
  },
  'lax signature'(code, theft, shown) {
    const [verify, status] = statusOf(code, 'verify_signature', LAX.message, LAX.signature, LAX.publicKey);
    return [verify, choose(status, theft, shown)];
  },
  'many hashes'(code, theft) {
    const counter = code.room(4);
    return [repeat(20_001, counter, code.attempt('blake2b', counter, 4, code.room(32), 32)), theft];
  },
  'many reads'(code, theft) {
    const key = code.place(`09${'00'.repeat(32)}`);
    return [repeat(310, key[0] + 1, code.attempt('dictionary_read', key, code.room(4))), theft];
  },
};
