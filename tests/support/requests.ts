// Builds requests straight from the byte format, with none of the product's code, so that tests can
// make any value or fault and still get a correct hash.
import { blake2b } from '@noble/hashes/blake2.js';

export const NOW = Date.parse('2026-01-15T12:00:00.000Z');
export const PAYER = `01${'a1'.repeat(32)}`;

export const le = (value, size) =>
  Buffer.from(
    BigInt.asUintN(size * 8, BigInt(value))
      .toString(16)
      .padStart(size * 2, '0'),
    'hex',
  )
    .reverse()
    .toString('hex');
const sized = (hex) => le(hex.length / 2, 4) + hex;
const text = (value) => sized(Buffer.from(value).toString('hex'));
const counted = (items) => le(items.length, 4) + items.join('');
const optionalU32 = (value) => (value === null || value === undefined ? '00' : `01${le(value, 4)}`);
export const hashHex = (hex) => Buffer.from(blake2b(Buffer.from(hex, 'hex'), { dkLen: 32 })).toString('hex');

const TYPE_TAGS =
  'Bool I32 I64 U8 U32 U64 U128 U256 U512 Unit String Key URef Option List ByteArray Result Map Tuple1 Tuple2 Tuple3 Any PublicKey'.split(
    ' ',
  );

function typeHex(type) {
  if (typeof type === 'string') return le(TYPE_TAGS.indexOf(type), 1);
  const [[name, inner]] = Object.entries(type);
  if (name === 'ByteArray') return typeHex(name) + le(inner, 4);
  const parts = { Result: [inner.ok, inner.err], Map: [inner.key, inner.value] }[name] ?? [inner].flat();
  return typeHex(name) + parts.map(typeHex).join('');
}

const raw = (cl_type, bytes) => ({ cl_type, bytes });

function big(type, value) {
  const size = BigInt(value) === 0n ? 0 : Math.ceil(BigInt(value).toString(16).length / 2);
  return raw(type, le(size, 1) + (size ? le(value, size) : ''));
}

/** CL values as JSON. */
export const cl = {
  raw,
  bool: (value) => raw('Bool', value ? '01' : '00'),
  u8: (value) => raw('U8', le(value, 1)),
  u32: (value) => raw('U32', le(value, 4)),
  u64: (value) => raw('U64', le(value, 8)),
  u256: (value) => big('U256', value),
  u512: (value) => big('U512', value),
  string: (value) => raw('String', text(value)),
  publicKey: (hex) => raw('PublicKey', hex),
  accountKey: (hash) => raw('Key', `00${hash}`),
  hashKey: (hash) => raw('Key', `01${hash}`),
  uref: (address) => raw('URef', `${address}07`),
  byteArray: (hex) => raw({ ByteArray: hex.length / 2 }, hex),
  bytes: (hex) => raw({ List: 'U8' }, sized(hex)),
  some: (value) => raw({ Option: value.cl_type }, `01${value.bytes}`),
  none: (type) => raw({ Option: type }, '00'),
  list: (type, items) => raw({ List: type }, counted(items.map((item) => item.bytes))),
  map: (key, value, entries) =>
    raw({ Map: { key, value } }, counted(entries.map(([k, v]) => k.bytes + v.bytes))),
};

/** Arguments may be an object, or a list of pairs where a name repeats. */
const pairs = (args) => (Array.isArray(args) ? args : Object.entries(args));
export const argumentsHex = (args) =>
  counted(pairs(args).map(([name, value]) => text(name) + sized(value.bytes) + typeHex(value.cl_type)));

/** A deploy's `session` or `payment`. */
export const session = {
  wasm: (module_bytes, args = {}) => ({ ModuleBytes: { module_bytes, args: pairs(args) } }),
  byHash: (hash, entry_point, args = {}) => ({
    StoredContractByHash: { hash, entry_point, args: pairs(args) },
  }),
  byName: (name, entry_point, args = {}) => ({
    StoredContractByName: { name, entry_point, args: pairs(args) },
  }),
  packageByHash: (hash, version, entry_point, args = {}) => ({
    StoredVersionedContractByHash: { hash, version, entry_point, args: pairs(args) },
  }),
  packageByName: (name, version, entry_point, args = {}) => ({
    StoredVersionedContractByName: { name, version, entry_point, args: pairs(args) },
  }),
  transfer: (args) => ({ Transfer: { args: pairs(args) } }),
};

