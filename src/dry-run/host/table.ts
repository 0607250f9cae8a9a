import { interpreterError } from '../engine/failures.ts';
import type { Run } from '../engine/run.ts';
import { Unavailable } from '../stops.ts';
import { accountKeys } from './account-keys.ts';
import { blockFacts } from './block.ts';
import { callerFunctions } from './callers.ts';
import { calls } from './calls.ts';
import { endings, inputs, logging } from './control.ts';
import { cryptography } from './cryptography.ts';
import { dictionaries } from './dictionaries.ts';
import { groups } from './groups.ts';
import type { Host } from './host.ts';
import { installs } from './installs.ts';
import { messages } from './messages.ts';
import { keyChanges, keyLookups } from './named-keys.ts';
import { packageCreation, versionSwitches } from './packages.ts';
import { mainPurse, purses } from './purses.ts';
import { reading } from './reading.ts';
import { writing } from './storage.ts';

export interface HostFunction {
  name: string;
  act: (host: Host, ...parameters: number[]) => unknown;
  hasResult: boolean;
}

// biome-ignore format: two lists
const [WITH_RESULT, WITHOUT] = [
  [accountKeys, callerFunctions, calls, cryptography, dictionaries, groups, inputs, installs, keyLookups, messages, purses, reading, versionSwitches],
  [blockFacts, endings, keyChanges, logging, mainPurse, packageCreation, writing],
];

/** By the name under which code imports it. */
export const HOST_FUNCTIONS: Map<string, HostFunction> = new Map(
  [...WITH_RESULT, ...WITHOUT].flatMap((group, index) =>
    Object.entries(group).map(([name, act]) => [
      `casper_${name}`,
      { name, act, hasResult: index < WITH_RESULT.length },
    ]),
  ),
);

/** The position of the parameter that is a u8, for the functions that have one. */
const BYTE_PARAMETERS: Record<string, number> = {
  add_associated_key: 2,
  update_associated_key: 2,
  set_action_threshold: 1,
  get_block_info: 0,
  load_caller_information: 0,
};

export function checkParameters(name: string, parameters: number[]): void {
  if ((parameters[BYTE_PARAMETERS[name] ?? -1] ?? 0) <= 0xff) return;
  throw interpreterError(
    'trap: Code(UnexpectedSignature)',
    'The code gives the network a number that is too large.',
  );
}

const FIXED_PRICE = 10_000;
const UNLISTED = ['load_call_stack', 'load_caller_information', 'load_authorization_keys'];

/** The chainspec's entry that a call is priced by, and what its weights apply to. */
function pricedAs(name: string, parameters: number[]): [string, number[]] {
  if (name === 'new_dictionary') return ['new_uref', [0, 0, 33]];
  if (name === 'dictionary_read') return ['read_value', parameters];
  if (name === 'dictionary_get' || name === 'dictionary_put') return [name, parameters.slice(2)];
  return [name, name === 'get_block_info' ? [] : parameters];
}

export function priceOf({ rules, messages: sent }: Run, name: string, parameters: number[]): number {
  if (UNLISTED.includes(name)) return FIXED_PRICE;
  const [entry, weighed] = pricedAs(name, parameters);
  const price = rules.hostPrices[entry];
  if (!price) throw new Unavailable(`The node’s chainspec has no price for “${entry}”.`);
  const base = price.cost + (name === 'emit_message' ? sent * rules.pricePerEarlierMessage : 0);
  return price.arguments.reduce((sum, weight, index) => sum + weight * (weighed[index] ?? 0), base);
}
