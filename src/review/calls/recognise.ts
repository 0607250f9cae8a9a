import { KNOWN_CHAINS } from '../../casper/chains.ts';
import type { Call } from '../../casper/transaction.ts';
import type { Section } from '../../model/review.ts';
import { inQuotes } from '../../text/in-quotes.ts';
import type { Inputs } from '../arguments.ts';
import { networkOf } from '../context.ts';
import { type Clue, cluesOf } from '../draft.ts';
import { contractWords } from '../names.ts';
import type { Scene } from '../scene.ts';
import { isKeysContract, keyFields, SET_ASSOCIATED_KEYS } from './associated-keys.ts';
import { MINT_CALLS } from './native.ts';
import { fieldsOf, match, type Shape } from './shape.ts';
import { STAKING_CALLS } from './staking.ts';
import { type Recognition, recipientsOf, recogniseStandard } from './standards.ts';

type Recognised = Recognition & { action: string };

function shapeNamed(shapes: Shape[], name: string): Shape | undefined {
  return shapes.find(({ names }) => names.includes(name));
}

/** `maybe` for an alias, a package, or a chain whose auction contract is not known. */
export function callsAuction({ contract, chainName = '', context }: Scene): 'yes' | 'no' | 'maybe' {
  const auction =
    KNOWN_CHAINS.get(chainName)?.auctionContract ?? networkOf(chainName, context)?.auctionContract;
  if (!auction || contract?.kind !== 'contract-hash') return 'maybe';
  return contract.hash === auction.toLowerCase() ? 'yes' : 'no';
}

/** The network's own calls, whose meaning is certain and whose arguments are required. */
function systemCall(shape: Shape, name: string, inputs: Inputs, scene: Scene, section: Section): Recognised {
  const matched = match(shape, inputs, scene);
  const { meaning, problems } = matched;
  const fields = fieldsOf(matched, inputs, scene, section);
  const clues = [...problems, ...(meaning?.clues ?? [])];
  if (meaning?.action && problems.length === 0)
    return { action: meaning.action, fields, clues, recipients: recipientsOf(meaning) };
  return { action: `make a ${inQuotes(name)} call with missing or mistyped details`, fields, clues };
}

function nativeCall({ entryPoint }: Call, inputs: Inputs, scene: Scene, section: Section): Recognised {
  const { kind, name } = entryPoint;
  const shape = kind === 'built-in' && (shapeNamed(MINT_CALLS, name) ?? shapeNamed(STAKING_CALLS, name));
  if (shape) return systemCall(shape, name, inputs, scene, section);
  return {
    action: `ask the network for ${inQuotes(name)}, which is not one of its own calls`,
    fields: [],
    clues: [],
  };
}

function storedCall({ entryPoint }: Call, inputs: Inputs, scene: Scene, section: Section): Recognised {
  const { kind, name } = entryPoint;
  const generic = `call ${inQuotes(name)} on ${contractWords(scene)}`;
  if (kind === 'built-in') return { action: generic, fields: [], clues: [] };
  if (name === SET_ASSOCIATED_KEYS) {
    const action = isKeysContract(scene) ? 'change which keys control the account' : generic;
    const fields = keyFields(inputs, scene, section);
    return { action, fields, clues: [{ kind: 'key-change', rows: fields.filter(({ subject }) => subject) }] };
  }
  const staking = name === name.toLowerCase() ? shapeNamed(STAKING_CALLS, name) : undefined;
  if (staking) {
    const isAuction = callsAuction(scene);
    if (isAuction === 'yes') return systemCall(staking, name, inputs, scene, section);
    const possible: Clue[] =
      isAuction === 'maybe' ? (match(staking, inputs, scene).meaning?.clues ?? []) : [];
    return { action: generic, fields: [], clues: cluesOf(possible, 'bid-handover') };
  }
  const recognition = recogniseStandard('calls', name, inputs, scene, section);
  return { ...recognition, action: recognition.action ?? generic };
}

/** What a native or stored call asks for. A call that is not recognised gets an honest generic action. */
export function recognise(call: Call, inputs: Inputs, scene: Scene, section: Section): Recognised {
  return (call.target.kind === 'native' ? nativeCall : storedCall)(call, inputs, scene, section);
}
