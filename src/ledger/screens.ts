import { bytesToHex } from '@noble/hashes/utils.js';
import type { DecodedValue } from '../casper/cl-value.ts';
import type { Argument, Call, Transaction } from '../casper/transaction.ts';
import type { LedgerRow, LedgerScreens } from '../model/ledger.ts';
import { formatUnits } from '../text/amount.ts';

// What the Casper app shows outside expert mode. Rows are foretold only for a transfer or a staking call with just
// the arguments that the app expects: a wrong forecast would teach the user to overlook a difference.

export type Shown = Pick<Transaction, 'hash' | 'chainName' | 'payer' | 'session' | 'pricing'>;

/** The device's label, the argument behind it, and that argument's types. */
type Column = readonly [label: string, argument: string, ...types: string[]];

interface Layout {
  type: string;
  columns: Column[];
  /** Arguments that may be there without being shown. */
  unshown?: Record<string, (argument: Argument) => boolean>;
}

const ADDRESS_TYPES = ['PublicKey', 'Key', 'URef', 'ByteArray'];
const AMOUNT: Column = ['Amount', 'amount', 'U512'];
const key = (label: string, argument: string): Column => [label, argument, 'PublicKey'];
const DELEGATOR = key('Delegator', 'delegator');
const STAKE = [DELEGATOR, key('Validator', 'validator'), AMOUNT];

const TRANSFER: Layout = {
  type: 'Transfer',
  columns: [['Target', 'target', ...ADDRESS_TYPES], AMOUNT],
  unshown: {
    id: ({ type }) => type.name === 'Option' && type.inner[0].name === 'U64',
    source: ({ type }) => type.name === 'URef',
  },
};

const STAKING: Record<string, Layout> = {
  Delegate: { type: 'Delegate', columns: STAKE },
  Undelegate: { type: 'Undelegate', columns: STAKE },
  Redelegate: {
    type: 'Redelegate',
    columns: [DELEGATOR, key('Old', 'validator'), key('New', 'new_validator'), AMOUNT],
  },
};

const NATIVE: Record<string, Layout> = {
  ...STAKING,
  Transfer: TRANSFER,
  WithdrawBid: { type: 'Withdraw Bid', columns: [key('Pk', 'public_key'), AMOUNT] },
  ActivateBid: { type: 'Activate Bid', columns: [key('Validtr pk', 'validator_public_key')] },
};

/** The app goes by the name that is called, whatever the contract or module. */
function stakingLayout(name: string | undefined): Layout | undefined {
  const layout = Object.values(STAKING).find(({ type }) => type.toLowerCase() === name);
  const inDeploy = (column: Column): Column => (column === AMOUNT ? [...AMOUNT, 'U32'] : column);
  return layout && { ...layout, columns: layout.columns.map(inDeploy) };
}

function layoutOf({ session: { target, entryPoint, args }, pricing }: Shown): Layout | undefined {
  if (pricing.kind !== 'deploy')
    return target.kind === 'native' && entryPoint.kind === 'built-in' ? NATIVE[entryPoint.name] : undefined;
  if (target.kind === 'native') return { ...TRANSFER, type: 'Token transfer' };
  if (target.kind === 'stored') return stakingLayout(entryPoint.name);
  const auction = args.find(({ name }) => name === 'auction')?.value;
  const layout = stakingLayout(auction?.kind === 'string' ? auction.value : undefined);
  return layout && { ...layout, unshown: { auction: () => true } };
}

/** Whether the device may name it after a staking call or a transfer, with no regard to the code that would run. */
export function isShownByName({ session: { target, entryPoint, args }, pricing }: Shown): boolean {
  if (target.kind === 'native') return false;
  if (pricing.kind !== 'deploy') return entryPoint.kind === 'built-in' && entryPoint.name !== 'Call';
  if (target.kind === 'wasm') return args.some(({ name }) => name === 'auction');
  return stakingLayout(entryPoint.name.toLowerCase()) !== undefined;
}

function written(value: DecodedValue): string | undefined {
  if (value.kind === 'integer') return `${formatUnits(value.value).replaceAll(',', ' ')} motes`;
  if (value.kind === 'public-key') return value.value;
  if (value.kind === 'bytes') return value.value.length === 32 ? bytesToHex(value.value) : undefined;
  const isAddress = value.kind === 'key' && ['account-hash', 'uref'].includes(value.value.prefix);
  return isAddress ? value.value.address.slice(0, 64) : undefined;
}

function rowsOf({ args }: Call, { columns, unshown = {} }: Omit<Layout, 'type'>): LedgerRow[] | undefined {
  const others = args.filter((argument) => !columns.some(([, name]) => name === argument.name));
  const isPlain =
    new Set(args.map(({ name }) => name)).size === args.length &&
    others.every((other) => Object.hasOwn(unshown, other.name) && unshown[other.name]?.(other));
  const rows = columns.flatMap(([label, name, ...types]) => {
    const argument = args.find((given) => given.name === name && types.includes(given.type.name));
    const value = argument && written(argument.value);
    return value ? [{ label, value }] : [];
  });
  return isPlain && rows.length === columns.length ? rows : undefined;
}

export function screensOf(shown: Shown): LedgerScreens {
  const { hash, chainName, payer, session, pricing } = shown;
  const first = { label: 'Txn hash', value: hash };
  const layout = layoutOf(shown);
  const own = layout && rowsOf(session, layout);
  const fee =
    pricing.kind === 'deploy' ? rowsOf(pricing.payment, { columns: [['Fee', 'amount', 'U512']] }) : [];
  // The device's font is ASCII, and its rows are short.
  if (!own || !fee || !/^[!-~]{1,40}$/.test(chainName)) return { rows: [first], isComplete: false };
  const common = [
    { label: 'Type', value: layout.type },
    { label: 'Chain ID', value: chainName },
    { label: 'Account', value: payer.publicKey ?? payer.accountHash },
  ];
  return { rows: [first, ...common, ...fee, ...own], isComplete: true };
}
