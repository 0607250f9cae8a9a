import type { Settings } from '../model/settings.ts';
import type {
  Acquaintances,
  HistoryEntry,
  HistoryView,
  RestoreOutcome,
  Secret,
  WalletState,
} from '../model/wallet.ts';
import * as accounts from './accounts.ts';
import { UnreadableError, WalletError } from './error.ts';
import { loadKeys } from './load-keys.ts';
import { mergeBackup } from './merge.ts';
import { updateSettings } from './settings.ts';
import * as sites from './sites.ts';
import { stateOf } from './state.ts';
import { type Backup, backupOpener, writeBackup } from './stored/backup.ts';
import type { Contents } from './stored/contents.ts';
import { EMPTY_LOG, History } from './stored/history.ts';
import { newPasswordKey } from './stored/password-box.ts';
import { type SiteStatus, statusOf } from './stored/site-hints.ts';
import type { Store } from './stored/store.ts';
import { type OpenVault, Vault } from './stored/vault.ts';

interface WalletOptions {
  local: Store;
  /** Must never reach the disk: it holds the vault's key while unlocked. */
  session: Store;
  now: () => number;
  /** Called after each operation that changed the state. */
  onChange: (before: WalletState, after: WalletState) => void;
}

/** Operations run one at a time, each from what is stored. Keep one instance for a pair of stores. */
export class Wallet {
  readonly #vault: Vault;
  readonly #history: History;
  readonly #onChange: WalletOptions['onChange'];
  #last: Promise<unknown> = Promise.resolve();

  constructor({ local, session, now, onChange }: WalletOptions) {
    this.#vault = new Vault(local, session, now);
    this.#history = new History(local, session);
    this.#onChange = onChange;
  }

  state(): Promise<WalletState> {
    return this.#inTurn(() => stateOf(this.#vault));
  }

