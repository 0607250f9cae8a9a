// One small module makes any list of host calls, which it reads from its memory. Every status and every output goes
// into a log, which it stores at the end. So two engines that make the same writes have answered every call alike.
import { HOST_FUNCTIONS } from '../../../src/dry-run/host/table.ts';
import { argumentsHex, cl, le } from '../../support/requests.ts';
import { compileWat } from '../support/wat.ts';

const FUNCTIONS = [...HOST_FUNCTIONS.values()];
export const FUNCTION_NAMES = FUNCTIONS.map(({ name }) => name);

/** The number of the step that is running is kept at address 0. */
export const STEP_ADDRESS = 0;
const [SCRATCH, IMAGE, LOG] = [16, 128, 0x50000];
export const MEMORY_END = 0x70000;
const [COPY, END] = [FUNCTIONS.length, FUNCTIONS.length + 1];
const LOG_MARK = 'f022f022';

/** An instruction is words: what to do, its step, where its status goes, and its parameters. */
function interpreter() {
  const word = (index) => `(i32.load offset=${4 * index} (local.get $at))`;
  const next = (words) => `(local.set $at (i32.add (local.get $at) (i32.const ${4 * words}))) (br $next)`;
  const cases = FUNCTIONS.map(({ name, act, hasResult }) => {
    const call = `(call $${name} ${Array.from({ length: act.length - 1 }, (_, index) => word(3 + index)).join(' ')})`;
    return `${hasResult ? `(i32.store ${word(2)} ${call})` : call} ${next(2 + act.length)}`;
  });
  cases.push(`(call $copy ${word(3)} ${word(4)} ${word(5)}) ${next(6)}`, 'return');
  const imports = FUNCTIONS.map(
    ({ name, act, hasResult }) =>
      `(import "env" "casper_${name}" (func $${name} (param ${'i32 '.repeat(act.length - 1)}) ${hasResult ? '(result i32)' : ''}))`,
  );
  return compileWat(`(module ${imports.join('\n')}
    (memory ${MEMORY_END / 65_536})
    (func $copy (param $to i32) (param $from i32) (param $left i32)
      (loop $byte
        (local.set $left (i32.sub (local.get $left) (i32.const 1)))
        (i32.store8 (i32.add (local.get $to) (local.get $left)) (i32.load8_u (i32.add (local.get $from) (local.get $left))))
        (br_if $byte (local.get $left))))
    (func $call (export "call") (local $at i32)
      (local.set $at (i32.load (i32.const ${IMAGE})))
      (loop $next
        (i32.store (i32.const ${STEP_ADDRESS}) ${word(1)})
        ${'block '.repeat(cases.length)}
        (br_table ${cases.map((_, index) => index).join(' ')} ${word(0)})
        ${cases.map((body) => `end ${body}`).join('\n')}))
    (func (export "run") (export "run_as_caller") (export "members") (export "template") (export "factory")
      (i32.store8 (i32.const ${SCRATCH}) (i32.const ${'$'.charCodeAt(0)}))
      (drop (call $get_named_arg_size (i32.const ${SCRATCH}) (i32.const 1) (i32.const ${SCRATCH + 4})))
      (drop (call $get_named_arg (i32.const ${SCRATCH}) (i32.const 1) (i32.const ${IMAGE}) (i32.load (i32.const ${SCRATCH + 4}))))
      (call $call)))`);
}

const INTERPRETER = interpreter();

/** In five bytes, which is allowed for any number. */
const leb = (number) =>
  [0, 1, 2, 3, 4].map((at) => le(((number >>> (7 * at)) & 0x7f) | (at < 4 ? 0x80 : 0), 1)).join('');

// A call is its function's name and its parameters. Hex stands for a pointer and a length, and these for the rest.

/** A pointer to bytes of the log. Later calls of the script can find them by `name`. */
export const out = (size, name?) => ({ out: size, name });
/** The same, and its length. */
export const room = (size, name?) => ({ out: size, name, withLength: true });
/** The same, with the length that an earlier call wrote under `name`. */
export const measured = (size, name) => ({ out: size, withLength: true, lengthFrom: name });
/** A pointer and a length. `hex` is placed, and an earlier output of `size` bytes is copied over it at `offset`. */
export const filled = (hex, offset, name, size) => ({ hex, offset, from: name, size });
/** The arguments with which the stored module makes these calls. */
export const nested = (calls, args = {}) => ({ calls, args });
/** For an output that is not compared. */
export const UNLOGGED = SCRATCH + 16;

