import type { Call } from '../../casper/transaction.ts';
import type { Section } from '../../model/review.ts';
import { changesRoles } from '../../model/role-calls.ts';
import { inQuotes } from '../../text/in-quotes.ts';
import type { Inputs } from '../draft/arguments.ts';
import type { Scene } from '../scene/scene.ts';
import { contractWords } from '../words/names.ts';
import { fieldsOf, type Match, match } from './match.ts';
import { paymentsOf, type Recognition, recogniseStandard } from './recognise-standard.ts';
import type { Shape } from './shape.ts';
import { isKeysContract, keyFields, SET_ASSOCIATED_KEYS } from './system/associated-keys.ts';
import { MINT_CALLS } from './system/native.ts';
import { STAKING_CALLS } from './system/staking.ts';
import { callsSystem, isSystemCall, type SystemContract } from './system/system-contracts.ts';

export type Recognised = Recognition & { action: string };

const NATIVE_CALLS = [...MINT_CALLS, ...STAKING_CALLS];
const SYSTEM_CALLS: [SystemContract, Shape[]][] = [
  ['mint', MINT_CALLS],
  ['auction', STAKING_CALLS],
];

/** The first shape of that name that fits, or else the first. */
function bestMatch(shapes: Shape[], name: string, inputs: Inputs, scene: Scene): Match | undefined {
  const matches = shapes
    .filter(({ names }) => names.includes(name))
    .map((shape) => match(shape, inputs, scene));
  return matches.find(({ problems }) => problems.length === 0) ?? matches[0];
}

/** The network's own calls, whose meaning is certain and whose arguments are required. */
function systemCall(
  matched: Match,
  name: string,
  inputs: Inputs,
  scene: Scene,
  section: Section,
): Recognised {
  const { meaning, problems } = matched;
  const fields = fieldsOf(matched, inputs, scene, section);
  const clues = [...problems, ...(meaning?.clues ?? [])];
  if (meaning?.action && problems.length === 0) {
    return {
      action: meaning.action,
      bareAction: meaning.action,
      fields,
      clues,
      ...paymentsOf(meaning, scene),
    };
  }
  return { action: `make a ${inQuotes(name)} call with missing or mistyped details`, fields, clues };
}

function nativeCall({ entryPoint }: Call, inputs: Inputs, scene: Scene, section: Section): Recognised {
  const { kind, name } = entryPoint;
  const matched = kind === 'built-in' && bestMatch(NATIVE_CALLS, name, inputs, scene);
  if (matched) return systemCall(matched, name, inputs, scene, section);
  return {
    action: `ask the network for ${inQuotes(name)}, which is not one of its own calls`,
    fields: [],
    clues: [],
  };
}

function storedCall({ entryPoint }: Call, inputs: Inputs, scene: Scene, section: Section): Recognised {
  const { kind, name } = entryPoint;
  const generic: Recognised = {
    action: `call ${inQuotes(name)} on ${contractWords(scene)}`,
    fields: [],
    clues: [],
  };
  if (kind === 'built-in') return generic;
  if (name === SET_ASSOCIATED_KEYS) {
    const action = isKeysContract(scene) ? 'change which keys control the account' : generic.action;
    const fields = keyFields(inputs, scene, section);
    return { action, fields, clues: [{ kind: 'key-change', rows: fields.filter(({ subject }) => subject) }] };
  }
  const standard = (): Recognition => recogniseStandard('calls', name, inputs, scene, section);
  for (const [which, shapes] of SYSTEM_CALLS) {
    const verdict = callsSystem(which, scene);
    if (verdict === 'no' || name !== name.toLowerCase()) continue;
    const matched = bestMatch(shapes, name, inputs, scene);
    if (matched && verdict === 'yes') return systemCall(matched, name, inputs, scene, section);
    if (!matched || (!matched.meaning && verdict === 'maybe')) continue;
    // It may be the system's contract or any other, so the risks of both stand, whatever a node says.
    const mayBe = matched.meaning?.clues ?? [];
    const call =
      verdict === 'looked-up'
        ? systemCall(matched, name, inputs, scene, section)
        : { ...generic, clues: mayBe.filter(({ kind }) => kind === 'bid-handover' || kind === 'burn') };
    return { ...call, clues: call.clues.concat(standard().clues), mayBe };
  }
  // The system's contracts follow no token standard.
  if (SYSTEM_CALLS.some(([which]) => callsSystem(which, scene) === 'yes')) return generic;
  const recognition = standard();
  if (isSystemCall(scene)) return { ...generic, clues: recognition.clues };
  return { ...recognition, action: recognition.action ?? generic.action };
}

/** What a native or stored call asks for. A call that is not recognised gets an honest generic action. */
export function recognise(call: Call, inputs: Inputs, scene: Scene, section: Section): Recognised {
  if (call.target.kind === 'native') return nativeCall(call, inputs, scene, section);
  const recognised = storedCall(call, inputs, scene, section);
  if (!changesRoles(call.entryPoint.name)) return recognised;
  return { ...recognised, clues: [...recognised.clues, { kind: 'role-call', rows: [] }] };
}
