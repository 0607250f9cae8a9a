import { decodeClValue } from '../../casper/cl-value.ts';
import { formatValue } from '../../casper/format-value.ts';
import { shorten } from '../../text/shorten.ts';
import { AUCTION, api, BASE } from '../engine/codes.ts';
import type { Frame } from '../engine/frame.ts';
import { reverted } from '../engine/revert.ts';
import type { Run } from '../engine/run.ts';
import { Unavailable, Unknown } from '../stops.ts';
import {
  HASH_TYPE,
  type NamedValue,
  optionOf,
  readHash,
  readOption,
  tryParse,
  type Value,
} from '../values/bytes.ts';
import { integerValue, readInteger } from '../values/integers.ts';
import { addressOf, urefBytes } from '../values/keys.ts';
import { SystemArguments } from './arguments.ts';
import type { AuctionCall } from './auction-call.ts';
import { addBid, withdrawBid } from './bidding.ts';
import { AuctionRefusal } from './bids.ts';
import { delegate, undelegate } from './delegation.ts';
import { availableBalance, burn, createPurse, systemNumber, transfer } from './mint.ts';

export const AUCTION_CALLS = new Map<string, (call: AuctionCall) => bigint>([
  ['delegate', delegate],
  ['undelegate', undelegate],
  ['redelegate', (call) => undelegate(call, true)],
  ['add_bid', addBid],
  ['withdraw_bid', withdrawBid],
]);

/** The mint's error for a URef that is no purse. */
const NO_BALANCE = 6;

/** The mint returns its errors as values, so a transaction can succeed though its transfer did not. */
function mintResult(error: number | undefined): Value {
  return {
    type: { name: 'Result', inner: [{ name: 'Unit' }, { name: 'U8' }] },
    bytes: error === undefined ? Uint8Array.of(1) : Uint8Array.of(0, error),
  };
}

export function newPurseFor(frame: Frame): string {
  const purse = createPurse(frame.run);
  frame.grant([purse]);
  if (!frame.contract) frame.run.trace.ownNewPurses.add(addressOf(purse));
  return purse;
}

function balance({ run }: Frame, args: SystemArguments): Value {
  const available = availableBalance(run, args.uref('purse'));
  if (available === undefined) throw reverted(BASE.mint + NO_BALANCE);
  const { type, bytes } = integerValue('U512', available);
  return { type: optionOf(type), bytes: Uint8Array.of(1, ...bytes) };
}

/** A share of the total supply. */
function baseRoundReward(run: Run): bigint {
  const mint = run.state.read(`hash-${run.system.get('mint')}`);
  const key = mint?.kind === 'Contract' && mint.namedKeys.get('round_seigniorage_rate');
  const rate = key ? run.state.read(key) : undefined;
  const motes = readInteger('U512');
  const ratio = rate?.kind === 'CLValue' && tryParse(rate.bytes, (reader) => [motes(reader), motes(reader)]);
  const [part = 0n, whole] = ratio || [];
  if (!whole) throw new Unavailable('The node does not have the mint’s rate of rewards.');
  // The supply moves with every era and every burn.
  run.trace.dependsOn.add('block');
  return (systemNumber(run, 'mint', 'total_supply').value * part) / whole;
}

const MINT_CALLS = new Map<string, (caller: Frame, args: SystemArguments) => Value>([
  ['create', (caller) => ({ type: { name: 'URef' }, bytes: urefBytes(newPurseFor(caller)) })],
  ['burn', (caller, args) => mintResult(burn(caller.run, args.uref('purse'), args.integer('amount')))],
  ['balance', balance],
  ['read_base_round_reward', ({ run }) => integerValue('U512', baseRoundReward(run))],
  [
    'transfer',
    (caller, args) => {
      args.get('to', optionOf(HASH_TYPE), readOption(readHash));
      const [source, target, amount] = [args.uref('source'), args.uref('target'), args.integer('amount')];
      args.get('id', optionOf({ name: 'U64' }), readOption(readInteger('U64')));
      return mintResult(transfer(caller, source, target, amount));
    },
  ],
]);

export function notFollowed(what: string, args: NamedValue[]): Unknown {
  const shown = args
    .slice(0, 4)
    .map(({ name, type, bytes }) =>
      `${name}: ${shorten(formatValue({ value: decodeClValue(type, bytes), bytes }))}`.slice(0, 60),
    );
  return new Unknown(
    `It calls ${what}, which a dry run does not follow${shown.length ? ` (${shown.join('; ')})` : ''}.`,
  );
}

/** The system's contracts have no code. */
export function callSystem(caller: Frame, frame: Frame, contract: string, name: string): Value {
  const { gas, rules } = frame.run;
  const args = new SystemArguments(frame.args, (_, isMissing) =>
    reverted(api(isMissing ? 'MissingArgument' : 'InvalidArgument')),
  );
  const mintCall = contract === 'mint' && MINT_CALLS.get(name);
  if (mintCall) {
    gas.charge(rules.mintPrices[name] ?? 0);
    return mintCall(caller, args);
  }
  if (contract === 'auction' && name === 'read_era_id') {
    gas.charge(rules.auctionPrices[name] ?? 0);
    frame.run.trace.dependsOn.add('block');
    return integerValue('U64', systemNumber(frame.run, 'auction', 'era_id').value);
  }
  const auctionCall = contract === 'auction' && AUCTION_CALLS.get(name);
  if (!auctionCall) throw notFollowed(`“${name}” of the system’s ${contract} contract`, frame.args);
  // The auction calls the mint in turn, and reports an overflow there as one of several errors of its own.
  if (frame.stack.length + 2 > rules.maxCallDepth)
    throw notFollowed('the auction with no room for a further call', []);
  gas.charge(rules.auctionPrices[name] ?? 0);
  try {
    return integerValue('U512', auctionCall({ frame, args, isNative: false }));
  } catch (error) {
    throw error instanceof AuctionRefusal ? reverted(BASE.auction + AUCTION[error.name]) : error;
  }
}
