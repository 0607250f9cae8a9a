import * as z from 'zod';
import { publicKeyHex as publicKey } from '../casper/json-schema.ts';
import type { DryRunStep } from '../model/approval.ts';
import type { AccountKeys, Fact } from '../model/facts.ts';
import {
  type Delivery,
  type FileStanding,
  type GrantList,
  type GrantRow,
  ROWS_AT_A_TIME,
} from '../model/permissions.ts';
import { replies } from './table.ts';

const text = z.string();
const account = z.object({ publicKey, chainName: text });
const keys = z.array(text).max(ROWS_AT_A_TIME);
const byKey = z.object({ key: text });

/** What the Permissions page and the Send button ask of the worker. Each is safe to send twice. */
export const permissionMessages = {
  'permissions.list': replies<GrantList>().to(account),
  /** By the keys asked for. A grant that is no longer stored is left out. `inquiry` is a run's id. */
  'permissions.rows': replies<Record<string, GrantRow>>().to(
    z.object({ keys, askNode: z.boolean(), inquiry: text.optional() }),
  ),
  'permissions.remove': replies().to(byKey),
  /** Lists the grants that what was typed could mean, and gives their keys. Those that read as ended go again. */
  'permissions.check': replies<string[]>().to(account.extend({ token: text, spender: text, id: text })),
  'permissions.accountKeys': replies<Fact<AccountKeys>>().to(account),

  // Tokens' getters and a revocation's dry run need the sandbox, whose messages the page carries as the signing window does.
  'permissions.startInquiry': replies<DryRunStep>().to(z.object({ keys, runId: text })),
  'permissions.startTrial': replies<DryRunStep>().to(byKey.extend({ runId: text })),
  'permissions.relayRun': replies<DryRunStep>().to(z.object({ runId: text, message: z.unknown() })),
  /** Opens the signing window, with the fee that the run `trial` found. Nothing is sent before the user signs there. */
  'permissions.revoke': replies().to(byKey.extend({ trial: text.optional() })),

  // With a revocation's `approval.sign`, these are the only messages that send a transaction.
  'permissions.sendAgain': replies<Delivery>().to(byKey),
  'file.send': replies<Delivery>().to(z.object({ text })),
  'file.standing': replies<FileStanding>().to(z.object({ text })),
};
