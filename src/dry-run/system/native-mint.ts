import { accountHashOf } from '../../casper/keys.ts';
import { formatCspr } from '../../text/amount.ts';
import { MINT } from '../engine/codes.ts';
import { forged, lacksRight } from '../engine/failures.ts';
import type { Frame } from '../engine/frame.ts';
import { MINT_REASONS, Reverted } from '../engine/revert.ts';
import type { Run } from '../engine/run.ts';
import { Failure, Refused } from '../stops.ts';
import { HASH_TYPE, optionOf, readHash, readOption, readPublicKey } from '../values/bytes.ts';
import { readInteger } from '../values/integers.ts';
import { ADD, addressOf, readKey, readURef, rightsOf, slotOf, WRITE, withRights } from '../values/keys.ts';
import { newAccount } from '../values/stored.ts';
import type { SystemArguments } from './arguments.ts';
import { burn, createPurse, totalBalance, transfer } from './mint.ts';

const NO_PURSE = new Failure('Invalid purse', 'It names a purse that does not exist.');
const INVALID = new Failure('Invalid argument', 'An argument has the wrong type.');

function checkMint(error: number | undefined): void {
  if (error === undefined) return;
  const wording = error === MINT.insufficientFunds ? 'Insufficient funds' : 'Invalid AccessRights';
  throw new Reverted(wording, MINT_REASONS[error] as string);
}

function sourcePurse({ account, state }: Run, args: SystemArguments): string {
  if (!args.has('source')) return account.mainPurse;
  const given =
    args.find('source', { name: 'URef' }, readURef) ??
    args.find('source', optionOf({ name: 'URef' }), readOption(readURef));
  if (given === undefined) throw INVALID;
  if (given === null) return account.mainPurse;
  if (addressOf(given) === addressOf(account.mainPurse)) return given;
  const held = [...account.namedKeys.values()].find((key) => slotOf(key) === slotOf(given));
  if (!held) throw forged(given);
  if (!(rightsOf(held) & WRITE)) throw lacksRight(WRITE);
  if (totalBalance(state, held) === undefined) throw NO_PURSE;
  return given;
}

export function payeeOf(args: SystemArguments): string | undefined {
  const publicKey = args.find('target', { name: 'PublicKey' }, readPublicKey);
  if (publicKey) return accountHashOf(publicKey);
  const key = args.find('target', { name: 'Key' }, readKey);
  return key?.startsWith('account-hash-') ? addressOf(key) : args.find('target', HASH_TYPE, readHash);
}

function targetPurse(run: Run, args: SystemArguments): string {
  const payee = payeeOf(args);
  if (!payee) {
    const purse = args.find('target', { name: 'URef' }, readURef);
    if (!purse) throw INVALID;
    if (totalBalance(run.state, purse) === undefined) throw NO_PURSE;
    return purse;
  }
  const key = `account-hash-${payee}`;
  const found = run.state.read(key);
  const account = found?.kind === 'Account' ? found : newAccount(payee, createPurse(run));
  if (account !== found) run.state.write(key, { value: account });
  run.trace.payees.set(addressOf(account.mainPurse), payee);
  return withRights(account.mainPurse, ADD);
}

export function nativeTransfer(frame: Frame, args: SystemArguments): void {
  const { run } = frame;
  const amount = args.integer('amount');
  if (amount < run.rules.leastTransfer) {
    const least = formatCspr(BigInt(run.rules.leastTransfer));
    throw new Refused('insufficient transfer amount', `The network takes no transfer under ${least}.`);
  }
  const [target, source] = [targetPurse(run, args), sourcePurse(run, args)];
  if (addressOf(source) === addressOf(target))
    throw new Failure(NO_PURSE.error, 'It sends CSPR to the purse that pays it.');
  if (
    args.has('id') &&
    args.find('id', optionOf({ name: 'U64' }), readOption(readInteger('U64'))) === undefined
  ) {
    throw INVALID;
  }
  checkMint(transfer(frame, source, target, amount));
}

export function nativeBurn(frame: Frame, args: SystemArguments): void {
  const [source, amount] = [sourcePurse(frame.run, args), args.integer('amount')];
  if (amount === 0n) throw new Refused('insufficient burn amount', 'It burns nothing.');
  checkMint(burn(frame.run, source, amount));
}
