import { accountHashOf } from '../../casper/keys.ts';
import type { permissionMessages } from '../../messages/permissions.ts';
import type { Handlers } from '../../messages/table.ts';
import type { AccountKeys, Fact } from '../../model/facts.ts';
import { grantKey, hasOpenPermit, isUnderWay, revocationOf, type StoredGrant } from '../../model/grants.ts';
import type { FileStanding } from '../../model/permissions.ts';
import { wallet } from '../wallet/the-wallet.ts';
import { startInquiry } from './inquiry.ts';
import { loadGrants, loadSending, networkFor, nodeFor } from './node.ts';
import { revoke, startTrial } from './revoke.ts';
import { listGrants, rowsOf } from './rows.ts';
import { relayRun } from './runs.ts';
import { send, sendRevocation } from './sending.ts';

async function standingOf(text: string): Promise<FileStanding> {
  const { readSignedFile, readStanding } = await loadSending();
  const file = readSignedFile(text);
  const [{ label }, chain] = await Promise.all([networkFor(file.chainName), nodeFor(file.chainName)]);
  return { network: label, ...(await readStanding(file, chain)) };
}

export const permissionHandlers: Handlers<typeof permissionMessages> = {
  'permissions.list': ({ publicKey, chainName }) => listGrants(publicKey, chainName),
  'permissions.rows': ({ keys, askNode, inquiry }) => rowsOf(keys, askNode, inquiry),

  'permissions.remove': ({ key }) =>
    wallet.editGrants((grants) => {
      const now = Date.now();
      const removed = grants.find((grant) => grantKey(grant) === key);
      if (removed && !hasOpenPermit(removed, now) && isUnderWay(revocationOf(removed, grants, now), now))
        throw new Error('Its revocation could still run, so it stays listed for now.');
      return grants.filter((grant) => grant !== removed);
    }),

  async 'permissions.check'({ publicKey, chainName, ...typed }): Promise<string[]> {
    const meant = await (await loadGrants()).termsMeant(accountHashOf(publicKey), typed, () =>
      nodeFor(chainName),
    );
    const added = meant.map(
      (terms): StoredGrant => ({ ...terms, chainName, signer: publicKey, time: Date.now() }),
    );
    await wallet.editGrants((grants) => {
      const listed = new Set(grants.map(grantKey));
      return [...grants, ...added.filter((grant) => !listed.has(grantKey(grant)))];
    });
    return added.map(grantKey);
  },

  async 'permissions.accountKeys'({ publicKey, chainName }): Promise<Fact<AccountKeys>> {
    const { factOf, unavailable } = await loadSending();
    return nodeFor(chainName).then(
      (chain) =>
        factOf(
          chain.url,
          chain.account(accountHashOf(publicKey)).then((account) => account?.keys),
        ),
      unavailable,
    );
  },

  'permissions.startTrial': ({ key, runId }) => startTrial(key, runId),
  'permissions.startInquiry': ({ keys, runId }) => startInquiry(keys, runId),
  'permissions.relayRun': ({ runId, message }) => relayRun(runId, message),
  'permissions.revoke': ({ key, trial }) => revoke(key, trial),
  'permissions.sendAgain': ({ key }) => sendRevocation(key),

  'file.standing': ({ text }) => standingOf(text),
  'file.send': async ({ text }) => send((await loadSending()).readSignedFile(text).chainName, text),
};
