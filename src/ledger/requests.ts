import { bytesToHex } from '@noble/hashes/utils.js';
import { ByteWriter } from '../casper/byte-writer.ts';
import { deployBytes } from '../casper/deploy.ts';
import { blake2b256 } from '../casper/hash.ts';
import { messageBytes } from '../casper/message.ts';
import type { Transaction } from '../casper/transaction.ts';
import { payloadBytes, table } from '../casper/transaction-v1-bytes.ts';
import type { LedgerTask } from '../model/ledger.ts';
import { BUFFER_BYTES, LONGEST_WITH_HASH_BYTES } from './limits.ts';
import { screensOf } from './screens.ts';

type ForLedger = Omit<LedgerTask, 'key'>;

const write = (): ByteWriter => new ByteWriter();
/** Approvals are not signed, so none is sent. */
const noApprovals = (): ByteWriter => write().u32(0);

export function transactionForLedger(transaction: Transaction): ForLedger {
  const { hash, pricing, session } = transaction;
  const asTransaction = (body: ByteWriter): ForLedger => ({
    request: { kind: 'transaction', body: bytesToHex(body.finish()) },
    screens: {
      ...screensOf(transaction),
      ...(body.finish().length > LONGEST_WITH_HASH_BYTES && { hashMayDiffer: true }),
    },
  });
  if (pricing.kind !== 'deploy') {
    const payload = write().raw(payloadBytes({ ...transaction, pricing }, session));
    return asTransaction(
      write()
        .u8(1)
        .raw(table(write().hex(hash), payload, noApprovals()).finish()),
    );
  }
  const { bytes, bodyHash } = deployBytes(transaction, pricing);
  const body = write().u8(0).raw(bytes).raw(noApprovals().finish());
  // The app reads a module only as a staking call, which names the auction.
  const isReadable =
    session.args.some(({ name }) => name === 'auction') && body.finish().length <= BUFFER_BYTES;
  if (session.target.kind !== 'wasm' || isReadable) return asTransaction(body);
  const rows = [
    { label: 'DeployHash', value: hash },
    { label: 'BodyHash', value: bodyHash },
  ];
  return {
    request: { kind: 'wasm-deploy', body: bytesToHex(body.finish()) },
    screens: { rows, isComplete: true },
  };
}

export function messageForLedger(text: string): ForLedger {
  const bytes = messageBytes(text);
  return {
    request: { kind: 'message', body: bytesToHex(bytes) },
    screens: { rows: [{ label: 'Msg hash', value: bytesToHex(blake2b256(bytes)) }], isComplete: true },
  };
}
