import { ByteWriter } from '../../casper/byte-writer.ts';
import { Failure } from '../stops.ts';
import type { Host, HostProcedures } from './host.ts';

const SESSION_PHASE = 2;

function blockInfo(host: Host, field: number, out: number): void {
  const { job, trace } = host.run;
  const { parent } = job;
  const writer = new ByteWriter();
  if (field <= 3) trace.dependsOn.add(field === 0 ? 'time' : 'block');
  if (field <= 1) writer.u64(field === 0 ? job.time : parent.height + 1);
  else if (field <= 3) writer.hex(field === 2 ? parent.hash : parent.stateRootHash);
  else if (field === 4) for (const part of parent.protocolVersion.split('.')) writer.u32(Number(part));
  // Addressable entities are off, or there would be no run.
  else if (field === 5) writer.u8(0);
  else
    throw new Failure(
      'The imputed operation is invalid',
      'The code asks for a fact that blocks do not have.',
    );
  host.set(out, writer.finish());
}

export const blockFacts: HostProcedures = {
  get_phase: (host, out) => host.set(out, Uint8Array.of(SESSION_PHASE)),
  get_blocktime: (host, out) => blockInfo(host, 0, out),
  get_block_info: (host, field, out) => blockInfo(host, field, out),
};
