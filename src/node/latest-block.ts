import * as z from 'zod';
import type { NodeClient } from './client.ts';

export interface LatestBlock {
  /** It is the parent of the block that a transaction would be in. */
  parent: { hash: string; height: number; stateRootHash: string; protocolVersion: string; gasPrice: number };
  timestamp: number;
}

const hash = z
  .string()
  .toLowerCase()
  .regex(/^[0-9a-f]{64}$/);
const block = z.object({
  hash,
  header: z.object({
    height: z.int().min(0),
    state_root_hash: hash,
    timestamp: z.string().transform(Date.parse).pipe(z.int().min(0)),
    protocol_version: z.string().regex(/^\d{1,9}\.\d{1,9}\.\d{1,9}$/),
    current_gas_price: z.int().min(1).max(255).default(1),
  }),
});
const versioned = z.union([
  z.object({ Version2: block }).transform((json) => json.Version2),
  z.object({ Version1: block }).transform((json) => json.Version1),
]);
const reply = z.union([
  z
    .object({ block_with_signatures: z.object({ block: versioned }) })
    .transform((json) => json.block_with_signatures),
  // As a 1.x node gives it.
  z.object({ block }),
]);

export async function latestBlock(node: NodeClient): Promise<LatestBlock> {
  const { hash: blockHash, header } = (await node.call({ method: 'chain_get_block', reply })).block;
  const parent = {
    hash: blockHash,
    height: header.height,
    stateRootHash: header.state_root_hash,
    protocolVersion: header.protocol_version,
    gasPrice: header.current_gas_price,
  };
  return { parent, timestamp: header.timestamp };
}
