import type { CallReply } from '../../messages/bridge.ts';
import type { fileMessages, OpenFile } from '../../messages/files.ts';
import type { Handlers } from '../../messages/table.ts';
import { FILE_ORIGIN } from '../../model/approval.ts';
import type { Sender } from '../pages/callers.ts';
import { foregoneAnswer, type Question } from '../pages/permissions.ts';
import { enqueue, withdraw } from '../queue/queue.ts';
import { readSignable } from '../queue/signable.ts';
import { knownState } from '../wallet/the-wallet.ts';
import { loadReview } from './load-review.ts';

export const fileHandlers: Handlers<typeof fileMessages, Sender> = {
  async 'file.merge'({ copies, approval }): Promise<OpenFile> {
    const merged = (await import('../../casper/merge-copies.ts')).mergeCopies(copies, approval);
    const { request } = readSignable('transaction', merged.text);
    return { ...merged, headline: (await loadReview()).review(request, { now: Date.now() }).headline };
  },

  async 'file.sign'({ callId, text, publicKey }, { tab, frameId = 0, documentId }): Promise<CallReply> {
    if (tab?.id === undefined) throw new Error('Open the wallet in a tab to sign a file.');
    const caller = { origin: FILE_ORIGIN, tabId: tab.id, frameId, documentId, isPrivate: tab.incognito };
    const question: Question = { kind: 'transaction', publicKey };
    return (
      (await foregoneAnswer(await knownState(), caller, question)) ??
      enqueue({ caller, callId, afterClick: true }, question, text, readSignable('transaction', text))
    );
  },

  'file.withdraw': ({ callId }) => withdraw((entry) => entry.callId === callId),
};
