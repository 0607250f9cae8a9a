import { Failure } from '../stops.ts';
import type { NamedValue } from '../values/bytes.ts';
import type { Contract } from '../values/stored.ts';
import { API_ERRORS, AUCTION, type AuctionError, api, BASE } from './codes.ts';
import { standardError } from './standard-errors.ts';

/** The code, the mint or the auction gave up with an error of its own, and not over something that the engine lacks. */
export class Reverted extends Failure {}

export const MINT_REASONS: Record<number, string> = {
  0: 'There is not enough CSPR.',
  4: 'It lacks the right to take from one purse, or to add to the other.',
  21: 'It tries to take more CSPR from the main purse than its “amount” argument allows.',
};

export const AUCTION_REASONS: Record<AuctionError, string> = {
  TransferToBidPurse: 'There is not enough CSPR for the bid.',
  ValidatorNotFound: 'That validator has no bid.',
  DelegatorNotFound: 'Nothing is staked with that validator.',
  InvalidContext: 'Only the owner of a stake may change it.',
  ValidatorFundsLocked: 'The bid is still locked.',
  UnbondTooLarge: 'It unstakes more than is staked.',
  BondTooSmall: 'The amount is too small to stake.',
  TransferToDelegatorPurse: 'There is not enough CSPR to stake.',
  DelegationRateTooLarge: 'The commission is over 100%.',
  DelegationRateTooSmall: 'The commission is under the least that the network allows.',
  DelegatorFundsLocked: 'The stake is still locked.',
  DelegationAmountTooSmall: 'The amount is under the least that this validator accepts.',
  AuctionBidsDisabled: 'This network does not allow staking.',
  DelegationAmountTooLarge: 'The stake would be over the most that this validator accepts.',
  ExceededReservationSlotsLimit: 'It reserves more places than a validator has.',
  RedelegationValidatorNotFound: 'The new validator has no bid.',
};

const API_REASONS: Partial<Record<(typeof API_ERRORS)[number], string>> = {
  MissingArgument: 'An argument is missing.',
  InvalidArgument: 'An argument has the wrong type or value.',
  InvalidPurse:
    'A purse is not as the code expects, as when a contract does not take the CSPR that is attached.',
  PermissionDenied: 'The signing keys may not do that.',
  ThresholdViolation: 'The account’s keys would weigh less than a threshold.',
  NotAllowedToAddContractVersion: 'It installs a contract, but is not marked as an install or upgrade.',
  InvalidDelegationAmountLimits: 'The limits for delegators cross, or are outside those of the network.',
};

function apiFailure(code: number): Failure {
  const name = API_ERRORS[code];
  if (!name) return apiFailure(api('Unhandled'));
  return new Reverted(
    `ApiError::${name} [${code}]`,
    API_REASONS[name] ?? `The code stops with error ${code}, ${name}.`,
  );
}

/** The contract whose code gave up, or else a session's arguments, tell what its own numbers mean. */
export function reverted(code: number, contract?: Contract, args: NamedValue[] = []): Failure {
  if (code < BASE.auction || code >= 2 * BASE.user) return apiFailure(code);
  if (code >= BASE.user) {
    const number = code - BASE.user;
    const meaning = standardError(number, contract, args);
    const reason = meaning
      ? `${meaning} (user error ${number}).`
      : `The code stops with user error ${number}.`;
    return new Reverted(`User error: ${number}`, reason);
  }
  const number = code % 256;
  const general = (kind: string): string => `The code stops with ${kind} error ${number}.`;
  if (code >= BASE.payment) return new Reverted(`Handle Payment error: ${number}`, general('payment'));
  if (code >= BASE.mint)
    return new Reverted(`Mint error: ${number}`, MINT_REASONS[number] ?? general('mint'));
  if (code >= BASE.package)
    return new Reverted(`Contract header error: ${number}`, general('contract package'));
  const name = (Object.keys(AUCTION) as AuctionError[]).find((known) => AUCTION[known] === number);
  return new Reverted(
    `ApiError::AuctionError(${name ?? number}) [${code}]`,
    name ? AUCTION_REASONS[name] : general('auction'),
  );
}
