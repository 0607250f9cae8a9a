import type { approvalMessages } from '../../messages/approval.ts';
import type { Handlers } from '../../messages/table.ts';
import { missingTick } from '../../model/ticks.ts';
import { announceTo } from '../pages/events.ts';
import { blockAsker, connectSite } from '../pages/grants.ts';
import { connectedAccounts } from '../pages/permissions.ts';
import { keepRevocation, sendRevocation } from '../permissions/sending.ts';
import { grant, refuse, saveAndShow } from '../queue/answers.ts';
import { closeIdleWindow } from '../queue/queue.ts';
import { storedBody, storedSignable } from '../queue/signable.ts';
import { type Entry, updateEntry, withQueue } from '../queue/state.ts';
import { knownState, wallet } from '../wallet/the-wallet.ts';
import { decide, shownEntry } from './decide.ts';
import { relayDryRun, startDryRun, stopDryRun } from './dry-runs.ts';
import { decisionOn, trustGiven } from './history.ts';
import { ledgerTask, signatureFor } from './ledger.ts';
import { lookUp, openDocument } from './lookups.ts';
import { keepOutcome } from './outcomes.ts';
import { signScreen } from './screens.ts';
import { viewFor } from './view.ts';

/** A site that asks to connect many times is answered once for all. */
function isSameQuestion(one: Entry, other: Entry): boolean {
  const isSameSite =
    one.caller.origin === other.caller.origin && one.caller.isPrivate === other.caller.isPrivate;
  return one.id === other.id || (isSameSite && one.kind === 'connect' && other.kind === 'connect');
}

export const approvalHandlers: Handlers<typeof approvalMessages> = {
  'approval.view': ({ windowToken }) => viewFor(windowToken),

  'approval.openNext': () => withQueue((turn) => saveAndShow(turn, { withdrawal: undefined })),

  'approval.closeIdle': closeIdleWindow,

  'approval.source': async ({ id }) => storedBody(await shownEntry(id)),

  'approval.lookUp': async ({ id, refresh }) => lookUp(await shownEntry(id), refresh),

  'approval.openDocument': async ({ id, documentId }) => openDocument(await shownEntry(id), documentId),

  'approval.startDryRun': async ({ id, runId }) => startDryRun(await shownEntry(id), runId),

  'approval.relayDryRun': ({ runId, message }) => relayDryRun(runId, message),

  'approval.stopDryRun': async ({ id, cause }) => stopDryRun(await shownEntry(id), cause),

  'approval.forgetOutcome': ({ id }) => keepOutcome(id, undefined),

  'approval.ledgerTask': async ({ id }) => ledgerTask(await shownEntry(id)),

  'approval.sign': ({ id, acknowledged, signature: fromLedger }) =>
    decide(id, ['transaction', 'message', 'typed-data'], async (turn, entry, state) => {
      const [{ review, facts }, context] = await signScreen(turn, entry, state);
      const missing = missingTick(review, acknowledged);
      if (missing) throw new Error(missing);
      const { receipt } = await storedSignable(entry);
      const signature = await signatureFor(entry, state, fromLedger);
      const signed = { ...receipt, publicKey: entry.publicKey, signature };
      if (entry.revokes) await keepRevocation(entry.revokes, entry, signature);
      const decided = await decisionOn(entry, 'approved', facts);
      const trusted = await trustGiven(entry, review, context);
      await grant(
        turn,
        [entry],
        signed,
        decided.map((each) => ({ ...each, trusted })),
      );
      // The queue does not wait for the node. The Permissions page tells what came of it.
      if (entry.revokes) sendRevocation(entry.revokes).catch(console.error);
    }),

  'approval.connect': ({ id, accounts }) =>
    decide(id, ['connect'], async (turn, entry, state) => {
      const connected = connectedAccounts(state, entry.caller.origin);
      // A dApp reads the active key next, so the active account must be one that it may see.
      const keepsActive = [...accounts, ...connected].includes(state.activeKey);
      await connectSite(entry.caller, accounts, keepsActive ? undefined : accounts[0]);
      // A Signer dApp learns of approval only by this event, so it is due even if nothing changed.
      if (accounts.every((key) => connected.includes(key)))
        announceTo(entry.caller, 'connected', await knownState());
      await grant(
        turn,
        turn.state.entries.filter((other) => isSameQuestion(entry, other)),
        true,
      );
    }),

  'approval.switchAccount': ({ id, account }) =>
    decide(id, ['switch'], async (turn, entry, state) => {
      await connectSite(entry.caller, [account], account);
      await grant(turn, [entry], connectedAccounts(state, entry.caller.origin).includes(account));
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
      await grant(turn, [entry], text, await decisionOn(entry, 'approved'));
    }),

  'approval.reject': ({ ids }) =>
    withQueue(async (turn) => {
      const { entries } = turn.state;
      const named = entries.filter(({ id }) => ids.includes(id));
      const ended = entries.filter((entry) => named.some((other) => isSameQuestion(entry, other)));
      if (ended.length > 0) await refuse(turn, ended);
    }),

  'approval.block': ({ origin }) =>
    withQueue(async (turn) => {
      const { entries, withdrawal } = turn.state;
      const caller = withdrawal?.caller ?? entries[0]?.caller;
      if (caller?.origin !== origin) return;
      const blocked = await blockAsker(caller);
      const ended = entries.filter(({ caller: asker }) =>
        blocked.some((site) => site === asker.origin || site === asker.topOrigin),
      );
      await refuse(turn, ended, { withdrawal: undefined });
    }),
};
