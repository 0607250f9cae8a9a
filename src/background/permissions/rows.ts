import {
  byPackage,
  callKey,
  grantKey,
  grantsOfAccount,
  hasOpenPermit,
  isUnderWay,
  revocationOf,
  type StoredGrant,
} from '../../model/grants.ts';
import type { GrantList, GrantRow } from '../../model/permissions.ts';
import type { ChainState } from '../../node/chain-state.ts';
import type { ReviewContext } from '../../review/index.ts';
import { localMoment } from '../../text/time-words.ts';
import { visible } from '../../text/visible.ts';
import { loadReview } from '../approval/load-review.ts';
import { mayRunCode } from '../approval/may-run-code.ts';
import { wallet } from '../wallet/the-wallet.ts';
import { takeAnswers } from './inquiry.ts';
import { nodeFor, unlockedWallet } from './node.ts';
import { progressOf } from './progress.ts';
import { type Getters, hasEnded, isFinal, keepUpdates, type Reading, read, updated } from './readings.ts';

// Grants as the Permissions page shows them.

const PERMIT_ADVICE =
  'A permit that nobody has used yet cannot be revoked. To keep it from being used, hold these tokens in another account';

async function pageContext(): Promise<ReviewContext> {
  const [{ accounts, addressNames, settings }, acquaintances] = await Promise.all([
    unlockedWallet(),
    wallet.acquaintances(),
  ]);
  return {
    now: Date.now(),
    networks: settings.networks,
    ownAccounts: accounts,
    savedNames: addressNames,
    acquaintances,
  };
}

export async function listGrants(publicKey: string, chainName: string): Promise<GrantList> {
  const [{ grants, droppedFrom, problem }, context, { describeGrant }] = await Promise.all([
    wallet.grants(),
    pageContext(),
    loadReview(),
  ]);
  const own = grantsOfAccount(grants, publicKey);
  const here = own.filter((grant) => grant.chainName === chainName);
  const standing = here
    .filter(({ isEnded }) => !isEnded)
    .map((grant) => ({ grant, risk: grant.risk ?? describeGrant(grant, {}, context).risk }))
    .sort((a, b) => b.risk - a.risk);
  const revoked = here.filter(({ revocation }) => isUnderWay(revocation, context.now));
  return {
    keys: standing.map(({ grant }) => grantKey(grant)),
    endedKeys: here.filter(({ isEnded }) => isEnded).map(grantKey),
    revocations: Object.fromEntries(
      here.flatMap((grant) => {
        const revocation = !hasOpenPermit(grant, context.now) && revocationOf(grant, revoked, context.now);
        return revocation && isUnderWay(revocation, context.now) ? [[grantKey(grant), revocation.hash]] : [];
      }),
    ),
    chainNames: [...new Set(own.map((grant) => grant.chainName))],
    droppedFrom: droppedFrom.map((origin) => visible(origin)),
    problem,
  };
}

function permitNote({ permit }: StoredGrant): string {
  const deadline = permit?.until ?? Infinity;
  // A date with more than four digits to its year is as good as none.
  const hasDeadline = new Date(deadline).getUTCFullYear() < 10_000;
  return `${PERMIT_ADVICE}${hasDeadline ? ` until ${localMoment(deadline)}` : ''}.`;
}

function statusOf(reading: Reading | undefined): GrantRow['status'] {
  if (!reading) return 'unread';
  if (!reading.state) return 'unreadable';
  return hasEnded(reading) ? 'ended' : 'standing';
}

async function rowOf(
  grant: StoredGrant,
  grants: readonly StoredGrant[],
  reading: Reading | undefined,
  context: ReviewContext,
): Promise<GrantRow> {
  const { state, names, problem } = reading ?? {};
  const named = byPackage(grant);
  const facts = names && {
    node: { status: 'pending' as const },
    tokens: { [named.token]: names.token },
    items: {},
    accounts: {},
    tampered: [],
  };
  const words = (await loadReview()).describeGrant(
    named,
    { state, spenderName: names?.spender },
    { ...context, facts },
  );
  // No revocation stops a permit, so the row of an open one neither offers nor shows any.
  const isOpen = hasOpenPermit(grant, context.now);
  const signed = isOpen ? undefined : revocationOf(grant, grants, context.now);
  const progress = reading && signed && progressOf(signed, reading, context.now);
  const isFree = !isOpen && !isUnderWay(signed, context.now);
  return {
    ...words,
    key: grantKey(grant),
    permission: isOpen || grant.permit?.isKeptElsewhere ? grantKey(grant) : callKey(grant),
    status: statusOf(reading),
    note: [problem, reading && isOpen && permitNote(grant)].filter(Boolean).join(' ') || undefined,
    token: visible(named.token),
    spender: visible(grant.spender),
    origin: grant.origin,
    time: grant.time,
    // What cannot be read can still be revoked, if its token was found.
    canRevoke:
      names?.token.status === 'found' && state?.left !== '0' && !grant.permit?.isKeptElsewhere && isFree,
    revocation: progress && signed && { ...progress, hash: signed.hash },
  };
}

/** `inquiry` is the run in which their tokens' getters were asked. */
export async function rowsOf(
  keys: string[],
  askNode: boolean,
  inquiry?: string,
): Promise<Record<string, GrantRow>> {
  const [{ grants }, context] = await Promise.all([wallet.grants(), pageContext()]);
  const nodes = new Map<string, Promise<ChainState>>();
  function nodeOf({ chainName }: StoredGrant): Promise<ChainState> {
    const node = nodes.get(chainName) ?? nodeFor(chainName);
    nodes.set(chainName, node);
    return node;
  }
  const answers = inquiry === undefined ? undefined : takeAnswers(inquiry);
  const canAsk = !answers && mayRunCode(await unlockedWallet());
  const gettersOf = (grant: StoredGrant): Getters =>
    canAsk ? 'possible' : (answers?.get(grantKey(grant)) ?? {});
  const asked = grants.filter((grant) => keys.includes(grantKey(grant)));
  const results = await Promise.all(
    asked.map(async (before) => {
      const reading = askNode ? await read(before, grants, nodeOf(before), gettersOf(before)) : undefined;
      const grant = reading ? updated(before, reading) : before;
      const row = reading?.needsGetters
        ? { ...(await rowOf(grant, grants, undefined, context)), needsGetters: true }
        : await rowOf(grant, grants, reading, context);
      // While a signed transaction can still be sent, what is left now says nothing of the risk.
      const risk = isFinal(grant, context.now) ? row.risk : undefined;
      return { before, after: reading?.state ? { ...grant, risk } : grant, row };
    }),
  );
  if (askNode) await keepUpdates(results);
  return Object.fromEntries(results.map(({ before, row }) => [grantKey(before), row]));
}
