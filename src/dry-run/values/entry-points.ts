import { Undecodable } from '../../casper/byte-reader.ts';
import type { ByteWriter } from '../../casper/byte-writer.ts';
import { type ClType, writeClType } from '../../casper/cl-type.ts';
import { Unknown } from '../stops.ts';
import { type Read, readList, readMap, readString, readType } from './bytes.ts';

export interface EntryPoint {
  name: string;
  args: { name: string; type: ClType }[];
  returns: ClType;
  /** A list names the groups that may call it. */
  access: 'Public' | 'Template' | string[];
  /** A `Caller` runs in the account's context, and the others in the contract's. */
  kind: 'Caller' | 'Called' | 'Factory';
}

const KINDS: Record<number, EntryPoint['kind']> = { 0: 'Caller', 1: 'Called', 128: 'Factory' };

const readAccess: Read<EntryPoint['access']> = (reader) => {
  const tag = reader.u8();
  if (tag < 1 || tag > 3) throw new Undecodable('the access is unknown');
  return tag === 2 ? readList(readString)(reader) : tag === 1 ? 'Public' : 'Template';
};

export function readEntryPoints(havePayer: boolean): Read<Map<string, EntryPoint>> {
  const readOne: Read<EntryPoint> = (reader) => {
    const name = reader.string();
    const args = readList(() => ({ name: reader.string(), type: readType(reader) }))(reader);
    const [returns, access, kind] = [readType(reader), readAccess(reader), KINDS[reader.u8()]];
    if (!kind || (havePayer && reader.u8() > 2)) throw new Undecodable('the kind of entry point is unknown');
    return { name, args, returns, access, kind };
  };
  return (reader) => {
    const entryPoints = readMap(readOne)(reader);
    if ([...entryPoints].every(([listedAs, { name }]) => listedAs === name)) return entryPoints;
    throw new Unknown('The code lists an entry point under a name that is not its own.');
  };
}

/** For its size alone: tags are written as zeros. */
export function writeEntryPoint(writer: ByteWriter, { name, args, returns, access }: EntryPoint): void {
  writer.string(name).string(name).u32(args.length);
  for (const arg of args) writeClType(writer.string(arg.name), arg.type);
  writeClType(writer, returns);
  writer.u16(0);
  if (typeof access === 'string') return;
  writer.u32(access.length);
  for (const group of access) writer.string(group);
}
