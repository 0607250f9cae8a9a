import { hexToBytes } from '@noble/hashes/utils.js';
import { ByteWriter } from '../../casper/byte-writer.ts';
import { api } from '../engine/codes.ts';
import type { Callee } from '../engine/frame.ts';
import { stopIfNewer } from '../engine/untested.ts';
import { HASH_TYPE, listBytes, listOf, optionOf, writeValue } from '../values/bytes.ts';
import { BUFFER_FULL, type Host, type HostFunctions } from './host.ts';

type Caller = { account: string } | Callee;

const callers = ({ frame, run }: Host): Caller[] => [{ account: run.account.hash }, ...frame.stack];

function giveList(
  host: Host,
  items: Uint8Array[],
  countOut: number,
  sizeOut: number,
  item = HASH_TYPE,
): number {
  host.setU32(countOut, items.length);
  return host.give({ type: listOf(item), bytes: listBytes(items) }, sizeOut);
}

/** A kind, and five optional fields by number. The second and fourth are for addressable entities. */
function callerInformation(caller: Caller): Uint8Array {
  const fields = 'account' in caller ? [caller.account] : ['', '', caller.package, '', caller.contract];
  const writer = new ByteWriter().u8('account' in caller ? 0 : 4).u32(5);
  for (let index = 0; index < 5; index++) {
    const bytes = hexToBytes(fields[index] ? `01${fields[index]}` : '00');
    writeValue(writer.u8(index), { type: optionOf(index === 3 ? { name: 'Any' } : HASH_TYPE), bytes });
  }
  return writer.finish();
}

export const callerFunctions: HostFunctions = {
  get_caller(host, sizeOut): number {
    if (host.buffer) return BUFFER_FULL;
    return host.give({ type: HASH_TYPE, bytes: hexToBytes(host.run.account.hash) }, sizeOut, 8);
  },

  load_call_stack(host, countOut, sizeOut): number {
    if (host.buffer) return BUFFER_FULL;
    const items = callers(host).map((caller) =>
      hexToBytes('account' in caller ? `00${caller.account}` : `02${caller.package}${caller.contract}`),
    );
    return giveList(host, items, countOut, sizeOut, { name: 'Any' });
  },

  load_caller_information(host, which, countOut, sizeOut): number {
    if (host.buffer) return BUFFER_FULL;
    const all = callers(host);
    const chosen = [all.slice(0, 1), all.slice(-2, -1), all][which];
    if (!chosen) stopIfNewer(host.run, 'a fact about its callers');
    if (!chosen) return api('InvalidCallerInfoRequest');
    if (chosen.length === 0) return api('Unhandled');
    return giveList(host, chosen.map(callerInformation), countOut, sizeOut, { name: 'Any' });
  },

  load_authorization_keys(host, countOut, sizeOut): number {
    if (host.buffer) return BUFFER_FULL;
    host.run.trace.dependsOn.add('signers');
    return giveList(host, host.run.signers.map(hexToBytes), countOut, sizeOut);
  },
};
