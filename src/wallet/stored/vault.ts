import * as z from 'zod';
import { errorMessage } from '../../text/error-message.ts';
import { UnreadableError, WalletError } from '../error.ts';
import { Attempts } from './attempts.ts';
import { type Contents, VAULT_FORMAT } from './contents.ts';
import { currentVersion, damaged } from './format.ts';
import {
  closeBox,
  deriveKey,
  openBox,
  type PasswordBox,
  type PasswordKey,
  parseBox,
} from './password-box.ts';
import { sealedSchema } from './sealed.ts';
import { SITE_HINTS, SiteHints } from './site-hints.ts';
import { erase, ifPossible, type Store, save } from './store.ts';

const VAULT = 'vault';
const ATTEMPTS = 'attempts';
const BACKUP_ATTEMPTS = 'backupAttempts';
const SESSION_KEY = 'vaultKey';
const NEXT_SESSION_KEY = 'nextVaultKey';

const sessionKeySchema = z.object({ salt: z.string(), key: z.string() });

type Items = Record<string, unknown>;

const forSession = ({ kdf, key }: PasswordKey): z.infer<typeof sessionKeySchema> => ({ salt: kdf.salt, key });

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
  readonly hints: SiteHints;
  readonly #local: Store;
  readonly #session: Store;

  constructor(local: Store, session: Store, now: () => number) {
    this.attempts = new Attempts(local, ATTEMPTS, now);
    this.backupAttempts = new Attempts(local, BACKUP_ATTEMPTS, now);
    this.hints = new SiteHints(local, session);
    this.#local = local;
    this.#session = session;
  }

  /** True for a vault that does not open, too. */
  async exists(): Promise<boolean> {
    return (await this.#local.get(VAULT)) !== undefined;
  }

  /** Undefined while locked, or before set-up. */
  async peek(): Promise<OpenVault | undefined> {
    const [box, keys] = await Promise.all([
      this.#box(),
      Promise.all([SESSION_KEY, NEXT_SESSION_KEY].map((name) => this.#session.get(name))),
    ]);
    const session = keys
      .map((key) => sessionKeySchema.safeParse(key).data)
      .find((key) => key?.salt === box?.kdf.salt);
    if (!box || !session) return undefined;
    const vault = await this.#openWith(box, { kdf: box.kdf, key: session.key });
    if (!vault) throw damaged(VAULT_FORMAT);
    return vault;
  }

  /** As `peek`, with a vault that does not open counted as locked. */
  ifOpen(): Promise<OpenVault | undefined> {
    return this.peek().catch((error: unknown) => {
      if (error instanceof UnreadableError) return undefined;
      throw error;
    });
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

  /** For what needs an unlocked wallet and the password once more. */
  async confirm(password: string): Promise<OpenVault> {
    await this.open();
    return this.openWithPassword(password);
  }

  /** Whether what is stored is of an older format than a write would leave. */
  async isOutdated(): Promise<boolean> {
    const stored = sealedSchema.safeParse(await this.#local.get(VAULT)).data;
    return stored !== undefined && stored.format < currentVersion(VAULT_FORMAT);
  }

  async keepUnlocked(passwordKey: PasswordKey): Promise<void> {
    await this.#session.set({ [SESSION_KEY]: forSession(passwordKey) }).catch((error: unknown) => {
      throw new WalletError(`The browser could not keep the wallet unlocked: ${errorMessage(error)}`);
    });
  }

  lock(): Promise<void> {
    return this.#session.remove([SESSION_KEY, NEXT_SESSION_KEY]);
  }

  /** `alongside` holds other items for the same write. */
  async write({ contents, passwordKey }: OpenVault, alongside: Items = {}): Promise<void> {
    const box = await closeBox(VAULT_FORMAT, contents, passwordKey);
    await save(this.#local, { [VAULT]: box, [SITE_HINTS]: await this.hints.madeFor(contents), ...alongside });
  }

  /** The session gets the new key beside the old one first, so the vault's write is the one step that decides. */
  async writeUnderNewKey(vault: OpenVault, alongside: Items): Promise<void> {
    const present = await this.peek();
    await save(this.#session, {
      ...(present && { [SESSION_KEY]: forSession(present.passwordKey) }),
      [NEXT_SESSION_KEY]: forSession(vault.passwordKey),
    });
    await this.write(vault, alongside);
    await ifPossible(
      this.keepUnlocked(vault.passwordKey).then(() => this.#session.remove([NEXT_SESSION_KEY])),
    );
  }

  /** `alongside` names other items for the same removal. */
  async erase(alongside: string[]): Promise<void> {
    await erase(this.#local, [VAULT, SITE_HINTS, ATTEMPTS, BACKUP_ATTEMPTS, ...alongside]);
    await Promise.all([ifPossible(this.lock()), ifPossible(this.hints.forgetWaiting())]);
  }

  async #box(): Promise<PasswordBox | undefined> {
    const stored = await this.#local.get(VAULT);
    return stored === undefined ? undefined : parseBox(VAULT_FORMAT, stored);
  }

  async #openWith(box: PasswordBox, passwordKey: PasswordKey): Promise<OpenVault | undefined> {
    const contents = await openBox(VAULT_FORMAT, box, passwordKey.key);
    return contents && { passwordKey, contents: await this.hints.applyTo(contents) };
  }
}
