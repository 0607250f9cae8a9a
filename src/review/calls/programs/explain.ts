import type { Section } from '../../../model/review.ts';
import { formatCspr } from '../../../text/amount.ts';
import { excerpt } from '../../../text/visible.ts';
import { type Inputs, motesOf } from '../../draft/arguments.ts';
import type { Clue, Outlay } from '../../draft/clue.ts';
import type { DraftField, Part } from '../../draft/draft.ts';
import { capitalised, listed } from '../../words/wording.ts';
import { type Ability, type CodeReading, readCode } from './abilities.ts';

export interface ExplainedCode extends Part {
  reading: CodeReading;
  headline: string;
  outlays?: Outlay[];
}

interface Words {
  action: string;
  note?: string;
}

const WORDS: Record<Exclude<Ability, 'move-cspr'>, Words> = {
  'manage-keys': {
    action: 'change who controls the account',
    note: 'It can add and remove the keys that sign for the account, yours included.',
  },
  'call-contracts': {
    action: 'call any contract as the account',
    note: 'That includes moving its tokens and NFTs, and staking or destroying its CSPR. A called contract may do more.',
  },
  install: { action: 'install or upgrade contracts' },
  'user-groups': {
    action: 'change who may call the account’s contracts',
    note: 'A contract’s user groups decide who may use its restricted entry points.',
  },
  'named-keys': {
    action: 'change the account’s named keys',
    note: 'These are the names under which the account saves contracts and data.',
  },
};

/** Of the abilities in a headline. The first is named whatever its length. */
const HEADLINE_ROOM = 90;
/** Longer than the name of any host function. */
const MAX_IMPORT_LENGTH = 100;

/** `amount` caps transfers from the main purse. The mint's `burn` ignores it, and each delegation gets it anew. */
function csprWords(limit: bigint | undefined, canCall: boolean): Words {
  if (canCall) {
    const note =
      'No amount caps code that can call contracts: it can stake or destroy more than the request states.';
    return { action: limit ? `move ${formatCspr(limit)} or more` : 'move CSPR', note };
  }
  if (limit === undefined) {
    return { action: 'move CSPR', note: 'The request states no amount for the account’s main balance.' };
  }
  const note = 'The limit does not cover any other purse of the account.';
  return limit === 0n
    ? {
        action: 'move CSPR from outside the main balance',
        note: `It may take 0 CSPR from the main balance. ${note}`,
      }
    : { action: `move up to ${formatCspr(limit)} from the main balance`, note };
}

function headlineOf({ unreadable, unknown }: CodeReading, actions: string[]): string {
  if (unreadable) return 'Run a program that cannot be read';
  const named = actions.filter(
    (_, index) => index === 0 || listed(actions.slice(0, index + 1)).length <= HEADLINE_ROOM,
  );
  if (named.length === 0) return 'Run a program as the account';
  if (named.length < actions.length || unknown.length > 0) named.push('more');
  return `Run a program that can ${listed(named)}`;
}

/** The auction takes CSPR itself, so code that can call it needs no import to spend an `amount`. */
function abilitiesWith({ abilities }: CodeReading, limit: bigint | undefined): Ability[] {
  if (!limit || abilities.includes('move-cspr')) return abilities;
  return abilities.flatMap((ability) =>
    ability === 'call-contracts' ? (['move-cspr', ability] as const) : ability,
  );
}

/** What code is able to do, in plain words. */
export function explainCode(code: Uint8Array, inputs: Inputs, role: 'session' | 'payment'): ExplainedCode {
  const section: Section = role === 'session' ? 'code' : 'payment';
  const reading = readCode(code);
  const limit = motesOf(inputs);
  const fields: DraftField[] = [];
  const clues: Clue[] = [];
  let outlays: Outlay[] | undefined;
  const actions = abilitiesWith(reading, limit).map((ability) => {
    const { action, note } =
      ability === 'move-cspr'
        ? csprWords(limit, reading.abilities.includes('call-contracts'))
        : WORDS[ability];
    const field: DraftField = {
      section,
      label: 'It can',
      value: capitalised(action),
      ...(note && { note }),
    };
    fields.push(field);
    if (ability === 'manage-keys') clues.push({ kind: 'key-change', rows: [field] });
    if (ability === 'move-cspr' && role === 'session' && limit) {
      clues.push({ kind: 'spend', asset: 'cspr', amount: limit, rows: [field] });
      outlays = [{ asset: 'cspr', amount: limit }];
    }
    return action;
  });
  if (reading.unknown.length > 0) {
    const value = reading.unknown.map((name) => excerpt(name, MAX_IMPORT_LENGTH)).join(', ');
    fields.push({
      section,
      label: 'Unknown imports',
      value,
      note: 'Plainsign does not know what these let the program do.',
    });
  } else if (reading.unreadable) {
    const note = `The program cannot be read: ${reading.unreadable}.`;
    fields.push({ section, label: 'It can', value: 'Do anything, as far as Plainsign can tell', note });
    clues.push({ kind: 'unreadable-code', problem: reading.unreadable, rows: fields });
  } else if (fields.length === 0) {
    const note =
      'It asks for no way to change keys, move CSPR or call contracts. That does not prove it harmless.';
    fields.push({ section, label: 'It can', value: 'Read and write stored data, at most', note });
  }
  return { reading, fields, clues, outlays, headline: headlineOf(reading, actions) };
}
