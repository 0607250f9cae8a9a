import { addAccounts, shareAccount } from './accounts.ts';
import { SampleChain } from './chain.ts';
import { addCollections, giveItems } from './collections.ts';
import { answerRpc } from './rpc.ts';
import { type Misbehaviour, serve } from './server.ts';
import { SampleSite } from './site.ts';
import { addTokens } from './tokens.ts';

export { SHARED_ACCOUNT } from './accounts.ts';
export { cl } from './values.ts';

export interface SampleNode {
  nodeUrl: string;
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
  close(): Promise<void>;
}

/** A Casper node and the sites that it points to, on 127.0.0.1, holding the sample world. */
export async function startSampleNode(): Promise<SampleNode> {
  const requests: string[] = [];
  const chain = new SampleChain();
  const servers = {
    node: await serve(
      (path, body) => (path === '/rpc' ? JSON.stringify(answerRpc(body, chain)) : undefined),
      (path, body) => requests.push(`node ${body || path}`),
    ),
    site: await serve(
      (path) => site.get(path),
      (path) => requests.push(`site ${path}`),
    ),
  };
  const site: SampleSite = new SampleSite(servers.site.origin);
  for (const add of [addAccounts, addTokens, addCollections]) add(chain, site);
  return {
    nodeUrl: `${servers.node.origin}/rpc`,
    siteUrl: site.url,
    ipfsGateway: site.url,
    arweaveGateway: `${site.url}/arweave`,
    requests,
    chain,
    site,
    adopt(publicKey): void {
      giveItems(chain, publicKey);
      shareAccount(chain, publicKey);
    },
    misbehave: (where, how) => servers[where].misbehave(how),
    async close(): Promise<void> {
      await Promise.all([servers.node.close(), servers.site.close()]);
    },
  };
}
