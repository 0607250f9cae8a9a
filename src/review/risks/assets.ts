import { formatCspr } from '../../text/amount.ts';
import { inQuotes } from '../../text/in-quotes.ts';
import { shorten } from '../../text/shorten.ts';
import { UNLIMITED } from '../calls/allowance.ts';
import { type Clue, cluesOf, tokenSpend } from '../draft/clue.ts';
import { csprBalance, tokenBalance } from '../requests/balances.ts';
import type { Scene, Token } from '../scene/scene.ts';
import { tokenAt } from '../scene/token.ts';
import { trustedWords } from '../words/names.ts';
import { tokenWords } from '../words/token-words.ts';
import { capitalised, counted, hostWords, listed } from '../words/wording.ts';
import { each, type Finding, type Rule } from './rule.ts';

function findShortfall(clues: Clue[], scene: Scene): Finding | undefined {
  const [motes, units] = [csprBalance(scene.context), tokenBalance(scene.context)];
  if (motes === undefined && units === undefined) return undefined;
  const spends = cluesOf(clues, 'spend');
  const costs = [...spends.filter(({ asset }) => asset === 'cspr'), ...cluesOf(clues, 'fee')];
  const needed = costs.reduce((sum, cost) => sum + (cost.kind === 'fee' ? cost.motes : cost.amount), 0n);
  if (motes !== undefined && needed > motes) {
    // A node reports such a burn as failed, and does not undo it.
    const result = cluesOf(clues, 'burn').some(({ what }) => what === 'CSPR')
      ? 'The whole balance would be destroyed.'
      : 'It is likely to fail, and may still cost the fee.';
    return {
      message: `With its fee this needs up to ${formatCspr(needed)}, but the account holds ${formatCspr(motes)}. ${result}`,
      rows: costs.flatMap(({ rows }) => rows),
    };
  }
  const spend = tokenSpend(clues);
  if (!spend || units === undefined || spend.amount <= units) return undefined;
  const words = (amount: bigint): string =>
    spend.asset === 'item' ? counted(amount, 'item') : tokenWords(amount, scene);
  return {
    message: `This needs ${words(spend.amount)}, but the owner holds ${words(units)}. It is likely to fail.`,
    rows: spend.rows,
  };
}

function impersonationBy(token: Token | undefined, { knownContracts }: Scene): string | undefined {
  if (token?.posesAsCspr) {
    return 'This token is named like CSPR, but it is not the network’s coin. Anyone can make a token with any name, and it may be worthless.';
  }
  if (!token?.posesAs) return undefined;
  const original = knownContracts.get(token.posesAs)?.name ?? 'one that you have used before';
  return `This token calls itself ${inQuotes(token.symbol ?? '')}, like ${original} (${shorten(token.posesAs)}), but it is a different contract. It may be a worthless copy.`;
}

const calledImpostor = each('contract', (_, scene) => impersonationBy(scene.token, scene));
const otherImpostor = each('token', ({ hash }, scene) => impersonationBy(tokenAt([hash], scene), scene));

const unlimitedTokens = each('allowance', ({ to, amount = 0n, token: hash, rows }, scene) => {
  const token = hash === undefined ? scene.token : tokenAt([hash], scene);
  if (amount < UNLIMITED && amount <= (token?.supply ?? amount)) return undefined;
  const why = amount < UNLIMITED ? 'The limit is more than all of this token that exists. ' : '';
  const message = `${why}${capitalised(trustedWords(to, scene))} could take all of this token from the account, now or at any later time, without asking again.`;
  return { message, rows: rows.slice(1) };
});

const sharedPurse = each('shared-purse', ({ holder, name }, scene) => {
  const who = holder ? capitalised(trustedWords(holder, scene)) : 'Others';
  const purse = name === undefined ? 'main purse' : `purse saved as ${inQuotes(name)}`;
  return `${who} could take all the CSPR in the account’s ${purse}, now or at any later time, without asking again.`;
});

/** One base unit of a finely divided token is no more of a floor than none. */
const FINE_DECIMALS = 6;

function acceptsAnything({ amount, token }: Clue & { kind: 'minimum' }, scene: Scene): boolean {
  if (amount !== 1n) return amount === 0n;
  return token === undefined || (tokenAt([token], scene)?.decimals ?? 0) >= FINE_DECIMALS;
}

/** Requests that put coins, tokens or NFTs at stake. */
export const ASSET_RULES: Rule[] = [
  {
    id: 'unlimited-allowance',
    severity: 'danger',
    title: 'Unlimited spending',
    check: (clues, scene) => sharedPurse(clues, scene) ?? unlimitedTokens(clues, scene),
  },
  {
    id: 'collection-approval',
    severity: 'danger',
    title: 'Access to a whole collection',
    check: each(
      'operator',
      ({ to }, scene) =>
        `${capitalised(trustedWords(to, scene))} could take every item that the account has in this collection, now or at any later time, without asking again.`,
    ),
  },
  {
    id: 'spender-is-account',
    severity: 'warning',
    title: 'The spender is not an app',
    check: each(
      'allowance',
      ({ to, amount, rows }) =>
        to.kind === 'account' &&
        amount !== 0n && {
          message:
            'The permission goes to an ordinary account, not to an app’s contract. Whoever holds its key can simply take what you allow.',
          rows: rows.slice(0, 1),
        },
    ),
  },
  {
    id: 'burn',
    severity: 'warning',
    title: 'Destroyed for good',
    check: each(
      'burn',
      ({ what }) =>
        `Nobody receives the ${what} that this destroys, and it cannot be undone.${what === 'CSPR' ? ' From the main balance, the fee offered may be destroyed on top of it, and too large an amount empties the balance.' : ''}`,
    ),
  },
  {
    id: 'no-minimum',
    severity: 'warning',
    title: 'Accepts any price',
    check: each(
      'minimum',
      (clue, scene) =>
        acceptsAnything(clue, scene) &&
        'The request sets no floor under what you get. You could give up the whole amount for next to nothing.',
    ),
  },
  { id: 'insufficient-balance', severity: 'warning', title: 'Not enough funds', check: findShortfall },
  {
    id: 'impersonation',
    severity: 'warning',
    title: 'Borrowed name',
    check: (clues, scene) => calledImpostor(clues, scene) ?? otherImpostor(clues, scene),
  },
  {
    id: 'metadata-tampered',
    severity: 'warning',
    title: 'Altered description',
    check(_, { context }): Finding | undefined {
      const hosts = [...new Set(context.facts?.tampered)].slice(0, 3).map(hostWords);
      if (hosts.length === 0) return undefined;
      return {
        message: `The description from ${listed(hosts)} is not the one recorded on the chain, so it is not shown. This may not be the asset that you expect.`,
      };
    },
  },
];
