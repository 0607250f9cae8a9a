import { utf8ToBytes } from '@noble/hashes/utils.js';
import { ByteWriter } from '../../casper/byte-writer.ts';
import { api } from '../engine/codes.ts';
import { expectKind } from '../engine/failures.ts';
import type { Frame } from '../engine/frame.ts';
import { readString, writeNamedKeys } from '../values/bytes.ts';
import { keyBytes } from '../values/keys.ts';
import type { Account, Contract } from '../values/stored.ts';
import { BUFFER_FULL, type HostFunctions, type HostProcedures, OK } from './host.ts';

/** A copy of the record that holds the frame's named keys. The frame has its own list, which may lag behind. */
function holder({ run, contract, contextKey }: Frame): Account | Contract {
  const found = expectKind(run.state.read(contextKey), contract ? 'Contract' : 'Account', contextKey);
  return { ...found, namedKeys: new Map(found.namedKeys) };
}

export const keyLookups: HostFunctions = {
  get_key(host, name, nameSize, out, capacity, sizeOut): number {
    const key = host.frame.namedKeys.get(host.get(readString, name, nameSize));
    if (!key) return api('MissingKey');
    const bytes = keyBytes(key);
    if (capacity < bytes.length) return api('BufferTooSmall');
    host.set(out, bytes);
    host.setU32(sizeOut, bytes.length);
    return OK;
  },

  has_key: (host, name, nameSize) => (host.frame.namedKeys.has(host.get(readString, name, nameSize)) ? 0 : 1),

  load_named_keys(host, countOut, sizeOut): number {
    if (host.buffer) return BUFFER_FULL;
    const { namedKeys } = host.frame;
    host.setU32(countOut, namedKeys.size);
    if (namedKeys.size === 0) return OK;
    const bytes = writeNamedKeys(new ByteWriter(), namedKeys).finish();
    return host.give({ type: { name: 'Map', inner: [{ name: 'String' }, { name: 'Key' }] }, bytes }, sizeOut);
  },
};

export const keyChanges: HostProcedures = {
  put_key(host, namePointer, nameSize, pointer, size): void {
    const { frame } = host;
    const [name, key] = [host.get(readString, namePointer, nameSize), host.key(pointer, size)];
    frame.validate(key);
    const record = holder(frame);
    record.namedKeys.set(name, key);
    // It is charged as the addition of one (String, Key).
    frame.store(frame.contextKey, record, 12 + utf8ToBytes(name).length + size);
    frame.namedKeys.set(name, key);
  },

  remove_key(host, namePointer, nameSize): void {
    const { frame } = host;
    const name = host.get(readString, namePointer, nameSize);
    frame.namedKeys.delete(name);
    const record = holder(frame);
    if (record.namedKeys.delete(name) || !frame.contract) frame.store(frame.contextKey, record);
  },
};
