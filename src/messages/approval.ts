import * as z from 'zod';
import { publicKeyHex } from '../casper/json-schema.ts';
import type { ApprovalView, DryRunStep } from '../model/approval.ts';
import type { LedgerTask } from '../model/ledger.ts';
import { replies } from './table.ts';

const id = z.string();
const byId = z.object({ id });

/**
 * What the approval window asks of the worker. It names a stored request by id and never sends content to sign.
 * Each message is safe to send twice.
 */
export const approvalMessages = {
  'approval.view': replies<ApprovalView>().to(z.object({ windowToken: z.string() })),
  /** The user has seen that a request was withdrawn. */
  'approval.openNext': replies().to(z.object({})),
  'approval.closeIdle': replies().to(z.object({})),
  /** The request as the page sent it. */
  'approval.source': replies<string>().to(byId),
  /** Replies when the look-ups have ended. */
  'approval.lookUp': replies().to(z.object({ id, refresh: z.boolean() })),
  'approval.openDocument': replies().to(z.object({ id, documentId: z.string() })),
  // The window only carries messages between the worker, which asks the node, and the sandbox, which runs the code.
  'approval.startDryRun': replies<DryRunStep>().to(z.object({ id, runId: id })),
  'approval.relayDryRun': replies<DryRunStep>().to(z.object({ runId: id, message: z.unknown() })),
  'approval.stopDryRun': replies().to(z.object({ id, cause: z.enum(['time', 'crash']) })),
  /** So that the run is made again. The risks that it raised stay. */
  'approval.forgetOutcome': replies().to(byId),
  'approval.ledgerTask': replies<LedgerTask>().to(byId),
  /** `acknowledged` holds what the user ticked, as `model/ticks.ts` writes it; `signature` is what a Ledger gave. */
  'approval.sign': replies().to(
    z.object({ id, acknowledged: z.array(z.string()), signature: z.string().optional() }),
  ),
  'approval.connect': replies().to(z.object({ id, accounts: z.array(publicKeyHex).min(1) })),
  'approval.switchAccount': replies().to(z.object({ id, account: publicKeyHex })),
  'approval.reveal': replies<string>().to(byId),
  'approval.sendDecrypted': replies().to(byId),
  'approval.reject': replies().to(z.object({ ids: z.array(id) })),
  /** Blocks the site on screen, which `origin` must name, and refuses all that it has asked. */
  'approval.block': replies().to(z.object({ origin: z.string() })),
};
