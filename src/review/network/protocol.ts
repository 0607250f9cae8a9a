import { KNOWN_CHAINS } from '../../casper/chains.ts';
import { LATEST_PROTOCOL, type Protocol, protocolOf } from '../../model/protocol.ts';
import { found } from '../scene/context.ts';
import type { Scene } from '../scene/scene.ts';

/** The node's, or with no node what the public networks run. Of any other network, nothing is assumed. */
export function protocolIn({ context, chainName = '' }: Scene): Protocol | undefined {
  const reported = found(context.facts?.node)?.value.protocolVersion;
  const version = reported ?? (KNOWN_CHAINS.has(chainName) ? LATEST_PROTOCOL : undefined);
  return version === undefined ? undefined : protocolOf(version);
}
