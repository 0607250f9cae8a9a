import { decodeUtf8 } from '../../casper/byte-reader.ts';
import { api } from '../engine/codes.ts';
import { stopIfUntested } from '../engine/untested.ts';
import { Failure } from '../stops.ts';
import { readValue, tryParse } from '../values/bytes.ts';
import { addressOf, dictionaryKey, READ, readURef, urefBytes, WRITE } from '../values/keys.ts';
import { stored, storedSize } from '../values/stored.ts';
import { BUFFER_FULL, type Host, type HostFunctions, OK } from './host.ts';
import { giveStored, lookUp } from './reading.ts';
import { requireRight } from './storage.ts';

const MAX_ITEM_KEY = 128;
/** An item is stored inside a value of type Any, with its seed's address and its key, each after a length. */
const WRAPPING = 4 + 1 + 4 + 32 + 4;

function itemKey(host: Host, pointer: number, size: number): string | undefined {
  return tryParse(host.bytes(pointer, size), (reader) => decodeUtf8(reader.take(size)));
}

export const dictionaries: HostFunctions = {
  new_dictionary(host, sizeOut): number {
    if (host.buffer) return BUFFER_FULL;
    return host.give({ type: { name: 'URef' }, bytes: urefBytes(host.frame.newURef()) }, sizeOut, 8);
  },

  dictionary_get(host, seedPointer, seedSize, pointer, size, sizeOut): number {
    if (host.buffer) return BUFFER_FULL;
    const [seed, item] = [host.get(readURef, seedPointer, seedSize), itemKey(host, pointer, size)];
    if (item === undefined) return api('InvalidDictionaryItemKey');
    requireRight(host.frame, seed, READ);
    if (size > MAX_ITEM_KEY) {
      throw new Failure('Dictionary item key exceeded maximum length', 'A dictionary’s key is too long.');
    }
    const { state, trace } = host.run;
    const key = dictionaryKey(seed, item);
    return giveStored(
      host,
      trace.fresh.has(addressOf(seed)) ? state.peek(key) : state.readOr(key, undefined),
      sizeOut,
    );
  },

  dictionary_read(host, pointer, size, sizeOut): number {
    if (host.buffer) return BUFFER_FULL;
    const key = host.key(pointer, size);
    if (!key.startsWith('dictionary-'))
      stopIfUntested(host.run, 'It reads a dictionary by a key of another kind');
    const found = key.startsWith('dictionary-')
      ? host.run.state.readOr(key, undefined)
      : lookUp(host.run, key);
    return giveStored(host, found, sizeOut);
  },

  dictionary_put(host, seedPointer, seedSize, pointer, size, valuePointer, valueSize): number {
    const seed = host.get(readURef, seedPointer, seedSize);
    if (size > MAX_ITEM_KEY) return api('DictionaryItemKeyTooLarge');
    const key = itemKey(host, pointer, size);
    if (key === undefined) return api('InvalidDictionaryItemKey');
    const value = host.get(readValue, valuePointer, valueSize);
    requireRight(host.frame, seed, WRITE);
    host.frame.validateValue(value);
    const charged = storedSize(stored(value)) + WRAPPING + size;
    host.frame.store(dictionaryKey(seed, key), stored(value), charged, { seed: addressOf(seed), key });
    return OK;
  },
};
