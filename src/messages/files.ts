import * as z from 'zod';
import { publicKeyHex } from '../casper/json-schema.ts';
import type { MergedFile } from '../casper/merge-copies.ts';
import type { CallReply } from './bridge.ts';
import { replies } from './table.ts';

const callId = z.string().max(64);

export interface OpenFile extends MergedFile {
  headline: string;
}

/** What the wallet's tab asks in order to sign a file. It joins the queue, and is answered, as a dApp's page is. */
export const fileMessages = {
  /** Stores nothing. */
  'file.merge': replies<OpenFile>().to(
    z.object({
      copies: z.tuple([z.string()], z.string()),
      approval: z.object({ signer: publicKeyHex, signature: z.string().regex(/^[0-9a-f]{130}$/) }).optional(),
    }),
  ),
  'file.sign': replies<CallReply>().to(z.object({ callId, text: z.string(), publicKey: publicKeyHex })),
  'file.withdraw': replies().to(z.object({ callId })),
};
