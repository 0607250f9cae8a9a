import { bytesToHex } from '@noble/hashes/utils.js';
import { decodeArguments } from '../../casper/arguments.ts';
import { ByteReader } from '../../casper/byte-reader.ts';
import { readClType } from '../../casper/cl-type.ts';
import { newValueBudget } from '../../casper/cl-value.ts';
import { blake2b256 } from '../../casper/hash.ts';
import { type Argument, type Call, ENTRY_POINT_TAGS } from '../../casper/transaction.ts';
import type { Shown } from '../../ledger/screens.ts';

// Bytes back to as much of a transaction as a device shows. Like a device, this computes the hash for itself.

const NO_BYTES = new Uint8Array();
const STORED = { kind: 'stored', contract: { kind: 'contract-name', name: '' } } as const;
const hashOf = (bytes: Uint8Array): string => bytesToHex(blake2b256(bytes));

function readArguments(reader: ByteReader): Argument[] {
  const raw = Array.from({ length: reader.u32() }, () => ({
    name: reader.string(),
    bytes: reader.bytes(),
    type: readClType(reader),
  }));
  return decodeArguments(raw, newValueBudget());
}

function readDeployCall(reader: ByteReader): Call {
  const tag = reader.u8();
  const builtIn = (target: Call['target'], name: 'Call' | 'Transfer'): Call => ({
    target,
    entryPoint: { kind: 'built-in', name },
    args: readArguments(reader),
  });
  if (tag === 0) return builtIn({ kind: 'wasm', code: reader.bytes() }, 'Call');
  if (tag === 5) return builtIn({ kind: 'native' }, 'Transfer');
  if (tag % 2 === 1) reader.hex(32);
  else reader.string();
  if (tag > 2 && reader.u8()) reader.u32();
  return {
    target: STORED,
    entryPoint: { kind: 'custom', name: reader.string() },
    args: readArguments(reader),
  };
}

function readDeploy(bytes: Uint8Array): Shown & { bodyHash: string } {
  const reader = new ByteReader(bytes);
  const curve = reader.u8();
  const publicKey = `0${curve}${reader.hex(31 + curve)}`;
  // The timestamp, the time to live and the gas price.
  reader.hex(24);
  const bodyHash = reader.hex(32);
  reader.hex(32 * reader.u32());
  const chainName = reader.string();
  const hash = hashOf(bytes.subarray(0, bytes.length - reader.remaining));
  if (reader.hex(32) !== hash) throw new Error('The hash differs.');
  const pricing = { kind: 'deploy', gasPrice: 1, payment: readDeployCall(reader) } as const;
  return {
    hash,
    bodyHash,
    chainName,
    payer: { publicKey, accountHash: '' },
    pricing,
    session: readDeployCall(reader),
  };
}

function readTable(bytes: Uint8Array = NO_BYTES): Uint8Array[] {
  const reader = new ByteReader(bytes);
  const offsets = Array.from({ length: reader.u32() }, () => reader.hex(2) && reader.u32()).map(Number);
  const fields = reader.bytes();
  return offsets.map((offset, place) => fields.subarray(offset, offsets[place + 1]));
}

const tagOf = (bytes?: Uint8Array): number => readTable(bytes)[0]?.[0] ?? 0;

function readVersion1(bytes: Uint8Array): Shown {
  const [stated = NO_BYTES, payload = NO_BYTES] = readTable(bytes);
  const hash = hashOf(payload);
  if (bytesToHex(stated) !== hash) throw new Error('The hash differs.');
  const [initiator, , , chain = NO_BYTES, , map = NO_BYTES] = readTable(payload);
  const fields = new ByteReader(map);
  const [args = NO_BYTES, target, entryPoint] = Array.from({ length: fields.u32() }, () => {
    fields.hex(2);
    return fields.bytes();
  });
  const account = bytesToHex(readTable(initiator)[1] ?? NO_BYTES);
  const name = ENTRY_POINT_TAGS[tagOf(entryPoint)] ?? 'Custom';
  return {
    hash,
    chainName: new ByteReader(chain).string(),
    payer: tagOf(initiator) === 0 ? { publicKey: account, accountHash: '' } : { accountHash: account },
    pricing: { kind: 'prepaid', receipt: '' },
    session: {
      target: tagOf(target) === 0 ? { kind: 'native' } : STORED,
      entryPoint: name === 'Custom' ? { kind: 'custom', name: '' } : { kind: 'built-in', name },
      args: args[0] === 0 ? readArguments(new ByteReader(args.subarray(1))) : [],
    },
  };
}

/** Throws for anything but a whole transaction with its own hash. */
export function readBody(body: Uint8Array): Shown & { bodyHash?: string } {
  return (body[0] === 0 ? readDeploy : readVersion1)(body.subarray(1));
}
