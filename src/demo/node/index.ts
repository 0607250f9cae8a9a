import { accountHashOf } from '../../casper/keys.ts';
import { addAccounts, shareAccount } from './accounts.ts';
import { SampleChain } from './chain.ts';
import { addCode } from './code.ts';
import { addCollections, giveItems } from './collections.ts';
import { Limiter } from './limiter.ts';
import { answerRpc } from './rpc.ts';
import { type Misbehaviour, serve } from './server.ts';
import { addServices } from './services.ts';
import { pathOn, SampleSite } from './site.ts';
import { addSystem } from './system.ts';
import { addTokens } from './tokens.ts';

export { SHARED_ACCOUNT } from './accounts.ts';
export { setBid, setDelegation } from './system.ts';
export { cl } from './values.ts';

export interface SampleNode {
  nodeUrl: string;
  /** For Chromium's `--host-resolver-rules`. */
  hostRules: string[];
  siteUrl: string;
  ipfsGateway: string;
  arweaveGateway: string;
  /** Oldest first: `node <JSON-RPC request>` or `site <path>`. The gateways count as the site. */
  requests: string[];
  /** To change what the node holds. */
  chain: SampleChain;
  /** To change what the site and the gateways serve. */
  site: SampleSite;
  /** Makes a key the owner of every NFT, and one of the three keys of the shared account. */
  adopt(publicKey: string): void;
  misbehave(where: 'node' | 'site', how: Misbehaviour | undefined): void;
  /** From now on, the node takes this many requests a second for each method. A public one takes 100. */
  limit(perSecond: number): void;
  close(): Promise<void>;
}

/**
 * A Casper node and the sites that it points to, on 127.0.0.1, holding the sample world. With `named`, each site goes
 * by a host such as `kelp.localhost`, which only a browser that is given `hostRules` can reach.
 */
export async function startSampleNode({ named = false } = {}): Promise<SampleNode> {
  const requests: string[] = [];
  const chain = new SampleChain();
  let limiter: Limiter | undefined;
  const servers = {
    node: await serve(
      (path, body) => (path === '/rpc' ? JSON.stringify(answerRpc(body, chain, limiter)) : undefined),
      (path, body) => requests.push(`node ${body || path}`),
    ),
    site: await serve(
      (path, _body, host) => site.get(pathOn(host, path)),
      (path) => requests.push(`site ${path}`),
    ),
  };
  const site: SampleSite = new SampleSite(servers.site.origin, named);
  for (const add of [addCode, addSystem, addTokens, addServices, addCollections, addAccounts])
    add(chain, site);
  return {
    nodeUrl: `${servers.node.origin}/rpc`,
    hostRules: [`MAP *.localhost ${new URL(site.url).host}`],
    siteUrl: site.url,
    ipfsGateway: site.url,
    arweaveGateway: `${site.url}/arweave`,
    requests,
    chain,
    site,
    adopt(publicKey): void {
      chain.account(accountHashOf(publicKey));
      giveItems(chain, publicKey);
      shareAccount(chain, publicKey);
    },
    misbehave: (where, how) => servers[where].misbehave(how),
    limit(perSecond): void {
      limiter = new Limiter(perSecond);
    },
    async close(): Promise<void> {
      await Promise.all([servers.node.close(), servers.site.close()]);
    },
  };
}
