import { hexToBytes } from '@noble/hashes/utils.js';
import { type CallTarget, callContract } from '../engine/call.ts';
import { api } from '../engine/codes.ts';
import { stopIfNewer } from '../engine/untested.ts';
import { Failure, MISS } from '../stops.ts';
import { parse, readArguments, readHash, readOption, readString, UNIT, type Value } from '../values/bytes.ts';
import { BUFFER_FULL, type Host, type HostFunctions, OK } from './host.ts';

const SYSTEM_CONTRACTS = ['mint', 'handle payment', 'standard payment', 'auction'];
const readVersion = readOption((reader) => reader.u32());

/** A miss dooms the attempt. It goes on as if the callee had returned nothing, to find what later calls need. */
function orNothing(work: () => Value): Value {
  try {
    return work();
  } catch (stop) {
    if (stop === MISS) return UNIT;
    throw stop;
  }
}

function call(
  host: Host,
  target: CallTarget,
  name: number,
  nameSize: number,
  args: number,
  argsSize: number,
  sizeOut: number,
): number {
  const [entryPoint, serialised] = [host.get(readString, name, nameSize), host.bytes(args, argsSize)];
  if (host.buffer) return BUFFER_FULL;
  const result = orNothing(() =>
    callContract(host.frame, target, entryPoint, parse(serialised, readArguments)),
  );
  if (result.bytes.length > 0) return host.give(result, sizeOut);
  host.setU32(sizeOut, 0);
  return OK;
}

export const calls: HostFunctions = {
  call_contract: (host, hash, hashSize, name, nameSize, args, argsSize, sizeOut) =>
    call(host, { contract: host.get(readHash, hash, hashSize) }, name, nameSize, args, argsSize, sizeOut),

  call_versioned_contract(
    host,
    hash,
    hashSize,
    version,
    versionSize,
    name,
    nameSize,
    args,
    argsSize,
    sizeOut,
  ): number {
    const target = {
      package: host.get(readHash, hash, hashSize),
      major: null,
      version: host.get(readVersion, version, versionSize),
    };
    return call(host, target, name, nameSize, args, argsSize, sizeOut);
  },

  call_package_version(
    host,
    hash,
    hashSize,
    major,
    majorSize,
    version,
    versionSize,
    name,
    nameSize,
    args,
    argsSize,
    sizeOut,
  ): number {
    const target = {
      package: host.get(readHash, hash, hashSize),
      version: host.get(readVersion, version, versionSize),
      major: host.get(readVersion, major, majorSize),
    };
    return call(host, target, name, nameSize, args, argsSize, sizeOut);
  },

  get_system_contract(host, index, out, _capacity): number {
    const name = SYSTEM_CONTRACTS[index];
    if (!name) stopIfNewer(host.run, 'a system contract');
    if (!name) return api('InvalidSystemContract');
    const hash = host.run.system.get(name);
    if (!hash)
      throw new Failure(`Missing system contract hash: ${name}`, `This network has no ${name} contract.`);
    host.set(out, hexToBytes(hash));
    return OK;
  },
};
