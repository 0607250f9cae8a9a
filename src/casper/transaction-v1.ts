import * as z from 'zod';
import { argumentsJson, decodeArguments } from './arguments.ts';
import { newValueBudget } from './cl-value.ts';
import { approvalsJson, timestampJson, ttlJson, verifyHash, versionJson } from './common-members.ts';
import {
  bare,
  hash32,
  hexBytes,
  parseOrRefuse,
  publicKeyHex,
  unsigned,
  variants,
  wellFormedText,
} from './json-schema.ts';
import { accountHashOf } from './keys.ts';
import {
  type AccountRef,
  type ContractRef,
  ENTRY_POINT_TAGS,
  type EntryPoint,
  type Target,
  type Transaction,
  type V1Pricing,
} from './transaction.ts';
import { payloadBytes } from './transaction-v1-bytes.ts';

/** The head of the call table that holds the hash, the payload and the approvals. */
const OUTER_TABLE_BYTES = 4 + 3 * 6 + 4;

const u8 = unsigned(255);

const initiatorJson = variants<AccountRef>({
  PublicKey: publicKeyHex.transform((publicKey) => ({ publicKey, accountHash: accountHashOf(publicKey) })),
  AccountHash: z
    .string()
    .transform((text): unknown => text.replace(/^account-hash-/, ''))
    .pipe(hash32)
    .transform((accountHash) => ({ accountHash })),
});

const pricingJson = variants<V1Pricing>(
  {
    PaymentLimited: z
      .object({ payment_amount: unsigned(), gas_price_tolerance: u8, standard_payment: z.boolean() })
      .transform((json) => ({
        kind: 'limited' as const,
        amount: json.payment_amount,
        gasPriceTolerance: json.gas_price_tolerance,
        standardPayment: json.standard_payment,
      })),
    Fixed: z.object({ gas_price_tolerance: u8, additional_computation_factor: u8 }).transform((json) => ({
      kind: 'fixed' as const,
      gasPriceTolerance: json.gas_price_tolerance,
      additionalComputationFactor: json.additional_computation_factor,
    })),
    Prepaid: z
      .object({ receipt: hash32 })
      .transform(({ receipt }) => ({ kind: 'prepaid' as const, receipt })),
  },
  'unsupported',
);

const versionMembers = { version: versionJson, protocol_version_major: versionJson };

const contractJson = variants<ContractRef>(
  {
    ByHash: hash32.transform((hash) => ({ kind: 'contract-hash' as const, hash })),
    ByName: wellFormedText.transform((name) => ({ kind: 'contract-name' as const, name })),
    ByPackageHash: z.object({ addr: hash32, ...versionMembers }).transform((json) => ({
      kind: 'package-hash' as const,
      hash: json.addr,
      version: json.version,
      protocolMajor: json.protocol_version_major,
    })),
    ByPackageName: z.object({ name: wellFormedText, ...versionMembers }).transform((json) => ({
      kind: 'package-name' as const,
      name: json.name,
      version: json.version,
      protocolMajor: json.protocol_version_major,
    })),
  },
  'unsupported',
);

// Implementations disagree on the bytes of `VmCasperV2`, so its hash cannot be checked.
const runtime = variants({ VmCasperV1: bare(true) }, 'unsupported');

const targetJson = variants<Target>(
  {
    Native: bare({ kind: 'native' }),
    Stored: z
      .object({ runtime, id: contractJson })
      .transform(({ id }) => ({ kind: 'stored' as const, contract: id })),
    Session: z
      .object({ runtime, is_install_upgrade: z.boolean(), module_bytes: hexBytes })
      .transform((json) => ({
        kind: 'wasm' as const,
        code: json.module_bytes,
        installsOrUpgrades: json.is_install_upgrade,
      })),
  },
  'unsupported',
);

function entryPointVariant(tag: (typeof ENTRY_POINT_TAGS)[number]): z.ZodType<EntryPoint> {
  if (tag === 'Custom') return wellFormedText.transform((name) => ({ kind: 'custom' as const, name }));
  return bare({ kind: 'built-in', name: tag });
}

const transactionJson = z.object({
  hash: hash32,
  payload: z.object({
    initiator_addr: initiatorJson,
    timestamp: timestampJson,
    ttl: ttlJson,
    chain_name: wellFormedText,
    pricing_mode: pricingJson,
    fields: z.object({
      target: targetJson,
      entry_point: variants(
        Object.fromEntries(ENTRY_POINT_TAGS.map((tag) => [tag, entryPointVariant(tag)])),
        'unsupported',
      ),
      scheduling: variants({ Standard: bare(true) }, 'unsupported'),
      args: variants({ Named: argumentsJson }, 'unsupported'),
    }),
  }),
  approvals: approvalsJson,
});

export function readTransactionV1(json: unknown): Transaction {
  const { hash, payload, approvals } = parseOrRefuse(transactionJson, json, 'The transaction');
  const { target, entry_point: entryPoint, args } = payload.fields;
  const header = {
    payer: payload.initiator_addr,
    chainName: payload.chain_name,
    timestamp: payload.timestamp,
    ttl: payload.ttl,
    pricing: payload.pricing_mode,
  };
  const bytes = payloadBytes(header, { target, entryPoint, args });
  verifyHash('transaction hash', hash, bytes);
  const unsignedSize = OUTER_TABLE_BYTES + hash.length / 2 + bytes.length;
  const session = { target, entryPoint, args: decodeArguments(args, newValueBudget()) };
  return { format: 'TransactionV1', hash, ...header, session, dependencies: [], approvals, unsignedSize };
}
