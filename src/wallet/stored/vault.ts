import * as z from 'zod';
import { WalletError } from '../error.ts';
import { Attempts } from './attempts.ts';
import { type Contents, VAULT_FORMAT } from './contents.ts';
import { damaged } from './format.ts';
import {
  closeBox,
  deriveKey,
  openBox,
  type PasswordBox,
  type PasswordKey,
  parseBox,
} from './password-box.ts';
import {
  applyDisconnections,
  hintedStatus,
  hintsFor,
  parseHints,
  type SiteHints,
  type SiteStatus,
  withDisconnection,
} from './site-hints.ts';
import { type Store, save } from './store.ts';

const VAULT = 'vault';
const SITE_HINTS = 'siteHints';
const SESSION_KEY = 'vaultKey';

const sessionKeySchema = z.object({ salt: z.string(), key: z.string() });

export interface OpenVault {
  contents: Contents;
  passwordKey: PasswordKey;
}

/**
 * The encrypted vault. All keys lie in one stored item, so a write lands whole or not at all. Nothing is kept in
 * memory, as the worker may stop at any moment. Callers take turns.
 */
export class Vault {
  readonly attempts: Attempts;
  /** Counted apart, or opening a backup of one's own would wipe the count against the vault. */
  readonly backupAttempts: Attempts;
  readonly #local: Store;
  readonly #session: Store;

  constructor(local: Store, session: Store, now: () => number) {
    this.attempts = new Attempts(local, 'attempts', now);
    this.backupAttempts = new Attempts(local, 'backupAttempts', now);
    this.#local = local;
    this.#session = session;
  }

  /** True for a vault that does not open, too. */
  async exists(): Promise<boolean> {
    return (await this.#local.get(VAULT)) !== undefined;
  }

  /** Undefined while locked, or before set-up. */
  async peek(): Promise<OpenVault | undefined> {
    const [box, stored] = await Promise.all([this.#box(), this.#session.get(SESSION_KEY)]);
    const session = sessionKeySchema.safeParse(stored).data;
    // Another salt means that a change of password was cut short after the vault was written.
    if (!box || session?.salt !== box.kdf.salt) return undefined;
    const vault = await this.#openWith(box, { kdf: box.kdf, key: session.key });
    if (!vault) throw damaged(VAULT_FORMAT);
    return vault;
  }

  async open(): Promise<OpenVault> {
    const vault = await this.peek();
    if (!vault) throw new WalletError('The wallet is locked.');
    return vault;
  }

  /** Every check of the wallet's password comes through here. */
  async openWithPassword(password: string): Promise<OpenVault> {
    const box = await this.#box();
    if (!box) throw new WalletError('No wallet has been set up yet.');
    return this.attempts.check(async () => this.#openWith(box, await deriveKey(password, box.kdf)));
  }

  async unlock(password: string): Promise<OpenVault> {
    const vault = await this.openWithPassword(password);
    // Saves migrations and disconnections made while locked. If it fails, both are applied again on each read.
    await this.write(vault).catch(() => undefined);
    await this.keepUnlocked(vault.passwordKey);
    return vault;
  }

  keepUnlocked({ kdf, key }: PasswordKey): Promise<void> {
    return save(this.#session, { [SESSION_KEY]: { salt: kdf.salt, key } });
  }

  lock(): Promise<void> {
    return this.#session.remove([SESSION_KEY]);
  }

  /** `alongside` holds other items for the same write. */
  async write({ contents, passwordKey }: OpenVault, alongside: Record<string, unknown> = {}): Promise<void> {
    const box = await closeBox(VAULT_FORMAT, contents, passwordKey);
    await save(this.#local, { [VAULT]: box, [SITE_HINTS]: hintsFor(contents.sites), ...alongside });
  }

  async hintedStatus(origin: string): Promise<SiteStatus> {
    return hintedStatus(await this.#hints(), origin);
  }

  async disconnectWhileLocked(origin: string): Promise<void> {
    const hints = await this.#hints();
    if (hintedStatus(hints, origin) !== 'connected') return;
    await save(this.#local, { [SITE_HINTS]: withDisconnection(hints, origin) });
  }

  async erase(): Promise<void> {
    await this.lock();
    await this.#local.remove([VAULT, SITE_HINTS]);
    await Promise.all([this.attempts.clear(), this.backupAttempts.clear()]);
  }

  async #box(): Promise<PasswordBox | undefined> {
    const stored = await this.#local.get(VAULT);
    return stored === undefined ? undefined : parseBox(VAULT_FORMAT, stored);
  }

  async #hints(): Promise<SiteHints> {
    return parseHints(await this.#local.get(SITE_HINTS));
  }

  async #openWith(box: PasswordBox, passwordKey: PasswordKey): Promise<OpenVault | undefined> {
    const [contents, hints] = await Promise.all([openBox(VAULT_FORMAT, box, passwordKey.key), this.#hints()]);
    return (
      contents && {
        passwordKey,
        contents: { ...contents, sites: applyDisconnections(hints, contents.sites) },
      }
    );
  }
}
