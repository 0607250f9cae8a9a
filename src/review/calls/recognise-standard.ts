import type { TokenStandard } from '../../model/facts.ts';
import type { Section } from '../../model/review.ts';
import type { Inputs } from '../draft/arguments.ts';
import { type Clue, cluesOf, type Outlay } from '../draft/clue.ts';
import type { Part } from '../draft/draft.ts';
import type { Address } from '../scene/address.ts';
import { found } from '../scene/context.ts';
import type { Scene } from '../scene/scene.ts';
import { contractWords, isPayer } from '../words/names.ts';
import { DAPPS } from './dapps/index.ts';
import { guessCallClues } from './guess-by-names.ts';
import { collectionWords, itemName } from './items.ts';
import { fieldsOf, type Match, match } from './match.ts';
import { callsOwnContract, type Family, type Meaning } from './shape.ts';
import { CEP_18 } from './standards/cep18.ts';
import { CEP_47 } from './standards/cep47.ts';
import { CEP_78 } from './standards/cep78.ts';
import { CEP_85 } from './standards/cep85.ts';
import { CEP_95 } from './standards/cep95.ts';
import { CEP_2612 } from './standards/cep2612.ts';
import { CEP_3009 } from './standards/cep3009.ts';
import { PERMIT_2 } from './standards/permit2.ts';
import { SIGNED_TRANSFERS } from './standards/signed-transfers.ts';

const STANDARDS = [CEP_18, CEP_2612, CEP_3009, CEP_47, CEP_78, CEP_85, CEP_95, SIGNED_TRANSFERS, PERMIT_2];

export const FAMILIES: Family[] = [...STANDARDS, ...DAPPS];

export interface Recognition extends Part {
  /** Absent when the call stays generic. Its clues count all the same. */
  action?: string;
  /** The action without "ask contract … to", for a sentence that hedges in its own way. */
  bareAction?: string;
  standard?: TokenStandard;
  recipients?: Address[];
  /** Absent when the action names no amount. */
  outlays?: Outlay[];
  /** The action says what the attached CSPR is for. */
  usesAttached?: boolean;
  /** The clues that the call would have on a system contract, which a look-up may yet show it to be. */
  mayBe?: Clue[];
}

/** Whom a meaning's sentence says is paid, and what it says may leave the account. */
export function paymentsOf(meaning: Meaning, scene: Scene): Pick<Recognition, 'recipients' | 'outlays'> {
  const { clues = [], outlays } = meaning;
  const spent = cluesOf(clues, 'spend')
    .filter(({ holder }) => !holder || isPayer(holder, scene))
    .map(({ asset, amount }): Outlay => ({ asset: asset === 'cspr' ? asset : 'token', amount }));
  return {
    recipients: cluesOf(clues, 'payment').map(({ to }) => to),
    outlays: outlays === null ? undefined : (outlays ?? spent),
  };
}

function covers(chosen: Match, rival: Match): boolean {
  return [...rival.used].every((input) => chosen.used.has(input));
}

/** Whether the action already says which contract it is about, so that it need not be put as a request to one. */
function standsAlone(
  { action = '', namesItsToken }: Meaning,
  family: Family,
  part: Part,
  scene: Scene,
): boolean {
  if (found(scene.context.facts?.contract)?.value.entryPoint?.runsAs === 'account') return false;
  if (namesItsToken || (scene.dapp?.name && callsOwnContract(family, scene))) return true;
  const { token } = scene;
  const names = [
    token?.decimals !== undefined && token.unit,
    collectionWords(token).trim(),
    ...part.fields.map(({ subject }) => subject?.kind === 'item' && itemName(subject.tokenId, scene)),
  ];
  return STANDARDS.includes(family) && names.some((name) => name && action.includes(name));
}

/**
 * The request does not say which standard the contract follows. So every shape that a contract could read
 * gives its clues, and a headline is given only by one that leaves no argument for another to read.
 */
export function recogniseStandard(
  table: 'calls' | 'typedData',
  name: string,
  inputs: Inputs,
  scene: Scene,
  section: Section,
): Recognition {
  const tried = FAMILIES.flatMap((family) =>
    (table === 'calls' ? family.calls : (family.typedData?.(name, inputs) ?? []))
      .filter(({ names }) => names.includes(name))
      .map((shape) => ({ ...match(shape, inputs, scene), family })),
  );
  const matches = tried.filter(
    ({ shape, meaning, used }) => meaning && (used.size > 0 || Object.keys(shape.params).length === 0),
  );
  const chosen = matches.find(
    (each) =>
      each.problems.length === 0 &&
      each.meaning?.action &&
      (!scene.attached || each.used.has(scene.attached)) &&
      matches.every((rival) => covers(each, rival)),
  );
  // The chosen shape's clues come first, so that a risk is worded as the headline is.
  const partial = tried.filter(({ meaning }) => !meaning);
  const clues = [...new Set([chosen, ...matches, ...partial])].flatMap((each) => each?.clues ?? []);
  if (!chosen?.meaning?.action) {
    return {
      fields: [],
      clues: clues.concat(table === 'calls' ? guessCallClues(name, [...inputs.values()]) : []),
      standard: matches.find(({ meaning }) => meaning?.action)?.family.standard,
    };
  }
  const { meaning, family } = chosen;
  const part = { fields: fieldsOf(chosen, inputs, scene, section), clues };
  const isAlone = standsAlone(meaning, family, part, scene);
  return {
    action: isAlone ? meaning.action : `ask ${contractWords(scene)} to ${meaning.action}`,
    bareAction: meaning.action,
    usesAttached: scene.attached !== undefined,
    standard: family.standard,
    ...part,
    ...paymentsOf(meaning, scene),
  };
}
