import { api } from '../engine/codes.ts';
import type { Returned } from '../engine/frame.ts';
import { reverted } from '../engine/revert.ts';
import { Failure, Unknown } from '../stops.ts';
import { argument, readString, readValue, tryParse, type Value } from '../values/bytes.ts';
import { urefsIn } from '../values/urefs.ts';
import { type Host, type HostFunctions, type HostProcedures, OK } from './host.ts';

/** Thrown by `ret`, to leave the code from any depth. */
export class Return implements Returned {
  readonly value: Value;
  readonly urefs: string[];

  constructor(value: Value, urefs: string[]) {
    this.value = value;
    this.urefs = urefs;
  }
}

const lenient = new TextDecoder('utf-8', { ignoreBOM: true });

function namedArgument(host: Host, name: number, nameSize: number): Value | undefined {
  return argument(host.frame.args, lenient.decode(host.bytes(name, nameSize)));
}

export const endings: HostProcedures = {
  revert({ frame, run }, code): void {
    const running = frame.stack.at(-1);
    const contract = running && run.state.peek(`hash-${running.contract}`);
    throw reverted(code, contract?.kind === 'Contract' ? contract : undefined, frame.args);
  },

  ret(host, pointer, size): void {
    const value = tryParse(host.bytes(pointer, size), readValue);
    if (!value) throw new Failure('Expected return value', 'The code returns something that is not a value.');
    const urefs = urefsIn(value, host.run.protocol);
    for (const uref of urefs) host.frame.validate(uref);
    throw new Return(value, urefs);
  },
};

export const inputs: HostFunctions = {
  get_named_arg_size(host, name, nameSize, out): number {
    const value = namedArgument(host, name, nameSize);
    if (!value) return api('MissingArgument');
    host.setU32(out, value.bytes.length);
    return OK;
  },

  get_named_arg(host, name, nameSize, out, capacity): number {
    const value = namedArgument(host, name, nameSize);
    if (!value) return api('MissingArgument');
    if (capacity < value.bytes.length) return api('OutOfMemory');
    // This crashes a node of 2.2.0, and 2.2.2 is thought to allow it.
    if (capacity > value.bytes.length)
      throw new Unknown('The code asks for more of an argument than there is.');
    host.set(out, value.bytes);
    return OK;
  },

  read_host_buffer(host, out, capacity, sizeOut): number {
    const value = host.buffer;
    host.buffer = undefined;
    if (!value) return api('HostBufferEmpty');
    if (value.bytes.length > capacity) return api('BufferTooSmall');
    host.set(out, value.bytes);
    host.setU32(sizeOut, value.bytes.length);
    return OK;
  },
};

export const logging: HostProcedures = {
  print: (host, pointer, size) => void host.get(readString, pointer, size),
};
