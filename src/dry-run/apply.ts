import { execute } from './engine/execute.ts';
import type { Source } from './engine/state.ts';
import { WasmMachine } from './host/machine.ts';
import type { Job } from './job.ts';
import { Failure, Unknown } from './stops.ts';
import { storedFromJson } from './values/from-json.ts';
import type { Stored } from './values/stored.ts';
import { storedToJson } from './values/to-json.ts';

/** From keys to a node's `stored_value`s. A URef's key ends in `-000`. */
export type JsonState = Map<string, unknown>;

const parsed = new WeakMap<object, Stored>();

function sourceOver(state: JsonState): Source {
  function read(key: string): Stored | undefined {
    const json = state.get(key) as object | undefined;
    if (json && !parsed.has(json)) parsed.set(json, storedFromJson(json));
    return json && parsed.get(json);
  }
  return { read, readOr: read, peek: read };
}

/** Runs trusted code over a state in memory and keeps its writes, less the fee: a sample chain is built like this. */
export function applyJob(job: Job, state: JsonState, machine = new WasmMachine()): void {
  try {
    const { run, stop } = execute(job, sourceOver(state), machine);
    if (stop) throw stop;
    for (const [key, { value }] of run.state.writes) {
      if (value) state.set(key, storedToJson(value));
      else state.delete(key);
    }
  } catch (stop) {
    if (stop instanceof Failure) throw new Error(`${stop.reason} ${stop.error}`);
    throw stop instanceof Unknown ? new Error(stop.reason) : stop;
  }
}
