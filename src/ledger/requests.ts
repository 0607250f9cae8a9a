import { bytesToHex } from '@noble/hashes/utils.js';
import { ByteWriter } from '../casper/byte-writer.ts';
import { KNOWN_CHAINS } from '../casper/chains.ts';
import { deployBytes } from '../casper/deploy.ts';
import { blake2b256 } from '../casper/hash.ts';
import { messageBytes } from '../casper/message.ts';
import type { Transaction, V1Pricing } from '../casper/transaction.ts';
import { payloadBytes, table } from '../casper/transaction-v1-bytes.ts';
import type { LedgerRequest, LedgerScreens, LedgerTask } from '../model/ledger.ts';
import type { Network } from '../model/settings.ts';
import { BUFFER_BYTES, LONGEST_WITH_HASH_BYTES } from './limits.ts';
import { isShownByName, screensOf } from './screens.ts';

type ForLedger = Omit<LedgerTask, 'key'>;

const write = (): ByteWriter => new ByteWriter();
/** Approvals are not signed, so none is sent. */
const noApprovals = (): ByteWriter => write().u32(0);

function requestOf(kind: LedgerRequest['kind'], body: Uint8Array): LedgerRequest {
  return { kind, body: bytesToHex(body) };
}

/** By the request alone: a name or a package may lead anywhere, whatever a node says of it. */
function callsAuction({ chainName, session: { target } }: Transaction, networks: Network[]): boolean {
  const chain = KNOWN_CHAINS.get(chainName) ?? networks.find((network) => network.chainName === chainName);
  return (
    target.kind === 'stored' &&
    target.contract.kind === 'contract-hash' &&
    target.contract.hash === chain?.auctionContract?.toLowerCase()
  );
}

function screensWithCaveat(transaction: Transaction, networks: Network[]): LedgerScreens {
  const screens = screensOf(transaction);
  if (!isShownByName(transaction) || callsAuction(transaction, networks)) return screens;
  return {
    ...screens,
    caveat: transaction.session.target.kind === 'wasm' ? 'program-claims' : 'contract-claims',
  };
}

function version1ForLedger(transaction: Transaction, pricing: V1Pricing, screens: LedgerScreens): ForLedger {
  const { hash, session } = transaction;
  const payload = write().raw(payloadBytes({ ...transaction, pricing }, session));
  const body = write()
    .u8(1)
    .raw(table(write().hex(hash), payload, noApprovals()).finish())
    .finish();
  const request = requestOf('transaction', body);
  if (session.target.kind !== 'wasm' || body.length <= BUFFER_BYTES) return { request, screens };
  // Of a program that it cannot hold, the app shows the hash alone.
  const caveat = body.length > LONGEST_WITH_HASH_BYTES ? 'hash-may-differ' : undefined;
  return { request, screens: { ...screens, isComplete: true, caveat } };
}

export function transactionForLedger(transaction: Transaction, networks: Network[] = []): ForLedger {
  const { hash, pricing, session } = transaction;
  const screens = screensWithCaveat(transaction, networks);
  if (pricing.kind !== 'deploy') return version1ForLedger(transaction, pricing, screens);
  const { bytes, bodyHash } = deployBytes(transaction, pricing);
  const body = write().u8(0).raw(bytes).raw(noApprovals().finish()).finish();
  const isProgram = session.target.kind === 'wasm';
  // The app reads a module only as a staking call, which names the auction.
  if (!isProgram || (isShownByName(transaction) && body.length <= BUFFER_BYTES))
    return { request: requestOf('transaction', body), screens };
  const rows = [
    { label: 'DeployHash', value: hash },
    { label: 'BodyHash', value: bodyHash },
  ];
  return { request: requestOf('wasm-deploy', body), screens: { rows, isComplete: true } };
}

export function messageForLedger(text: string): ForLedger {
  const bytes = messageBytes(text);
  return {
    request: requestOf('message', bytes),
    screens: { rows: [{ label: 'Msg hash', value: bytesToHex(blake2b256(bytes)) }], isComplete: true },
  };
}