const wordHex = (number) => {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32LE(number >>> 0);
  return bytes.toString('hex');
};

/** `logs` gets, for this script and those nested in it, where each call's answers are. */
function imageOf(calls, logs) {
  const slots = [];
  const header = `${LOG_MARK}${wordHex(logs.push(slots) - 1)}`;
  const outputs = new Map();
  const words = [];
  /** The positions of words that hold another's position, until its address is known. */
  const patches = [];
  let inputs = '';
  let logSize = header.length / 2;
  function place(hex) {
    inputs += hex;
    return [IMAGE + 4 + (inputs.length - hex.length) / 2, hex.length / 2];
  }
  function reserve(size) {
    logSize += size;
    return LOG + logSize - size;
  }
  const copy = (to, from, size) => words.push(COPY, 0, 0, to, from, size);
  function numbersOf(parameter, step) {
    if (typeof parameter === 'string') return place(parameter);
    if (typeof parameter === 'number' || Array.isArray(parameter)) return parameter;
    if (parameter.calls) {
      const script = imageOf(
        parameter.calls.map((call) => ({ step, call })),
        logs,
      );
      return place(argumentsHex({ $: cl.raw('Any', script), ...parameter.args }));
    }
    if (parameter.from) {
      const placed = place(parameter.hex);
      copy(placed[0] + parameter.offset, outputs.get(parameter.from), parameter.size);
      return placed;
    }
    const pointer = reserve(parameter.out);
    outputs.set(parameter.name, pointer);
    return parameter.withLength ? [pointer, parameter.out] : pointer;
  }
  for (const { step, call } of calls) {
    const [name, ...parameters] = call;
    const [index, start] = [FUNCTION_NAMES.indexOf(name), logSize];
    const status = reserve(4);
    const numbers = parameters.flatMap((parameter) => numbersOf(parameter, step));
    if (numbers.length !== FUNCTIONS[index]?.act.length - 1)
      throw new Error(`${name} has ${numbers.length} parameters.`);
    const last = parameters.at(-1);
    // It is written over the instruction's last word, which follows the copy's six.
    if (last?.lengthFrom)
      patches.push(copy(words.length + 8 + numbers.length, outputs.get(last.lengthFrom), 4) - 3);
    words.push(index, step, status, ...numbers);
    slots.push({ step, name, start, end: logSize });
  }
  // The log becomes a value of type Any.
  copy(LOG - 4, ...place(wordHex(logSize) + header));
  copy(LOG + logSize, ...place('15'));
  words.push(FUNCTION_NAMES.indexOf('new_uref'), -1, SCRATCH, UNLOGGED, LOG - 4, logSize + 5, END, -1);
  const first = IMAGE + 4 + inputs.length / 2;
  if (first + 4 * words.length >= LOG || LOG + logSize >= MEMORY_END)
    throw new Error('The script is too large.');
  for (const at of patches) words[at] = first + 4 * words[at];
  return wordHex(first) + inputs + words.map(wordHex).join('');
}

/** The entry point that runs a script in each context but the session's own. */
const ENTRY_POINTS = { contract: 'run', caller: 'run_as_caller' };

/** The module that makes the `calls` of each step, in a context: `session`, or one of the stored module `contract`. */
export function programOf(steps, { context = 'session', contract = '', args = {} } = {}) {
  const logs = [];
  let calls = steps.flatMap(({ calls }, step) => calls.map((call) => ({ step, call })));
  if (context !== 'session') {
    const passed = argumentsHex({ $: cl.raw('Any', imageOf(calls, logs)), ...args });
    calls = [
      { step: -1, call: ['call_contract', contract, cl.string(ENTRY_POINTS[context]).bytes, passed, out(4)] },
    ];
  }
  const image = imageOf(calls, logs);
  const data = `010041${leb(IMAGE)}0b${leb(image.length / 2)}${image}`;
  return { code: `${INTERPRETER}0b${leb(data.length / 2)}${data}`, logs };
}

/** For each call whose log is among the written values: its step, its name, and its status and outputs in hex. */
export function answersIn(writes, logs) {
  return [...writes.values()].flatMap((value) => {
    const hex = value?.CLValue?.bytes;
    if (!hex?.startsWith(LOG_MARK)) return [];
    const slots = logs[Buffer.from(hex.slice(8, 16), 'hex').readUInt32LE()];
    return slots.map(({ step, name, start, end }) => ({ step, name, answer: hex.slice(2 * start, 2 * end) }));
  });
}
