// Puts the same JSON before casper-types and before Plainsign's codec.
import { spawnSync } from 'node:child_process';
import { clTypeFromJson } from '../../../src/casper/cl-type.ts';
import { decodeClValue } from '../../../src/casper/cl-value.ts';
import { readTransaction } from '../../../src/casper/read-transaction.ts';
import { Refusal } from '../../../src/casper/refusal.ts';
import { bridgeProgram } from '../network/tools.ts';
import { Dice } from './dice.ts';
import { mutated } from './mutate.ts';
import { anyRequest } from './requests.ts';

const MAX_JUDGE_KIB = 1_000_000;

/** casper-types would spell out each of a billion items that take no bytes, and run out of memory. */
function holdsEndlessList(json) {
  if (typeof json !== 'object' || json === null) return false;
  if (!('cl_type' in json)) return Object.values(json).some(holdsEndlessList);
  try {
    decodeClValue(clTypeFromJson(json.cl_type), Buffer.from(json.bytes, 'hex'));
    return false;
  } catch (error) {
    return /zero-size/.test(error.message);
  }
}

/** For each request `{ hash, bodyHash, isIntact, written }`, or `{ error }`. */
export function judge(requests) {
  const input = requests.map((json) => JSON.stringify(holdsEndlessList(json) ? null : json)).join('\n');
  const options = { input, maxBuffer: 2 ** 30, encoding: 'utf8' } as const;
  const command = ['-c', `ulimit -v ${MAX_JUDGE_KIB}; exec "$0" judge`, bridgeProgram()];
  const { stdout, stderr, status, signal } = spawnSync('sh', command, options);
  const lines = stdout.split('\n').slice(0, -1);
  if (status !== 0)
    throw new Error(
      `The judge ended (${signal ?? status}) ${stderr} at ${JSON.stringify(requests[lines.length])}`,
    );
  return lines.map((line) => JSON.parse(line));
}

/** The requests with the hashes that casper-types computes, where it can read them. */
function sealed(requests) {
  return judge(requests).map(({ hash, bodyHash }, index) => {
    if (!hash) return requests[index];
    const [[format, request]] = Object.entries(structuredClone(requests[index]));
    // What a mutation did to the spelling of a right hash stays.
    if (String(request.hash).toLowerCase() !== hash) request.hash = hash;
    if (bodyHash) request.header[Array.isArray(request.header) ? 4 : 'body_hash'] = bodyHash;
    return { [format]: request };
  });
}

function ours(json) {
  try {
    return { transaction: readTransaction(JSON.stringify(json)) };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { refusal: error };
  }
}

/** For each seed a request, a mutation of it under the old hash, and another mutation hashed anew. */
export function compare(seeds) {
  const dice = seeds.map((seed) => new Dice(seed));
  const generated = sealed(dice.map(anyRequest));
  const mutate = () => generated.map((json, index) => mutated(dice[index], json));
  const [tampered, reworked] = [mutate(), mutate()];
  const resealed = sealed(reworked.map(({ json }) => json));
  const cases = seeds.flatMap((seed, index) => [
    { seed, json: generated[index] },
    { seed, ...tampered[index] },
    { seed, json: resealed[index], change: reworked[index].change },
  ]);
  const verdicts = judge(cases.map(({ json }) => json));
  return cases
    .map((one, index) => ({ ...one, theirs: verdicts[index], ...ours(one.json) }))
    .filter(({ json }) => !holdsEndlessList(json));
}
