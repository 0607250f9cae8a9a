import { api, BASE, MINT } from '../engine/codes.ts';
import { expectKind, notFound, TRACKING } from '../engine/failures.ts';
import type { Frame } from '../engine/frame.ts';
import type { Run } from '../engine/run.ts';
import { stopIfUntested } from '../engine/untested.ts';
import { newPurseFor } from '../system/contracts.ts';
import { availableBalance, createPurse, transfer } from '../system/mint.ts';
import { decode, readHash, readOption } from '../values/bytes.ts';
import { integerValue, readInteger } from '../values/integers.ts';
import { addressOf, balanceKey, readURef, rightsOf, urefBytes, WRITE } from '../values/keys.ts';
import { newAccount } from '../values/stored.ts';
import { BUFFER_FULL, type Host, type HostFunctions, type HostProcedures, OK } from './host.ts';

const UREF_SIZE = 33;
const [EXISTING_ACCOUNT, NEW_ACCOUNT] = [0, 1];

function balanceOf(run: Run, purse: string): bigint {
  const balance = availableBalance(run, purse);
  if (balance === undefined) throw notFound(balanceKey(purse), 'a purse', TRACKING);
  return balance;
}

/** Reads an amount, and the transfer id that follows it. */
function amountAt(host: Host, amount: number, amountSize: number, id: number, idSize: number): bigint {
  const motes = host.get(readInteger('U512'), amount, amountSize);
  host.get(readOption(readInteger('U64')), id, idSize);
  return motes;
}

function viaMint(frame: Frame, source: string, target: string, amount: bigint, price = 0): number {
  frame.validate(source);
  frame.validate(target);
  frame.checkDepth();
  const { gas } = frame.run;
  gas.refunding(() => gas.charge(price));
  const error = transfer(frame, source, target, amount);
  return error === undefined ? OK : BASE.mint + error;
}

function payAccount(host: Host, source: string, payee: string, amount: bigint, out: number): number {
  const { frame, run } = host;
  const key = `account-hash-${payee}`;
  const found = run.state.read(key);
  if (!found) {
    if (amount > balanceOf(run, source)) {
      if (!frame.knows(source) || !(rightsOf(source) & WRITE))
        stopIfUntested(run, 'It pays from a purse for which it lacks both the rights and the funds');
      return BASE.mint + MINT.insufficientFunds;
    }
    frame.checkDepth();
  }
  const account = found ? expectKind(found, 'Account', key) : newAccount(payee, createPurse(run));
  const purse = addressOf(account.mainPurse);
  run.trace.payees.set(purse, payee);
  const status =
    purse === addressOf(source)
      ? OK
      : frame.withDeposit(purse, (target) => viaMint(frame, source, target, amount));
  if (status !== OK) return status;
  if (!found) frame.store(key, account);
  host.setU32(out, found ? EXISTING_ACCOUNT : NEW_ACCOUNT);
  return OK;
}

export const mainPurse: HostProcedures = {
  get_main_purse: (host, out) => host.set(out, urefBytes(host.run.account.mainPurse)),
};

export const purses: HostFunctions = {
  create_purse(host, out, capacity): number {
    if (capacity < UREF_SIZE) return api('PurseNotCreated');
    host.frame.checkDepth();
    host.set(out, urefBytes(newPurseFor(host.frame)));
    return OK;
  },

  get_balance(host, pointer, size, sizeOut): number {
    if (host.buffer) return BUFFER_FULL;
    const decoded = decode(host.bytes(pointer, size), readURef);
    if (decoded.fault) return api(decoded.fault);
    const purse = decoded.result;
    if (!host.frame.knows(purse))
      stopIfUntested(host.run, 'It asks for the balance of a purse that it does not hold');
    return host.give(integerValue('U512', balanceOf(host.run, purse)), sizeOut);
  },

  transfer_to_account(host, payee, payeeSize, amount, amountSize, id, idSize, out): number {
    const account = host.get(readHash, payee, payeeSize);
    return payAccount(
      host,
      host.run.account.mainPurse,
      account,
      amountAt(host, amount, amountSize, id, idSize),
      out,
    );
  },

  transfer_from_purse_to_account(
    host,
    source,
    sourceSize,
    payee,
    payeeSize,
    amount,
    amountSize,
    id,
    idSize,
    out,
  ): number {
    const [purse, account] = [host.get(readURef, source, sourceSize), host.get(readHash, payee, payeeSize)];
    return payAccount(host, purse, account, amountAt(host, amount, amountSize, id, idSize), out);
  },

  transfer_from_purse_to_purse(
    host,
    source,
    sourceSize,
    target,
    targetSize,
    amount,
    amountSize,
    id,
    idSize,
  ): number {
    const [from, to] = [host.get(readURef, source, sourceSize), host.get(readURef, target, targetSize)];
    const motes = amountAt(host, amount, amountSize, id, idSize);
    return viaMint(host.frame, from, to, motes, host.run.rules.mintPrices.transfer);
  },
};
