import { bytesToHex } from '@noble/hashes/utils.js';
import { parse } from 'smol-toml';
import { rulesOf } from '../../dry-run/trusted/chain-rules.ts';
import { prepareModule } from '../../dry-run/wasm/prepare.ts';
import { stripModule } from '../../dry-run/wasm/strip.ts';
import { entryPointsOf } from '../contracts/interfaces.ts';
import { MODULES } from '../contracts/modules.ts';
import { CHAINSPEC } from './blocks.ts';
import { codeHashOf, type SampleChain } from './chain.ts';

const KINDS = [
  'cep18',
  'cep47',
  'cep78',
  'cep85',
  'cep95',
  'wrapped',
  'exchange',
  'market',
  'keys',
  'rewards',
  'staking',
  'names',
] as const;

type Kind = (typeof KINDS)[number];

const stored = new Map<Kind, string>();

/** In hex, as a node stores it at an install: metered, and cut down to its entry points. */
export function storedCode(kind: Kind): string {
  if (!stored.has(kind)) {
    const module = prepareModule(MODULES[kind], rulesOf(parse(CHAINSPEC, { integersAsBigInt: true })));
    stored.set(kind, bytesToHex(stripModule(module, new Set(entryPointsOf(kind).map(({ name }) => name)))));
  }
  return stored.get(kind) as string;
}

export function addCode(chain: SampleChain): void {
  for (const kind of KINDS) {
    chain.state.set(`hash-${codeHashOf(kind)}`, () => ({ ContractWasm: { bytes: storedCode(kind) } }));
  }
}
