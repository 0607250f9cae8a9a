import type { Facts, Subjects } from '../../model/facts.ts';
import { readBid } from '../../node/auction.ts';
import { rulesOf } from '../../node/chain-rules.ts';
import type { NodeStatus } from '../../node/chain-state.ts';
import { factOf } from '../../node/fact.ts';
import { registryOf, resolveAccount } from './account.ts';
import type { Context } from './context.ts';
import { type ResolvedContract, resolveContract } from './contract.ts';
import { describeContract } from './contract-metadata.ts';
import { resolveItem } from './item.ts';
import { settlePending, stillPending } from './pending.ts';
import { readSavedMotes } from './saved-purses.ts';
import { resolveStandingGrants } from './standing-grants.ts';
import { hasBalance, readToken, readTokenBalance } from './token.ts';

/** These start at once. The rest wait, so that a long list cannot use up the look-ups that the call needs. */
const FIRST_ACCOUNTS = 4;

async function fill<
  Name extends
    | 'token'
    | 'tokenBalance'
    | 'balance'
    | 'payerKeys'
    | 'rules'
    | 'system'
    | 'isNameTaken'
    | 'savedMotes',
>(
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
    fill('token', readToken(stored, asset.standard, context), context),
    hasBalance(asset) && fill('tokenBalance', readTokenBalance(stored, asset, context.chain), context),
  ]);
  const { standard } = asset;
  if (standard === 'CEP-18') return;
  const ids = stillPending(asset.tokenIds, context.facts.items);
  await Promise.all(ids.map((id) => resolveItem(id, standard, stored, context)));
}

async function resolveCall(subjects: Subjects, status: NodeStatus, context: Context): Promise<void> {
  if (!subjects.contract) return;
  const { chain, facts } = context;
  const found = await factOf(
    chain.url,
    resolveContract(subjects.contract, subjects, chain, status.protocolVersion),
  );
  if (found.status !== 'found') {
    facts.contract = found;
    const rest = found.status === 'none' ? { status: found.status } : found;
    settlePending(facts, rest, ['document', 'token', 'tokenBalance']);
    settlePending(facts.items, rest);
    return context.changed();
  }
  facts.contract = { ...found, value: found.value.facts };
  context.changed();
  await Promise.all([
    resolveAsset(found.value, subjects, context),
    describeContract(found.value, context),
    resolveStandingGrants(found.value.facts, subjects, context),
  ]);
}

async function resolvePayer(
  { payer, savesAs, reachesSavedPurses }: Subjects,
  status: NodeStatus,
  context: Context,
): Promise<void> {
  if (!payer) return;
  const { chain, chainspecs, facts } = context;
  const account = chain.account(payer.accountHash);
  await Promise.all([
    fill('balance', chain.balance(payer.accountHash), context),
    fill(
      'payerKeys',
      account.then((found) => found?.keys),
      context,
    ),
    reachesSavedPurses &&
      fill(
        'savedMotes',
        account.then((found) => readSavedMotes(found, chain)),
        context,
      ),
    savesAs !== undefined &&
      fill(
        'isNameTaken',
        account.then((found) => found?.namedKeys.has(savesAs)),
        context,
      ),
    fill('rules', chainspecs.get(chain.client, status.protocolVersion).then(rulesOf), context),
    facts.system && fill('system', chain.systemContracts(), context),
  ]);
}

export async function resolveBids(
  { staking }: Pick<Subjects, 'staking'>,
  { chain, facts: { bids }, changed }: Context,
): Promise<void> {
  if (!staking || !bids) return;
  const resolve = async (validator: string): Promise<void> => {
    bids[validator] = await factOf(chain.url, readBid(chain, validator, staking.delegator));
    changed();
  };
  await Promise.all(stillPending(staking.validators, bids).map(resolve));
}

/** Given the status of a node that is known to serve the request's chain. Never rejects. */
export async function resolveSubjects(
  subjects: Subjects,
  status: NodeStatus,
  context: Context,
): Promise<void> {
  const { chain, facts, options } = context;
  const { apiVersion, protocolVersion } = status;
  facts.node = { status: 'found', value: { apiVersion, protocolVersion }, source: chain.url.host };
  context.changed();

  const accounts = stillPending(
    subjects.accounts.map((ref) => ref.accountHash),
    facts.accounts,
  );
  const resolveAll = (hashes: string[]): Promise<((() => Promise<void>) | undefined)[]> =>
    Promise.all(hashes.map((hash) => resolveAccount(hash, registryOf(options.network) ?? '', context)));
  const [, , , first] = await Promise.all([
    resolveCall(subjects, status, context),
    resolvePayer(subjects, status, context),
    resolveBids(subjects, context),
    resolveAll(accounts.slice(0, FIRST_ACCOUNTS)),
  ]);
  const rest = await resolveAll(accounts.slice(FIRST_ACCOUNTS));
  await Promise.all([...first, ...rest].map((confirmAffiliates) => confirmAffiliates?.()));
}
