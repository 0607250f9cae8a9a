import type { TokenStandard } from '../../model/facts.ts';
import type { Section } from '../../model/review.ts';
import type { Address } from '../address.ts';
import type { Inputs } from '../arguments.ts';
import { cluesOf, type Part } from '../draft.ts';
import { contractWords } from '../names.ts';
import type { Scene } from '../scene.ts';
import { CEP_18 } from './cep18.ts';
import { CEP_47 } from './cep47.ts';
import { CEP_78 } from './cep78.ts';
import { CEP_85 } from './cep85.ts';
import { CEP_95 } from './cep95.ts';
import { CEP_2612 } from './cep2612.ts';
import { CEP_3009 } from './cep3009.ts';
import { type Family, fieldsOf, type Match, type Meaning, match } from './shape.ts';

export const FAMILIES: Family[] = [CEP_18, CEP_2612, CEP_3009, CEP_47, CEP_78, CEP_85, CEP_95];

export interface Recognition extends Part {
  /** Absent when the call stays generic. Its clues count all the same. */
  action?: string;
  standard?: TokenStandard;
  recipients?: Address[];
}

export function recipientsOf({ clues = [] }: Meaning): Address[] {
  return cluesOf(clues, 'payment').map(({ to }) => to);
}

function covers(chosen: Match, rival: Match): boolean {
  return [...rival.used].every((input) => chosen.used.has(input));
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
  const matches = FAMILIES.flatMap((family) =>
    (family[table] ?? [])
      .filter(({ names }) => names.includes(name))
      .map((shape) => ({ ...match(shape, inputs, scene), standard: family.standard })),
  ).filter(({ meaning, used }) => meaning && used.size > 0);
  const chosen = matches.find(
    (each) =>
      each.problems.length === 0 && each.meaning?.action && matches.every((rival) => covers(each, rival)),
  );
  // The chosen shape's clues come first, so that a risk is worded as the headline is.
  const clues = [...new Set([chosen, ...matches])].flatMap((each) => each?.meaning?.clues ?? []);
  if (!chosen?.meaning?.action) return { fields: [], clues, standard: matches[0]?.standard };
  const { shape, meaning, standard } = chosen;
  const namesToken =
    scene.token?.unit &&
    scene.token.decimals !== undefined &&
    Object.values(shape.params).some((param) => param.namesToken);
  return {
    action: namesToken ? meaning.action : `ask ${contractWords(scene)} to ${meaning.action}`,
    fields: fieldsOf(chosen, inputs, scene, section),
    recipients: recipientsOf(meaning),
    clues,
    standard,
  };
}
