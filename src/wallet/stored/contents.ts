import * as z from 'zod';
import { DEFAULT_EXPLORERS } from '../../model/defaults.ts';
import { settingsSchema } from '../../model/settings.ts';
import type { Format } from './format.ts';
import { hexOfLength } from './sealed.ts';

/** The last step of a derivation path, which is not hardened. */
const index = z
  .int()
  .min(0)
  .lt(2 ** 31);

const keyAccountSchema = z.object({
  publicKey: z.string(),
  curve: z.enum(['ed25519', 'secp256k1']),
  secret: hexOfLength(32),
  name: z.string(),
  /** Absent for an imported key. */
  phraseIndex: index.optional(),
});

const ledgerAccountSchema = z.object({ publicKey: z.string(), name: z.string(), ledgerIndex: index });

const trustSchema = z.object({
  chainName: z.string(),
  kind: z.enum(['package', 'contract', 'program']),
  hash: z.string(),
  origin: z.string().optional(),
  target: z.string().optional(),
  motes: z
    .string()
    .regex(/^\d{1,160}$/)
    .optional(),
  contractHash: z.string().optional(),
  time: z.number(),
});

const contentsSchema = z.object({
  phrase: z.string().optional(),
  accounts: z.array(z.union([keyAccountSchema, ledgerAccountSchema])).min(1),
  activeKey: z.string(),
  sites: z.array(z.object({ origin: z.string(), accounts: z.array(z.string()) })),
  blockedSites: z.array(z.string()),
  addressNames: z.array(z.object({ hash: z.string(), address: z.string(), name: z.string() })),
  trusted: z.array(trustSchema),
  settings: settingsSchema,
  historyKey: hexOfLength(32),
});

export type KeyAccount = z.infer<typeof keyAccountSchema>;
export type LedgerAccount = z.infer<typeof ledgerAccountSchema>;
export type StoredAccount = KeyAccount | LedgerAccount;

/** What the vault holds. */
export type Contents = z.infer<typeof contentsSchema>;

const formatOne = z.looseObject({
  settings: z.looseObject({ networks: z.array(z.looseObject({ chainName: z.string() })) }),
});

function toFormatTwo(older: unknown): unknown {
  const { settings, ...rest } = formatOne.parse(older);
  const networks = settings.networks.map((network) => ({
    ...network,
    explorerUrl: DEFAULT_EXPLORERS.get(network.chainName),
  }));
  return {
    ...rest,
    blockedSites: [],
    addressNames: [],
    settings: { ...settings, networks, dryRun: true, casperWalletApi: 'unless-replaced' },
  };
}

const toFormatThree = (older: unknown): unknown => ({ ...z.looseObject({}).parse(older), trusted: [] });

export const VAULT_FORMAT: Format<Contents> = {
  kind: 'plainsign-vault',
  title: 'The stored wallet',
  migrations: [toFormatTwo, toFormatThree],
  schema: contentsSchema,
};
