import type { approvalMessages } from '../../messages/approval.ts';
import { CANCELLED } from '../../messages/bridge.ts';
import type { Handlers } from '../../messages/table.ts';
import type { UnlockedWallet } from '../../model/wallet.ts';
import { isStillWaiting } from '../pages/callers.ts';
import { announce } from '../pages/events.ts';
import { connectedAccounts } from '../pages/permissions.ts';
import { refuse, settle } from '../queue/answers.ts';
import { applyWallet } from '../queue/queue.ts';
import { storedBody, storedSignable } from '../queue/signable.ts';
import { type Entry, readQueue, type Turn, updateEntry, withQueue } from '../queue/state.ts';
import { wallet } from '../wallet/the-wallet.ts';
import { recordDecision } from './history.ts';
import { lookUp, openDocument } from './lookups.ts';
import { screenFor, signScreen } from './screens.ts';

type Decision = (turn: Turn, entry: Entry, state: UnlockedWallet) => Promise<void>;

async function shownEntry(id: string): Promise<Entry> {
  const [entry] = (await readQueue()).entries;
  if (entry?.id !== id) throw new Error('This request is no longer waiting.');
  return entry;
}

/** Acts on the request on screen, if it is still permitted and its caller is still there. A repeat does nothing. */
function decide(id: string, kinds: Entry['kind'][], decision: Decision): Promise<void> {
  return withQueue(async (turn) => {
    await applyWallet(turn);
    if (!turn.state.entries.some((entry) => entry.id === id)) return;
    const entry = await shownEntry(id);
    if (!kinds.includes(entry.kind)) throw new Error('That is no answer to this request.');
    if (!(await isStillWaiting(entry.caller, entry.callId))) return settle(turn, [entry], CANCELLED);
    const state = await wallet.state();
    if (state.status !== 'unlocked') throw new Error('The wallet is locked.');
    await decision(turn, entry, state);
  });
}

export const approvalHandlers: Handlers<typeof approvalMessages> = {
  'approval.view': ({ windowToken }) =>
    withQueue(async (turn) => {
      await applyWallet(turn);
      const { entries, window } = turn.state;
      const [entry] = entries;
      if (!entry || window?.token !== windowToken) return null;
      const { origin, topOrigin } = entry.caller;
      return {
        id: entry.id,
        origin,
        topOrigin,
        queue: entries.map(({ id }) => id),
        screen: await screenFor(turn, entry),
      };
    }),

  'approval.source': async ({ id }) => storedBody(await shownEntry(id)),

  'approval.lookUp': async ({ id, refresh }) => lookUp(await shownEntry(id), refresh),

  'approval.openDocument': async ({ id, documentId }) => openDocument(await shownEntry(id), documentId),

  'approval.sign': ({ id, acknowledged }) =>
    decide(id, ['transaction', 'message', 'typed-data'], async (turn, entry, state) => {
      const { review, facts } = await signScreen(turn, entry, state);
      const unticked = review.risks.find(
        (risk) => risk.severity === 'danger' && !acknowledged.includes(risk.id),
      );
      if (unticked) throw new Error(`Read and tick "${unticked.title}" before you sign.`);
      const { bytesToSign, receipt } = await storedSignable(entry);
      const signature = await wallet.sign(entry.publicKey, bytesToSign);
      await recordDecision(entry, 'approved', facts);
      await settle(turn, [entry], { ok: true, value: { ...receipt, publicKey: entry.publicKey, signature } });
    }),

  'approval.connect': ({ id, accounts }) =>
    decide(id, ['connect'], async (turn, { caller: { origin } }, state) => {
      const connected = connectedAccounts(state, origin);
      // A dApp reads the active key next, so the active account must be one that it may see.
      const keepsActive = [...accounts, ...connected].includes(state.activeKey);
      await wallet.connect(origin, accounts, keepsActive ? undefined : accounts[0]);
      // A Signer dApp learns of approval only by this event, so it is due even if nothing changed.
      if (accounts.every((key) => connected.includes(key)))
        await announce({ name: 'connected', state: await wallet.state(), origin });
      const sameQuestion = turn.state.entries.filter(
        ({ kind, caller }) => kind === 'connect' && caller.origin === origin,
      );
      await settle(turn, sameQuestion, { ok: true, value: true });
    }),

  'approval.switchAccount': ({ id, account }) =>
    decide(id, ['switch'], async (turn, entry, state) => {
      await wallet.connect(entry.caller.origin, [account], account);
      await settle(turn, [entry], {
        ok: true,
        value: connectedAccounts(state, entry.caller.origin).includes(account),
      });
    }),

  async 'approval.reveal'({ id }): Promise<string> {
    let text = '';
    await decide(id, ['decryption'], async (turn, entry) => {
      text = await wallet.decrypt(entry.publicKey, await storedBody(entry));
      await updateEntry(turn, id, { revealed: true });
    });
    return text;
  },

  'approval.sendDecrypted': ({ id }) =>
    decide(id, ['decryption'], async (turn, entry) => {
      if (!entry.revealed) throw new Error('Read the message before you send it to the site.');
      const text = await wallet.decrypt(entry.publicKey, await storedBody(entry));
      await recordDecision(entry, 'approved');
      await settle(turn, [entry], { ok: true, value: text });
    }),

  'approval.reject': ({ ids }) =>
    withQueue((turn) =>
      refuse(
        turn,
        turn.state.entries.filter(({ id }) => ids.includes(id)),
      ),
    ),
};