  setUp(password: string, secret: Secret): Promise<void> {
    return this.#change(async () => {
      if (await this.#vault.exists()) throw new WalletError('A wallet is already set up in this browser.');
      await this.#create({ contents: await accounts.firstContents(secret), log: EMPTY_LOG }, password);
    });
  }

  unlock(password: string): Promise<void> {
    return this.#change(async () => {
      const { contents } = await this.#vault.unlock(password);
      // What cannot be saved now goes on waiting.
      await this.#history.addHeld(contents.historyKey).catch(() => undefined);
    });
  }

  lock(): Promise<void> {
    return this.#change(() => this.#vault.lock());
  }

  changePassword(password: string, newPassword: string): Promise<void> {
    return this.#change(async () => {
      const contents = await this.#confirm(password);
      const passwordKey = await newPasswordKey(newPassword);
      await this.#vault.write({ contents, passwordKey });
      await this.#vault.keepUnlocked(passwordKey);
    });
  }

  /** Erases everything. It takes no password, since it is also the way out of a forgotten one. */
  reset(): Promise<void> {
    return this.#change(async () => {
      await this.#vault.erase();
      await this.#history.clear();
    });
  }

  /** Imports a key, or gives a phrase to a wallet that has none. */
  addSecret(secret: Secret, name?: string): Promise<void> {
    return this.#edit((contents) => accounts.addSecret(contents, secret, name));
  }

  deriveAccount(name?: string): Promise<void> {
    return this.#edit((contents) => accounts.deriveAccount(contents, name));
  }

  setActive(publicKey: string): Promise<void> {
    return this.#edit((contents) => accounts.setActive(contents, publicKey));
  }

  renameAccount(publicKey: string, name: string): Promise<void> {
    return this.#edit((contents) => accounts.renameAccount(contents, publicKey, name));
  }

  removeAccount(publicKey: string, password: string): Promise<void> {
    return this.#edit(async () => accounts.removeAccount(await this.#confirm(password), publicKey));
  }

  updateSettings(change: Partial<Settings>): Promise<void> {
    return this.#edit((contents) => ({ ...contents, settings: updateSettings(contents.settings, change) }));
  }

  /** While locked this comes from a hint, so it must not be taken as permission. */
  siteStatus(origin: string): Promise<SiteStatus> {
    return this.#inTurn(async () => {
      const vault = await this.#vaultIfOpen();
      if (!vault) return this.#vault.hintedStatus(origin);
      const site = vault.contents.sites.find((saved) => saved.origin === origin);
      return site ? statusOf(site) : 'unknown';
    });
  }

  connect(origin: string, publicKeys: string[], activeKey?: string): Promise<void> {
    return this.#edit((contents) =>
      accounts.setActive(sites.connect(contents, origin, publicKeys), activeKey ?? contents.activeKey),
    );
  }

  /** Works while locked too. */
  disconnect(origin: string): Promise<void> {
    return this.#change(async () => {
      const vault = await this.#vault.peek();
      if (!vault) return this.#vault.disconnectWhileLocked(origin);
      if (!vault.contents.sites.some((site) => site.origin === origin && site.accounts.length)) return;
      await this.#vault.write({ ...vault, contents: sites.disconnect(vault.contents, origin) });
    });
  }

  disconnectAccount(origin: string, publicKey: string): Promise<void> {
    return this.#edit((contents) => sites.disconnect(contents, origin, publicKey));
  }

  forgetSite(origin: string): Promise<void> {
    return this.#edit((contents) => sites.forget(contents, origin));
  }

  sign(publicKey: string, input: Uint8Array): Promise<string> {
    return this.#read(async (contents) =>
      (await loadKeys()).signWith(accounts.accountOf(contents, publicKey), input),
    );
  }

  decrypt(publicKey: string, encryptedHex: string): Promise<string> {
    return this.#read(async (contents) =>
      (await loadKeys()).decryptWith(accounts.accountOf(contents, publicKey), encryptedHex),
    );
  }

  exportKey(publicKey: string, password: string): Promise<string> {
    return this.#inTurn(async () =>
      (await loadKeys()).pemOf(accounts.accountOf(await this.#confirm(password), publicKey)),
    );
  }

  exportPhrase(password: string): Promise<string> {
    return this.#inTurn(async () => {
      const { phrase } = await this.#confirm(password);
      if (!phrase) throw new WalletError('This wallet has no recovery phrase.');
      return phrase;
    });
  }

  exportBackup(password: string): Promise<string> {
    return this.#inTurn(async () => {
      const contents = await this.#confirm(password);
      return writeBackup({ contents, log: (await this.#history.read(contents.historyKey)).log }, password);
    });
  }

  /** With no wallet, the backup becomes it, under the same password. An unlocked wallet is added to. */
  restoreBackup(text: string, password: string): Promise<RestoreOutcome> {
    return this.#change(async () => {
      const open = backupOpener(text);
      const vault = (await this.#vault.exists()) ? await this.#vault.open() : undefined;
      const backup = await this.#vault.backupAttempts.check(() => open(password));
      if (!vault) {
        await this.#create(backup, password);
        return { addedAccounts: backup.contents.accounts.length, phraseLeftOut: false };
      }
      const contents = mergeBackup(vault.contents, backup.contents);
      await this.#vault.write({ ...vault, contents });
      await this.#history.add(contents.historyKey, backup.log);
      return {
        addedAccounts: contents.accounts.length - vault.contents.accounts.length,
        phraseLeftOut: backup.contents.phrase !== undefined && backup.contents.phrase !== contents.phrase,
      };
    });
  }

  /** Works while locked too. Rejects only when the browser cannot save. */
  record(entry: HistoryEntry, learned?: Acquaintances): Promise<void> {
    return this.#inTurn(async () => {
      const added = { ...EMPTY_LOG, ...learned, entries: [entry] };
      const vault = await this.#vaultIfOpen();
      if (vault) await this.#history.add(vault.contents.historyKey, added);
      else if (await this.#vault.exists()) await this.#history.hold(added);
    });
  }

  acquaintances(): Promise<Acquaintances> {
    return this.#inTurn(async () => {
      const vault = await this.#vaultIfOpen();
      const { recipients, tokens } = vault
        ? (await this.#history.read(vault.contents.historyKey)).log
        : EMPTY_LOG;
      return { recipients, tokens };
    });
  }

  history(): Promise<HistoryView> {
    return this.#read(async ({ historyKey }) => {
      const { log, problem } = await this.#history.read(historyKey);
      return { entries: log.entries, problem };
    });
  }

  clearHistory(): Promise<void> {
    return this.#read(() => this.#history.clear());
  }

  #inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.#last.then(work);
    this.#last = result.catch(() => undefined);
    return result;
  }

  #read<T>(work: (contents: Contents) => T | Promise<T>): Promise<T> {
    return this.#inTurn(async () => work((await this.#vault.open()).contents));
  }

  #change<T>(work: () => Promise<T>): Promise<T> {
    return this.#inTurn(async () => {
      const before = await stateOf(this.#vault);
      try {
        return await work();
      } finally {
        const after = await stateOf(this.#vault);
        if (JSON.stringify(before) !== JSON.stringify(after)) this.#onChange(before, after);
      }
    });
  }

  #edit(edit: (contents: Contents) => Contents | Promise<Contents>): Promise<void> {
    return this.#change(async () => {
      const vault = await this.#vault.open();
      await this.#vault.write({ ...vault, contents: await edit(vault.contents) });
    });
  }

  /** For what needs an unlocked wallet and the password once more. */
  async #confirm(password: string): Promise<Contents> {
    await this.#vault.open();
    return (await this.#vault.openWithPassword(password)).contents;
  }

  async #create({ contents, log }: Backup, password: string): Promise<void> {
    const passwordKey = await newPasswordKey(password);
    await this.#vault.write(
      { contents, passwordKey },
      await this.#history.itemsFor(contents.historyKey, log),
    );
    await this.#vault.keepUnlocked(passwordKey);
  }

  #vaultIfOpen(): Promise<OpenVault | undefined> {
    return this.#vault.peek().catch((error: unknown) => {
      if (error instanceof UnreadableError) return undefined;
      throw error;
    });
  }
}
