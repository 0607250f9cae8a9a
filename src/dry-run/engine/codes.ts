// The statuses that host functions return and that code reverts with.

// biome-ignore format: a table; a name's position is its code
export const API_ERRORS = [
  '', 'None', 'MissingArgument', 'InvalidArgument', 'Deserialize', 'Read', 'ValueNotFound', 'ContractNotFound', 'GetKey',
  'UnexpectedKeyVariant', 'UnexpectedContractRefVariant', 'InvalidPurseName', 'InvalidPurse', 'UpgradeContractAtURef',
  'Transfer', 'NoAccessRights', 'CLTypeMismatch', 'EarlyEndOfStream', 'Formatting', 'LeftOverBytes', 'OutOfMemory',
  'MaxKeysLimit', 'DuplicateKey', 'PermissionDenied', 'MissingKey', 'ThresholdViolation', 'KeyManagementThreshold',
  'DeploymentThreshold', 'InsufficientTotalWeight', 'InvalidSystemContract', 'PurseNotCreated', 'Unhandled',
  'BufferTooSmall', 'HostBufferEmpty', 'HostBufferFull', 'AllocLayout', 'DictionaryItemKeyTooLarge',
  'InvalidDictionaryItemKey', 'MissingContractHash', 'ExceededRecursionDepth', 'NonRepresentableSerialization',
  'MessageTopicAlreadyRegistered', 'MaxTopicsNumberExceeded', 'MaxTopicNameSizeExceeded', 'MessageTopicNotRegistered',
  'MessageTopicFull', 'MessageTooLarge', 'MaxMessagesPerBlockExceeded', 'NotAllowedToAddContractVersion',
  'InvalidDelegationAmountLimits', 'InvalidCallerInfoRequest',
] as const;

export const api = (name: Exclude<(typeof API_ERRORS)[number], ''>): number => API_ERRORS.indexOf(name);

/** Each range runs to the next, and the user's has 65,536 codes. */
export const BASE = { auction: 64512, package: 64768, mint: 65024, payment: 65280, user: 65536 };

export const MINT = { insufficientFunds: 0, invalidAccessRights: 4, overSpendingLimit: 21 };

/** The auction's errors that a dry run can meet. */
export const AUCTION = {
  TransferToBidPurse: 4,
  ValidatorNotFound: 7,
  DelegatorNotFound: 8,
  InvalidContext: 14,
  ValidatorFundsLocked: 15,
  UnbondTooLarge: 20,
  BondTooSmall: 21,
  TransferToDelegatorPurse: 27,
  DelegationRateTooLarge: 37,
  DelegatorFundsLocked: 38,
  DelegationAmountTooSmall: 45,
  AuctionBidsDisabled: 47,
  DelegationAmountTooLarge: 55,
  ExceededReservationSlotsLimit: 57,
  RedelegationValidatorNotFound: 62,
  DelegationRateTooSmall: 64,
};

export type AuctionError = keyof typeof AUCTION;