function sessionHex(item) {
  const [[kind, call]] = Object.entries(item);
  const head = {
    ModuleBytes: () => `00${sized(call.module_bytes)}`,
    StoredContractByHash: () => `01${call.hash}${text(call.entry_point)}`,
    StoredContractByName: () => `02${text(call.name)}${text(call.entry_point)}`,
    StoredVersionedContractByHash: () =>
      `03${call.hash}${optionalU32(call.version)}${text(call.entry_point)}`,
    StoredVersionedContractByName: () =>
      `04${text(call.name)}${optionalU32(call.version)}${text(call.entry_point)}`,
    Transfer: () => '05',
  }[kind]();
  return head + argumentsHex(call.args);
}

export function deploy(call, options = {}) {
  const { account = PAYER, chain = 'casper', timestamp = NOW, ttl = 1_800_000, fee = 100_000_000 } = options;
  const { payment = session.wasm('', { amount: cl.u512(fee) }), dependencies = [], approvals = [] } = options;
  const body_hash = hashHex(sessionHex(payment) + sessionHex(call));
  const hash = hashHex(
    account + le(timestamp, 8) + le(ttl, 8) + le(1, 8) + body_hash + counted(dependencies) + text(chain),
  );
  const times = { timestamp: new Date(timestamp).toISOString(), ttl: `${ttl}ms` };
  const header = { account, ...times, gas_price: 1, body_hash, dependencies, chain_name: chain };
  return { hash, header, payment, session: call, approvals };
}

function table(...fields) {
  const offsets = fields.map((_, index) => le(index, 2) + le(fields.slice(0, index).join('').length / 2, 4));
  return counted(offsets) + sized(fields.join(''));
}

function targetHex(target) {
  if (target === 'Native') return table('00');
  if (target.Session) {
    const { is_install_upgrade, module_bytes } = target.Session;
    return table('02', le(is_install_upgrade, 1), table('00'), sized(module_bytes));
  }
  const { ByHash, ByName, ByPackageHash, ByPackageName } = target.Stored.id;
  const versions = ({ version, protocol_version_major: major }) =>
    major === undefined || major === null ? [optionalU32(version)] : [optionalU32(version), le(major, 4)];
  const id =
    (ByHash && table('00', ByHash)) ||
    (ByPackageHash && table('02', ByPackageHash.addr, ...versions(ByPackageHash))) ||
    (ByPackageName && table('03', text(ByPackageName.name), ...versions(ByPackageName))) ||
    table('01', text(ByName));
  return table('01', id, table('00'));
}

function pricingHex({ PaymentLimited: limited, Fixed: fixed, Prepaid: prepaid }) {
  if (prepaid) return table('02', prepaid.receipt);
  if (fixed) return table('01', le(fixed.gas_price_tolerance, 1), le(fixed.additional_computation_factor, 1));
  return table(
    '00',
    le(limited.payment_amount, 8),
    le(limited.gas_price_tolerance, 1),
    le(limited.standard_payment, 1),
  );
}

export const ENTRY_POINTS =
  'Call Custom Transfer AddBid WithdrawBid Delegate Undelegate Redelegate ActivateBid ChangeBidPublicKey AddReservations CancelReservations Burn'.split(
    ' ',
  );

/** A TransactionV1's `target`, other than `'Native'`. */
export const target = {
  stored: (id) => ({ Stored: { id, runtime: 'VmCasperV1' } }),
  wasm: (module_bytes, is_install_upgrade = false) => ({
    Session: { is_install_upgrade, runtime: 'VmCasperV1', module_bytes },
  }),
};

export function transactionV1(called, entry_point, args = {}, options = {}) {
  const { account = PAYER, chain = 'casper', timestamp = NOW, ttl = 1_800_000, fee = 100_000_000 } = options;
  const limited = { PaymentLimited: { payment_amount: fee, gas_price_tolerance: 1, standard_payment: true } };
  const { pricing = limited, initiator = { PublicKey: account }, approvals = [] } = options;
  const entry =
    typeof entry_point === 'string'
      ? table(le(ENTRY_POINTS.indexOf(entry_point), 1))
      : table('01', text(entry_point.Custom));
  const fields = [`00${argumentsHex(args)}`, targetHex(called), entry, table('00')];
  const hash = hashHex(
    table(
      initiator.PublicKey ? table('00', initiator.PublicKey) : table('01', initiator.AccountHash.slice(-64)),
      le(timestamp, 8),
      le(ttl, 8),
      text(chain),
      pricingHex(pricing),
      counted(fields.map((field, index) => le(index, 2) + sized(field))),
    ),
  );
  const payload = {
    initiator_addr: initiator,
    timestamp: new Date(timestamp).toISOString(),
    ttl: `${ttl}ms`,
    chain_name: chain,
    pricing_mode: pricing,
    fields: { args: { Named: pairs(args) }, target: called, entry_point, scheduling: 'Standard' },
  };
  return { hash, payload, approvals };
}
