import type { Section } from '../../model/review.ts';
import { formatCspr } from '../../text/amount.ts';
import { excerpt } from '../../text/visible.ts';
import { type Inputs, motesOf } from '../arguments.ts';
import type { Clue, DraftField, Part } from '../draft.ts';
import { capitalised, listed } from '../wording.ts';
import { type Ability, type CodeReading, readCode } from './abilities.ts';

export interface ExplainedCode extends Part {
  reading: CodeReading;
  headline: string;
}

const WORDS: Record<Ability, { action: string; note?: string }> = {
  'manage-keys': {
    action: 'change who controls the account',
    note: 'It can add and remove the keys that sign for the account, yours included.',
  },
  'move-cspr': { action: 'move CSPR' },
  'call-contracts': {
    action: 'call any contract as the account',
    note: 'That includes moving its tokens and NFTs. A called contract may do more.',
  },
  install: { action: 'install or upgrade contracts' },
  'named-keys': {
    action: 'change the account’s named keys',
    note: 'These are the names under which the account saves contracts and data.',
  },
};

const ABILITIES_IN_HEADLINE = 3;
/** Longer than the name of any host function. */
const MAX_IMPORT_LENGTH = 100;

function wordsFor(ability: Ability, limit: bigint | undefined): { action: string; note?: string } {
  if (ability !== 'move-cspr') return WORDS[ability];
  if (limit === undefined) {
    return { ...WORDS[ability], note: 'The request states no amount for the account’s main balance.' };
  }
  const note = 'The limit does not cover tokens, staked CSPR or any other purse of the account.';
  if (limit === 0n)
    return {
      action: 'move CSPR from outside the main balance',
      note: `It may take 0 CSPR from the main balance. ${note}`,
    };
  return { action: `move up to ${formatCspr(limit)} from the main balance`, note };
}

function headlineOf({ unreadable, unknown }: CodeReading, actions: string[]): string {
  if (unreadable) return 'Run a program that cannot be read';
  const named = actions.slice(0, ABILITIES_IN_HEADLINE);
  if (named.length === 0) return 'Run a program as the account';
  if (named.length < actions.length || unknown.length > 0) named.push('more');
  return `Run a program that can ${listed(named)}`;
}

/** What code is able to do, in plain words. */
export function explainCode(code: Uint8Array, inputs: Inputs, role: 'session' | 'payment'): ExplainedCode {
  const section: Section = role === 'session' ? 'code' : 'payment';
  const reading = readCode(code);
  const limit = motesOf(inputs);
  const fields: DraftField[] = [];
  const clues: Clue[] = [];
  const actions = reading.abilities.map((ability) => {
    const { action, note } = wordsFor(ability, limit);
    const field: DraftField = { section, label: 'It can', value: capitalised(action), ...(note && { note }) };
    fields.push(field);
    if (ability === 'manage-keys') clues.push({ kind: 'key-change', rows: [field] });
    if (ability === 'move-cspr' && role === 'session' && limit !== undefined) {
      clues.push({ kind: 'spend', asset: 'cspr', amount: limit, rows: [field] });
    }
    return action;
  });
  if (reading.unknown.length > 0) {
    const note = 'Plainsign does not know what these let the program do.';
    fields.push({
      section,
      label: 'Unknown imports',
      value: reading.unknown.map((name) => excerpt(name, MAX_IMPORT_LENGTH)).join(', '),
      note,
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
  return { reading, fields, clues, headline: headlineOf(reading, actions) };
}
