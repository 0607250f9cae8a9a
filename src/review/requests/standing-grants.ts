import type { StandingGrant, Subjects } from '../../model/facts.ts';
import { byPackage, type GrantTerms } from '../../model/grants.ts';
import { UNLIMITED } from '../calls/allowance.ts';
import { itemWords } from '../calls/items.ts';
import { cluesOf } from '../draft/clue.ts';
import type { Draft, Part } from '../draft/draft.ts';
import { parseAddress } from '../scene/address.ts';
import { found } from '../scene/context.ts';
import type { Scene } from '../scene/scene.ts';
import { addressWords } from '../words/names.ts';
import { tokenWords } from '../words/token-words.ts';
import { calledToken, spenderOf } from './grants.ts';

// The grants that stand before a request is signed.

/** These add to a limit, or set another holder's. */
const KEEPS_LIMIT = /^(increase_allowance|permit)$/;

function storedTerms({ payer, signer, context: { grants = [] } }: Scene): GrantTerms[] {
  return grants
    .filter(({ owner }) => owner === (payer ?? signer)?.hash)
    .map(byPackage)
    .map(({ owner, token, isAlias, kind, spender, id }) => ({ owner, token, isAlias, kind, spender, id }));
}

/** A new limit replaces the same spender's. An NFT has one approved spender, so a new one replaces whoever had it. */
function replacedBy({ clues, scene }: Draft): GrantTerms[] {
  const [granted] = cluesOf(clues, 'allowance');
  const [token, owner] = [calledToken(scene), (scene.payer ?? scene.signer)?.hash];
  if (!granted || granted.token || !token || !owner || KEEPS_LIMIT.test(scene.entryPoint ?? '')) return [];
  const spender = spenderOf(granted.to);
  if (!granted.ids) return [{ ...token, owner, kind: 'allowance', spender }];
  return storedTerms(scene)
    .filter(
      (terms) => terms.kind === 'item' && granted.ids?.includes(terms.id ?? '') && terms.spender !== spender,
    )
    .map((terms) => ({ ...terms, ...token, isAlias: token.isAlias }));
}

export function grantSubjects(draft: Draft): Pick<Subjects, 'grantsToContracts' | 'replaces'> {
  const { scene } = draft;
  const unique = new Map(storedTerms(scene).map((terms) => [JSON.stringify(terms), terms]));
  const toContracts = scene.payer
    ? [...unique.values()].filter(({ spender }) => parseAddress(spender).kind === 'contract')
    : [];
  const replaces = replacedBy(draft);
  return {
    ...(toContracts.length > 0 && { grantsToContracts: toContracts }),
    ...(replaces.length > 0 && { replaces }),
  };
}

function replacedWords({ kind, left, spender, id = '' }: StandingGrant, scene: Scene): string {
  if (kind === 'item')
    return `The right of ${addressWords(parseAddress(spender), scene)} to take ${itemWords('NFT', id)}`;
  return BigInt(left) >= UNLIMITED
    ? 'An unlimited allowance'
    : `A limit of ${tokenWords(BigInt(left), scene)}`;
}

export function replacedFields({ scene }: Draft): Part {
  const { value = [], source } = found(scene.context.facts?.replaced) ?? {};
  return {
    fields: value.map((grant) => ({
      section: 'call',
      label: 'Replaces',
      value: replacedWords(grant, scene),
      source,
    })),
    clues: [],
  };
}
