import { Refusal } from '../../casper/refusal.ts';
import type { Transaction } from '../../casper/transaction.ts';
import { TypedDataError } from '../../casper/typed-data/index.ts';
import { type Answer, type CallReply, failed } from '../../messages/bridge.ts';
import { type PageCalls, pageCalls } from '../../messages/page.ts';
import type { RequestOf } from '../../messages/table.ts';
import { errorMessage } from '../../text/error-message.ts';
import { loadKeys } from '../../wallet/index.ts';
import { loadReview } from '../approval/load-review.ts';
import { timeToWait } from '../queue/back-off.ts';
import { enqueue, type PageRequest } from '../queue/queue.ts';
import { isSignable, readSignable, type Signable } from '../queue/signable.ts';
import { readQueue } from '../queue/state.ts';
import { knownState } from '../wallet/the-wallet.ts';
import { announceTo, withEventsFirst } from './events.ts';
import { disconnectSite } from './grants.ts';
import { foregoneAnswer, type Question, siteState, stateFor } from './permissions.ts';
import { noteAnotherWallet } from './provider-choice.ts';

// What any web page can reach. Nothing here signs, grants or reveals: it answers what is public, or queues a question.

/** Room for 4,096 UTF-16 units of three bytes each, in hex, with either curve's overhead. */
const MAX_ENCRYPTED_LENGTH = 25_000;

type Objection = (signable: Signable) => Promise<Answer | undefined>;

/** A held call asks again this often, so that a click can free it. */
const LONGEST_PAUSE_MS = 2_000;

async function waitBeforeAsking({ caller, afterClick }: PageRequest): Promise<number> {
  if (afterClick) return 0;
  return Math.min(timeToWait((await readQueue()).fruitless, caller, Date.now()), LONGEST_PAUSE_MS);
}

/** Whatever can be refused is refused here, before any window opens. */
async function ask(
  request: PageRequest,
  question: Question,
  body?: string,
  objection?: Objection,
): Promise<CallReply> {
  const state = await stateFor(await knownState(), request.caller);
  const foregone =
    (await foregoneAnswer(state, request.caller, question)) ?? (await waitBeforeAsking(request));
  if (foregone) return foregone;
  const signable = isSignable(question.kind) ? readSignable(question.kind, body ?? '') : undefined;
  const publicKey = question.publicKey || (state.status === 'unlocked' ? state.activeKey : '');
  return (
    (signable && (await objection?.(signable))) ??
    enqueue(request, { ...question, publicKey }, body, signable)
  );
}

async function transactionObjection(
  transaction: Transaction,
  params: RequestOf<PageCalls['signTransaction']>,
): Promise<Answer | undefined> {
  if (params.target && (await loadReview()).paysTo(transaction, params.target) === false) {
    const target = transaction.session.args.find(({ name }) => name === 'target');
    const where = target?.type.name === 'PublicKey' ? 'the deploy' : 'deploy';
    return failed('target-mismatch', `Provided target public key doesn't match the one in ${where}`);
  }
  const own =
    params.refuseIfSigned && transaction.approvals.find(({ signer }) => signer === params.publicKey);
  if (!own || !(await import('../../casper/signature.ts')).isValidApproval(own, transaction.hash))
    return undefined;
  return failed('already-signed', 'This transaction is already signed by this account');
}

const handlers: {
  [Method in keyof PageCalls]: (
    params: RequestOf<PageCalls[Method]>,
    request: PageRequest,
  ) => Promise<CallReply>;
} = {
  state: async (_params, { caller }) => ({
    ok: true,
    value: await siteState(await knownState(), caller),
  }),

  connect: ({ alwaysAsk }, request) => ask(request, { kind: 'connect', publicKey: '', alwaysAsk }),

  switchAccount: (_params, request) =>
    ask(request, { kind: 'switch', publicKey: '', refusal: request.afterRefusal }),

  async disconnect({ onlyUnlocked }, { caller }): Promise<Answer> {
    const state = await knownState();
    const before = await siteState(state, caller);
    if (before.wallet === 'locked' && onlyUnlocked) return failed('locked', 'The wallet is locked');
    if (before.site !== 'connected') return { ok: true };
    await withEventsFirst(caller, async () => {
      await disconnectSite(caller);
      // While the wallet is locked its state shows no sites, so no change announces this.
      if (before.wallet === 'locked') announceTo(caller, 'disconnected', state);
    });
    return { ok: true };
  },

  signTransaction: (params, request) =>
    ask(
      request,
      { kind: 'transaction', publicKey: params.publicKey },
      params.json,
      async ({ request: read }) =>
        read.kind === 'transaction' ? transactionObjection(read.transaction, params) : undefined,
    ),

  signMessage: ({ text, publicKey, onlyActive }, request) =>
    ask(request, { kind: 'message', publicKey, onlyActive }, text),

  signTypedData: ({ json, publicKey }, request) => ask(request, { kind: 'typed-data', publicKey }, json),

  encrypt: async ({ text, publicKey }) => ({
    ok: true,
    value: await (await loadKeys()).encryptMessage(text, publicKey),
  }),

  async decrypt({ hex, publicKey }, request): Promise<CallReply> {
    if (hex.length > MAX_ENCRYPTED_LENGTH) {
      return failed(
        'too-large',
        `The encrypted message is longer than the limit of ${MAX_ENCRYPTED_LENGTH} hex digits.`,
      );
    }
    if (!/^([0-9a-f]{2})+$/i.test(hex)) return failed('malformed', 'The encrypted message is not hex.');
    return ask(request, { kind: 'decryption', publicKey }, hex);
  },

  sawAnotherWallet: () => noteAnotherWallet().then(() => ({ ok: true })),
};

function isMethod(method: unknown): method is keyof PageCalls {
  return typeof method === 'string' && Object.hasOwn(pageCalls, method);
}

export async function handlePageCall(
  method: unknown,
  params: unknown,
  request: PageRequest,
): Promise<CallReply> {
  if (!isMethod(method)) return failed('unsupported', 'There is no such method.');
  const parsed = pageCalls[method].request.safeParse(params);
  if (!parsed.success)
    return failed('malformed', parsed.error.issues[0]?.message ?? 'The call is malformed.');
  try {
    return await handlers[method](parsed.data as never, request);
  } catch (error) {
    if (error instanceof TypedDataError) return failed('malformed', error.message, error.errorCode);
    if (error instanceof Refusal) return failed(error.code, error.message, error.part);
    return failed('failed', errorMessage(error));
  }
}
