import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, randomBytes, utf8ToBytes } from '@noble/hashes/utils.js';
import * as z from 'zod';
import type { Site } from '../../model/wallet.ts';

// Signer dApps ask whether they are connected, and disconnect, while the vault is shut. Hints serve both. They
// are not encrypted, so they name no account and no origin, and can take a grant away but never give one.

export type SiteStatus = 'connected' | 'saved' | 'unknown';

const hintsSchema = z.object({
  format: z.literal(1),
  salt: z.string(),
  sites: z.record(z.string(), z.enum(['connected', 'saved'])),
});

export type SiteHints = z.infer<typeof hintsSchema>;

const digest = (salt: string, origin: string): string => bytesToHex(sha256(utf8ToBytes(salt + origin)));

export const statusOf = (site: Site): 'connected' | 'saved' => (site.accounts.length ? 'connected' : 'saved');

/** Hints that do not parse count as none: the next unlock makes them again. */
export function parseHints(stored: unknown): SiteHints {
  return hintsSchema.safeParse(stored).data ?? hintsFor([]);
}

export function hintsFor(sites: Site[]): SiteHints {
  const salt = bytesToHex(randomBytes(16));
  const entries = sites.map((site) => [digest(salt, site.origin), statusOf(site)]);
  return { format: 1, salt, sites: Object.fromEntries(entries) };
}

export function hintedStatus(hints: SiteHints, origin: string): SiteStatus {
  return hints.sites[digest(hints.salt, origin)] ?? 'unknown';
}

export function withDisconnection(hints: SiteHints, origin: string): SiteHints {
  return { ...hints, sites: { ...hints.sites, [digest(hints.salt, origin)]: 'saved' } };
}

export function applyDisconnections(hints: SiteHints, sites: Site[]): Site[] {
  return sites.map((site) =>
    hintedStatus(hints, site.origin) === 'saved' ? { ...site, accounts: [] } : site,
  );
}
