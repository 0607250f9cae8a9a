import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, randomBytes, utf8ToBytes } from '@noble/hashes/utils.js';
import * as z from 'zod';
import { block } from '../sites.ts';
import type { Contents } from './contents.ts';
import { type Store, save } from './store.ts';

export const SITE_HINTS = 'siteHints';
const WAITING_BLOCKS = 'waitingBlocks';

export type SiteStatus = 'connected' | 'saved' | 'blocked' | 'unknown';

type Sites = Pick<Contents, 'sites' | 'blockedSites'>;

const hintsSchema = z.object({
  format: z.literal(1),
  salt: z.string(),
  sites: z.record(z.string(), z.enum(['connected', 'saved', 'blocked'])),
  /** The digests of blocked sites that the vault has never known. They outlast its writes until they are named. */
  unnamed: z.array(z.string()).default([]),
});

type Hints = z.infer<typeof hintsSchema>;

const digest = (salt: string, origin: string): string => bytesToHex(sha256(utf8ToBytes(salt + origin)));
const hinted = (hints: Hints, origin: string): SiteStatus =>
  hints.unnamed.includes(digest(hints.salt, origin))
    ? 'blocked'
    : (hints.sites[digest(hints.salt, origin)] ?? 'unknown');

export function statusIn({ sites, blockedSites }: Sites, origin: string): SiteStatus {
  if (blockedSites.includes(origin)) return 'blocked';
  const site = sites.find((saved) => saved.origin === origin);
  if (!site) return 'unknown';
  return site.accounts.length ? 'connected' : 'saved';
}

const newSalt = (): string => bytesToHex(randomBytes(16));

/**
 * Sites ask whether they are connected, disconnect, and are blocked, while the vault is shut. Hints serve all three.
 * They are not encrypted, so they name no account and no origin, and can take a grant away but never give one.
 */
export class SiteHints {
  readonly #local: Store;
  readonly #session: Store;

  constructor(local: Store, session: Store) {
    this.#local = local;
    this.#session = session;
  }

  async status(origin: string): Promise<SiteStatus> {
    return hinted(await this.#read(), origin);
  }

  async disconnect(origin: string): Promise<void> {
    if ((await this.status(origin)) === 'connected') await this.#mark(origin, 'saved');
  }

  /** A hint does not give its origin back, so that waits in the browser's memory for the next unlock. */
  async block(origin: string): Promise<void> {
    await save(this.#session, { [WAITING_BLOCKS]: [...new Set([...(await this.#waiting()), origin])] });
    const hints = await this.#read();
    const status = hinted(hints, origin);
    if (status === 'blocked') return;
    if (status !== 'unknown') return this.#mark(origin, 'blocked');
    const unnamed = [...hints.unnamed, digest(hints.salt, origin)];
    await save(this.#local, { [SITE_HINTS]: { ...hints, unnamed } });
  }

  /** The hints to store with these contents, which have been through `applyTo`. */
  async madeFor(known: Sites): Promise<Hints> {
    const [present, waiting] = await Promise.all([this.#read(), this.#waiting()]);
    const origins = [...known.sites.map(({ origin }) => origin), ...known.blockedSites];
    const named = new Set([...origins, ...waiting].map((origin) => digest(present.salt, origin)));
    const unnamed = present.unnamed.filter((each) => !named.has(each));
    const salt = unnamed.length > 0 ? present.salt : newSalt();
    const entries = origins.map((origin) => [digest(salt, origin), statusIn(known, origin)]);
    return { format: 1, salt, sites: Object.fromEntries(entries), unnamed };
  }

  async unnamedCount(): Promise<number> {
    return (await this.#read()).unnamed.length;
  }

  async isUnnamed(origin: string): Promise<boolean> {
    const { salt, unnamed } = await this.#read();
    return unnamed.includes(digest(salt, origin));
  }

  /** The contents, with what was taken from sites while the vault was shut. */
  async applyTo(contents: Contents): Promise<Contents> {
    const [hints, waiting] = await Promise.all([this.#read(), this.#waiting()]);
    const sites = contents.sites.map((site) =>
      hinted(hints, site.origin) === 'saved' ? { ...site, accounts: [] } : site,
    );
    return [...sites.map(({ origin }) => origin), ...waiting]
      .filter((origin) => hinted(hints, origin) === 'blocked')
      .reduce(block, { ...contents, sites });
  }

  forgetWaiting(): Promise<void> {
    return this.#session.remove([WAITING_BLOCKS]);
  }

  /** Hints that do not parse count as none: the next unlock makes them again. */
  async #read(): Promise<Hints> {
    const stored = await this.#local.get(SITE_HINTS);
    return hintsSchema.safeParse(stored).data ?? { format: 1, salt: newSalt(), sites: {}, unnamed: [] };
  }

  async #waiting(): Promise<string[]> {
    return z.array(z.string()).safeParse(await this.#session.get(WAITING_BLOCKS)).data ?? [];
  }

  async #mark(origin: string, status: 'saved' | 'blocked'): Promise<void> {
    const hints = await this.#read();
    const sites = { ...hints.sites, [digest(hints.salt, origin)]: status };
    await save(this.#local, { [SITE_HINTS]: { ...hints, sites } });
  }
}
