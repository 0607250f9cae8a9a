import * as z from 'zod';
import { settingsSchema } from '../../model/settings.ts';
import type { Format } from './format.ts';
import { hexOfLength } from './sealed.ts';

const accountSchema = z.object({
  publicKey: z.string(),
  curve: z.enum(['ed25519', 'secp256k1']),
  secret: hexOfLength(32),
  name: z.string(),
  /** The last step of its derivation path. Absent for an imported key. */
  phraseIndex: z.int().min(0).optional(),
});

const contentsSchema = z.object({
  phrase: z.string().optional(),
  accounts: z.array(accountSchema).min(1),
  activeKey: z.string(),
  sites: z.array(z.object({ origin: z.string(), accounts: z.array(z.string()) })),
  settings: settingsSchema,
  /** The history has its own key, so that a new password rewrites one item alone. */
  historyKey: hexOfLength(32),
});

export type StoredAccount = z.infer<typeof accountSchema>;

/** What the vault holds. */
export type Contents = z.infer<typeof contentsSchema>;

export const VAULT_FORMAT: Format<Contents> = {
  kind: 'plainsign-vault',
  title: 'The stored wallet',
  migrations: [],
  schema: contentsSchema,
};
