// Requests of every shape. Their hashes are blank, for casper-types to fill in.
import { ENTRY_POINTS, session, target } from '../../support/requests.ts';
import { namedArguments, publicKey, text } from './values.ts';

const BLANK = '00'.repeat(32);

export const TTL_UNITS =
  'nanos nsec ns usec us millis msec ms seconds second secs sec s minutes minute mins min m hours hour hrs hr h days day d weeks week w months month M years year y'.split(
    ' ',
  );

function ttl(dice) {
  const space = () => dice.of('', '', '', ' ', ' ', '  ', '\t', '\u00a0', '\u0085');
  const usual = () => dice.of(1, 30, dice.below(2000));
  const count = () => dice.of(usual, usual, usual, 0, `00${usual()}`, `1${space()}0`, `${'0'.repeat(30)}7`);
  const part = () => `${space()}${count()}${space()}${dice.of(...TTL_UNITS)}`;
  return dice.of('30m', () => part() + dice.upTo(2, part).join('') + space());
}

function timestamp(dice) {
  const [day, time] = new Date(dice.below(2 ** 32) * 1000).toISOString().split(/[T.]/);
  const clock = dice.below(20) ? time : `${time.slice(0, 6)}60`;
  const fraction = dice.of(
    '',
    '.',
    `.${dice.below(1000)}`,
    '.000',
    `.${dice.below(2 ** 32)}${dice.below(99)}`,
  );
  return day + dice.of('T', 'T', ' ') + clock + fraction + dice.of('Z', 'Z', '');
}

const version = (dice) => dice.of(null, 0, 1, 2 ** 32 - 1);
const u64 = (dice) => dice.of(0, 1, 2_500_000_000, Number.MAX_SAFE_INTEGER);

function call(dice) {
  const args = namedArguments(dice);
  return dice.of(
    () => session.wasm(dice.hex(dice.below(40)), args),
    () => session.byHash(dice.hex(32), text(dice), args),
    () => session.byName(text(dice), text(dice), args),
    () => session.packageByHash(dice.hex(32), version(dice), text(dice), args),
    () => session.packageByName(text(dice), version(dice), text(dice), args),
    () => session.transfer(args),
  );
}

/** Signatures are well formed and no more: neither side checks them while it reads. */
const approvals = (dice) =>
  dice.upTo(1, () => ({ signer: publicKey(dice), signature: `01${dice.hex(63)}00` }));

function deploy(dice) {
  const header = {
    account: publicKey(dice),
    timestamp: timestamp(dice),
    ttl: ttl(dice),
    gas_price: u64(dice),
    body_hash: BLANK,
    dependencies: dice.upTo(2, () => dice.hex(32)),
    chain_name: text(dice),
  };
  return { hash: BLANK, header, payment: call(dice), session: call(dice), approvals: approvals(dice) };
}

function called(dice) {
  const versions = {
    version: version(dice),
    protocol_version_major: dice.of(undefined, () => version(dice)),
  };
  return dice.of(
    'Native',
    () => target.wasm(dice.hex(dice.below(40)), dice.of(true, false)),
    () => target.stored({ ByHash: dice.hex(32) }),
    () => target.stored({ ByName: text(dice) }),
    () => target.stored({ ByPackageHash: { addr: dice.hex(32), ...versions } }),
    () => target.stored({ ByPackageName: { name: text(dice), ...versions } }),
  );
}

function transactionV1(dice) {
  const gas_price_tolerance = dice.below(256);
  const entryPoint = dice.of(...ENTRY_POINTS);
  const payload = {
    initiator_addr: dice.of({ PublicKey: publicKey(dice) }, { AccountHash: `account-hash-${dice.hex(32)}` }),
    timestamp: timestamp(dice),
    ttl: ttl(dice),
    chain_name: text(dice),
    pricing_mode: dice.of(
      {
        PaymentLimited: {
          payment_amount: u64(dice),
          gas_price_tolerance,
          standard_payment: dice.of(true, false),
        },
      },
      { Fixed: { gas_price_tolerance, additional_computation_factor: dice.below(256) } },
      { Prepaid: { receipt: dice.hex(32) } },
    ),
    fields: {
      args: { Named: namedArguments(dice) },
      target: called(dice),
      entry_point: entryPoint === 'Custom' ? { Custom: text(dice) } : entryPoint,
      scheduling: 'Standard',
    },
  };
  return { hash: BLANK, payload, approvals: approvals(dice) };
}

export const anyRequest = (dice) =>
  dice.of(
    () => ({ Deploy: deploy(dice) }),
    () => ({ Version1: transactionV1(dice) }),
  );
