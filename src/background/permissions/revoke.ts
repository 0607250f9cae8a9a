import { accountHashOf } from '../../casper/keys.ts';
import { readTransaction } from '../../casper/read-transaction.ts';
import type { AccountRef } from '../../casper/transaction.ts';
import { type DryRunStep, WALLET_ORIGIN } from '../../model/approval.ts';
import { callKey, hasOpenPermit, isUnderWay } from '../../model/grants.ts';
import { environment } from '../approval/environment.ts';
import { mayRunCode } from '../approval/may-run-code.ts';
import { enqueue } from '../queue/queue.ts';
import { readSignable } from '../queue/signable.ts';
import { loadGrants, loadSending, nodeFor, unlockedWallet } from './node.ts';
import { outcomeOfRun, startRun } from './runs.ts';
import { ALREADY_REVOKING } from './sending.ts';
import { storedGrant } from './stored.ts';

// From a click on Revoke to the signing window: build the call, try it to learn its fee, and queue it.

const TTL_MS = 30 * 60_000;
/** A node refuses a timestamp more than 2 s ahead of its own clock. */
const BACKDATED_MS = 30_000;

interface Plan {
  callKey: string;
  nodeUrl: string;
  signer: string;
  /** The least fee that the network takes for a call, in motes. */
  baseline: bigint;
  build(fee: bigint): Promise<string>;
}

async function planFor(key: string): Promise<Plan> {
  const [{ grant, revocation }, { accounts }] = await Promise.all([storedGrant(key), unlockedWallet()]);
  if (hasOpenPermit(grant, Date.now()))
    throw new Error('A permit that nobody has used yet cannot be revoked.');
  if (isUnderWay(revocation, Date.now())) throw new Error(ALREADY_REVOKING);
  const { owner, chainName } = grant;
  const signer = accounts.find(({ accountHash }) => accountHash === owner)?.publicKey ?? grant.signer;
  const payer: AccountRef = {
    accountHash: owner,
    ...(accountHashOf(signer) === owner && { publicKey: signer }),
  };
  const chain = await nodeFor(chainName);
  const [call, { baseline }, { buildCall }] = await Promise.all([
    (await loadGrants()).revokingCall(grant, chain),
    (await loadSending()).readRules(chain, environment),
    import('../../casper/build-call.ts'),
  ]);
  return {
    callKey: callKey(grant),
    nodeUrl: chain.url.href,
    signer,
    baseline: BigInt(baseline),
    build: (fee) =>
      buildCall(call, { payer, chainName, fee, timestamp: Date.now() - BACKDATED_MS, ttl: TTL_MS }),
  };
}

export async function startTrial(key: string, runId: string): Promise<DryRunStep> {
  if (!mayRunCode(await unlockedWallet())) return 'ended';
  return startRun(runId, async () => {
    const { build, baseline, nodeUrl, signer } = await planFor(key);
    const transaction = readTransaction(await build(baseline));
    return (runs) => runs.begin(transaction, { nodeUrl, signer });
  });
}

export async function revoke(key: string, trial?: string): Promise<void> {
  const [plan, { revocationFee }] = await Promise.all([planFor(key), loadGrants()]);
  const text = await plan.build(revocationFee(plan.baseline, outcomeOfRun(trial)));
  // The queue takes a second request with this id for a repeat of the first.
  const request = {
    caller: { origin: WALLET_ORIGIN, tabId: -1, frameId: 0 },
    callId: plan.callKey,
    afterClick: true,
  };
  const question = { kind: 'transaction', publicKey: plan.signer, revokes: key } as const;
  const reply = await enqueue(request, question, text, readSignable('transaction', text));
  if (typeof reply === 'object' && !reply.ok) throw new Error(reply.failure.message);
}
