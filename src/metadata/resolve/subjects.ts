import type { Fact, Facts, Subjects } from '../../model/facts.ts';
import { quoted } from '../../text/visible.ts';
import type { LookupOptions } from '../environment.ts';
import { MAX_ACCOUNTS, MAX_ITEMS } from '../limits.ts';
import { registryOf, resolveAccount } from './account.ts';
import { type Context, factOf, optional, unavailable } from './context.ts';
import { type ResolvedContract, resolveContract } from './contract.ts';
import { describeContract } from './contract-metadata.ts';
import { resolveItem } from './item.ts';
import { hasBalance, readToken, readTokenBalance } from './token.ts';

/** These start at once. The rest wait, so that a long list cannot use up the look-ups that the call needs. */
const FIRST_ACCOUNTS = 4;

function pendingRecord(keys: string[], limit: number, what: string): Record<string, Fact<never>> {
  const beyond = unavailable(`Only the first ${limit} ${what} are looked up.`);
  // No prototype, as a token id is any text. A list may hold thousands: those far down get no entry.
  const record = Object.create(null);
  for (const [index, key] of [...new Set(keys)].slice(0, 100).entries()) {
    record[key] = index < limit ? { status: 'pending' } : beyond;
  }
  return record;
}

/** A pending fact for each thing that will be looked up. */
export function pendingFacts({ payer, contract, asset, accounts }: Subjects, options: LookupOptions): Facts {
  const pending = { status: 'pending' } as const;
  // Without the site, a registered address proves nothing.
  const named = options.scope === 'node-and-sites' && registryOf(options.network) ? accounts : [];
  const tokenIds = contract && asset && asset.standard !== 'CEP-18' ? asset.tokenIds : [];
  return {
    node: pending,
    ...(contract && { contract: pending, document: pending }),
    ...(contract && asset && { token: pending, ...(hasBalance(asset) && { tokenBalance: pending }) }),
    ...(payer && { balance: pending, payerKeys: pending }),
    items: pendingRecord(tokenIds, MAX_ITEMS, 'items'),
    accounts: pendingRecord(
      named.map(({ accountHash }) => accountHash),
      MAX_ACCOUNTS,
      'accounts',
    ),
    tampered: [],
  };
}

/** Gives every fact in `record` that is still pending the same outcome. */
export function settlePending(record: object, outcome: Fact<never>, names = Object.keys(record)): void {
  const facts = record as Record<string, Fact<unknown> | undefined>;
  for (const name of names) if (facts[name]?.status === 'pending') facts[name] = outcome;
}

function isPending(record: Record<string, Fact<unknown>>): (key: string) => boolean {
  return (key) => record[key]?.status === 'pending';
}

async function fill<Name extends 'token' | 'tokenBalance' | 'balance' | 'payerKeys'>(
  name: Name,
  answer: Promise<Extract<Facts[Name], { status: 'found' }>['value'] | undefined>,
  context: Context,
): Promise<void> {
  Object.assign(context.facts, { [name]: await factOf(context.chain.url, answer) });
  context.changed();
}

async function resolveAsset(
  { stored }: ResolvedContract,
  { asset }: Subjects,
  context: Context,
): Promise<void> {
  if (!asset) return;
  await Promise.all([
    fill('token', readToken(stored, asset, context), context),
    hasBalance(asset) && fill('tokenBalance', readTokenBalance(stored, asset, context.chain), context),
  ]);
  const { standard } = asset;
  if (standard === 'CEP-18') return;
  const ids = [...new Set(asset.tokenIds)].filter(isPending(context.facts.items));
  await Promise.all(ids.map((id) => resolveItem(id, standard, stored, context)));
}

async function resolveCall(subjects: Subjects, context: Context): Promise<void> {
  if (!subjects.contract) return;
  const { chain, facts } = context;
  const found = await factOf(chain.url, resolveContract(subjects.contract, subjects, chain));
  if (found.status !== 'found') {
    settlePending(facts, found, ['contract', 'document', 'token', 'tokenBalance']);
    settlePending(facts.items, found);
    return context.changed();
  }
  facts.contract = { ...found, value: found.value.facts };
  context.changed();
  await Promise.all([resolveAsset(found.value, subjects, context), describeContract(found.value, context)]);
}

/** Rejects only when the node cannot be used at all. */
export async function resolveSubjects(subjects: Subjects, context: Context): Promise<void> {
  const { chain, facts, options } = context;
  const [{ apiVersion, chainName }] = await Promise.all([chain.status(), optional(chain.stateRoot())]);
  if (chainName !== subjects.chainName) {
    throw new Error(
      `${chain.url.host} serves the chain ${quoted(chainName)}, not ${quoted(subjects.chainName)}.`,
    );
  }
  facts.node = { status: 'found', value: { apiVersion }, source: chain.url.host };
  context.changed();

  const payer = subjects.payer?.accountHash;
  const accounts = [...new Set(subjects.accounts.map((ref) => ref.accountHash))].filter(
    isPending(facts.accounts),
  );
  const resolveAll = (hashes: string[]): Promise<((() => Promise<void>) | undefined)[]> =>
    Promise.all(hashes.map((hash) => resolveAccount(hash, registryOf(options.network) ?? '', context)));
  const [, first] = await Promise.all([
    resolveCall(subjects, context),
    resolveAll(accounts.slice(0, FIRST_ACCOUNTS)),
    payer && fill('balance', chain.balance(payer), context),
    payer &&
      fill(
        'payerKeys',
        chain.account(payer).then((account) => account?.keys),
        context,
      ),
  ]);
  const rest = await resolveAll(accounts.slice(FIRST_ACCOUNTS));
  await Promise.all([...first, ...rest].map((confirmAffiliates) => confirmAffiliates?.()));
}
