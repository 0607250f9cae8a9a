// The numbers of the crates odra-core and odra-modules, from 1.4.0 to 2.9.1.

const UNREADABLE = 'The contract cannot read one of its arguments or stored values';
const ADDRESS = 'An address is not one that the contract can use';

/** The framework's own, which it adds to 64536. */
const CORE: Record<number, string> = {
  1: 'The contract lacks a value that it needs',
  100: 'A sum is too large for the contract',
  101: 'The contract would take more from an amount than there is',
  102: 'This call does not accept CSPR',
  103: 'CSPR cannot be sent straight to a contract',
  104: 'The contract refuses to be called again in the middle of a call',
  105: 'The account already has a contract saved under that name',
  107: 'The contract could not pay out the CSPR',
  108: 'The contract has no entry at that position',
  109: ADDRESS,
  110: ADDRESS,
  111: UNREADABLE,
  112: UNREADABLE,
  113: UNREADABLE,
  117: 'The contract lacks a stored value that it needs',
  118: 'The contract cannot read the signature',
  119: 'A value is of another type than the contract expects',
  122: 'An argument is missing',
  126: 'A number does not fit the type that the contract needs',
  130: 'There is no earlier version to upgrade',
  131: 'What is to be upgraded is not a contract',
  132: 'The upgrade changes an event that the contract already has',
  133: 'The earlier version could not be disabled',
};
const CORE_BASE = 64536;

export const odraCoreError = (number: number): string | undefined => CORE[number - CORE_BASE];

/** Ownable, access control and pausing, which any contract may use without showing their entry points. */
export const ODRA_MODULES: Record<number, string> = {
  20000: 'The contract has no owner',
  20001: 'Only the contract’s owner may do that',
  20002: 'This account has not been offered the contract’s ownership',
  20003: 'This account lacks the role that the call needs',
  20004: 'An account may give up only its own role',
  21000: 'This works only while the contract is paused',
  21001: 'The contract is paused',
};

export const LOW_BALANCE = 'The token balance is too low';
export const LOW_ALLOWANCE = 'The allowance is too low';
export const NO_ITEM = 'There is no such item';
export const ITEM_EXISTS = 'An item with that id exists';
export const NOT_APPROVED = 'This account neither owns the item nor is approved for it';
export const TO_ITSELF = 'The token does not let an account name itself as the other party';
const TO_OWNER = 'The item’s owner needs no approval';
const REFUSED = 'The receiving contract refuses the transfer';
const BAD_SIGNATURE = 'The signature does not match';
const OTHERS_KEY = 'The public key is not the payer’s';

export const ODRA_ERC_20: Record<number, string> = { 30000: LOW_BALANCE, 30001: LOW_ALLOWANCE };

export const ODRA_ERC_721: Record<number, string> = {
  30000: NO_ITEM,
  30001: NOT_APPROVED,
  30002: TO_OWNER,
  30003: TO_ITSELF,
  30004: REFUSED,
  35000: ITEM_EXISTS,
};

export const ODRA_ERC_1155: Record<number, string> = {
  30000: 'The lists of accounts and ids differ in length',
  30001: TO_ITSELF,
  30002: NOT_APPROVED,
  30003: LOW_BALANCE,
  30004: REFUSED,
  30005: 'The lists of ids and amounts differ in length',
};

export const ODRA_CEP_95: Record<number, string> = {
  40001: REFUSED,
  40002: NOT_APPROVED,
  40003: TO_OWNER,
  40004: TO_ITSELF,
  40005: NO_ITEM,
  40006: ITEM_EXISTS,
};

export const ODRA_CEP_2612: Record<number, string> = {
  36000: BAD_SIGNATURE,
  36001: 'The permit has expired',
  36002: OTHERS_KEY,
};

export const ODRA_CEP_3009: Record<number, string> = {
  37000: 'The authorisation has been used or cancelled',
  37001: 'The authorisation has expired',
  37002: 'The authorisation is not valid yet',
  37003: BAD_SIGNATURE,
  37004: OTHERS_KEY,
  37005: 'Only the recipient may submit this authorisation',
  37006: 'The authorisation has been used or cancelled',
  37007: 'The authorisation’s nonce has the wrong length',
};
