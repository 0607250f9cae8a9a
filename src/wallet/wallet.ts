import type { StoredGrant } from '../model/grants.ts';
import type { Settings } from '../model/settings.ts';
import type { Trust } from '../model/trust.ts';
import type {
  Acquaintances,
  HistoryEntry,
  HistoryView,
  KeptEnding,
  Learned,
  RestoreOutcome,
  Secret,
  WalletState,
} from '../model/wallet.ts';
import * as accounts from './accounts.ts';
import { forgetAddress, nameAddress } from './address-names.ts';
import { WalletError } from './error.ts';
import * as lifecycle from './lifecycle.ts';
import { loadKeys } from './load-keys.ts';
import { addSecret, deriveAccount } from './secrets.ts';
import { updateSettings } from './settings.ts';
import * as sites from './sites.ts';
import { stateOf } from './state.ts';
import { writeBackup } from './stored/backup.ts';
import { History } from './stored/history.ts';
import { Leftovers } from './stored/leftovers.ts';
import { EMPTY_LOG } from './stored/log.ts';
import { type SiteStatus, statusIn } from './stored/site-hints.ts';
import { type DiskStore, ifPossible, type Store } from './stored/store.ts';
import { Vault } from './stored/vault.ts';
import { forgetTrust, mergeTrust } from './trust.ts';
import { type OnChange, Turns } from './turns.ts';

interface WalletOptions {
  local: DiskStore;
  /** Must never reach the disk: it holds the vault's key while unlocked. */
  session: Store;
  now: () => number;
  /** Called after each operation that changed the state. */
  onChange: OnChange;
}

/** Operations run one at a time, each from what is stored. Keep one instance for a pair of stores. */
export class Wallet {
  readonly #vault: Vault;
  readonly #history: History;
  readonly #leftovers: Leftovers;
  readonly #stored: lifecycle.Stored;
  readonly #turns: Turns;

  constructor({ local, session, now, onChange }: WalletOptions) {
    this.#vault = new Vault(local, session, now);
    this.#history = new History(local, session);
    this.#leftovers = new Leftovers(local, session);
    this.#stored = { vault: this.#vault, history: this.#history, leftovers: this.#leftovers };
    this.#turns = new Turns(this.#vault, onChange);
  }

  state(): Promise<WalletState> {
    return this.#turns.take(() => stateOf(this.#vault));
  }

  setUp(password: string, secret: Secret): Promise<void> {
    return this.#turns.change(() => lifecycle.setUp(this.#stored, password, secret));
  }

  unlock(password: string): Promise<void> {
    return this.#turns.change(() => lifecycle.unlock(this.#stored, password));
  }

  lock(): Promise<void> {
    return this.#turns.change(() => this.#vault.lock());
  }

  changePassword(password: string, newPassword: string): Promise<void> {
    return this.#turns.change(() => lifecycle.changePassword(this.#stored, password, newPassword));
  }

  /** Erases everything. It takes no password, since it is also the way out of a forgotten one. */
  reset(): Promise<void> {
    return this.#turns.change(() => lifecycle.reset(this.#stored));
  }

  /** With no wallet, the backup becomes it, under the same password. An unlocked wallet is added to. */
  restoreBackup(text: string, password: string): Promise<RestoreOutcome> {
    return this.#turns.change(() => lifecycle.restoreBackup(this.#stored, text, password));
  }

  /** Takes replaced data out of the browser's files. Works while locked too. */
  scrub(): Promise<void> {
    return this.#turns.take(() => this.#leftovers.scrubAfter(async () => {}));
  }

  /** Whether a scrub failed or was cut short. */
  hasLeftovers(): Promise<boolean> {
    return this.#turns.take(() => this.#leftovers.remain());
  }

  isOutdated(): Promise<boolean> {
    return this.#turns.take(() => this.#vault.isOutdated());
  }

  /** Imports a key or a Ledger's accounts, or gives a phrase to a wallet that has none. */
  addSecret(secret: Secret, name?: string): Promise<void> {
    return this.#turns.edit((contents) => addSecret(contents, secret, name));
  }

  deriveAccount(name?: string): Promise<void> {
    return this.#turns.edit((contents) => deriveAccount(contents, name));
  }

  setActive(publicKey: string): Promise<void> {
    return this.#turns.edit((contents) => accounts.setActive(contents, publicKey));
  }

  renameAccount(publicKey: string, name: string): Promise<void> {
    return this.#turns.edit((contents) => accounts.renameAccount(contents, publicKey, name));
  }

  removeAccount(publicKey: string, password: string): Promise<void> {
    return this.#turns.change(async () => {
      const open = await this.#vault.confirm(password);
      const contents = accounts.removeAccount(open.contents, publicKey);
      await this.#leftovers.scrubAfter(() => this.#vault.write({ ...open, contents }));
    });
  }

  nameAddress(address: string, name: string): Promise<void> {
    return this.#turns.edit((contents) => nameAddress(contents, address, name));
  }

  forgetAddress(address: string): Promise<void> {
    return this.#turns.edit((contents) => forgetAddress(contents, address));
  }

  updateSettings(change: Partial<Settings>): Promise<void> {
    return this.#turns.edit((contents) => ({
      ...contents,
      settings: updateSettings(contents.settings, change),
    }));
  }

  /** While locked this comes from a hint, so it must not be taken as permission. */
  async siteStatus(origin: string): Promise<Exclude<SiteStatus, 'blocked'>> {
    const status = await this.#standing(origin);
    return status === 'blocked' ? 'unknown' : status;
  }

  /** Works while locked too. A block whose origin went with the browser's memory gets it back here. */
  async isBlocked(origin: string): Promise<boolean> {
    if (!(await this.#vault.hints.isUnnamed(origin))) return (await this.#standing(origin)) === 'blocked';
    await ifPossible(this.blockSite(origin));
    return true;
  }

  /** How many blocks the state cannot list yet. */
  unnamedBlocks(): Promise<number> {
    return this.#turns.take(() => this.#vault.hints.unnamedCount());
  }

  connect(origin: string, publicKeys: string[], activeKey?: string): Promise<void> {
    return this.#turns.edit((contents) =>
      accounts.setActive(sites.connect(contents, origin, publicKeys), activeKey ?? contents.activeKey),
    );
  }

  /** Works while locked too. */
  disconnect(origin: string): Promise<void> {
    return this.#turns.change(async () => {
      const open = await this.#vault.peek();
      if (!open) return this.#vault.hints.disconnect(origin);
      if (statusIn(open.contents, origin) !== 'connected') return;
      await this.#vault.write({ ...open, contents: sites.disconnect(open.contents, origin) });
    });
  }

  disconnectAccount(origin: string, publicKey: string): Promise<void> {
    return this.#turns.edit((contents) => sites.disconnect(contents, origin, publicKey));
  }

  forgetSite(origin: string): Promise<void> {
    return this.#turns.edit((contents) => sites.forget(contents, origin));
  }

  /** Works while locked, and before set-up. The state shows no sites then, so no change is told. */
  blockSite(origin: string): Promise<void> {
    return this.#turns.change(async () => {
      const open = await this.#vault.ifOpen();
      if (!open) return this.#vault.hints.block(origin);
      await this.#vault.write({ ...open, contents: sites.block(open.contents, origin) });
    });
  }

  unblockSite(origin: string): Promise<void> {
    return this.#turns.edit((contents) => sites.unblock(contents, origin));
  }

  /** A wallet that has been locked since the signature remembers nothing, and so asks again. */
  async trust(records: readonly Trust[]): Promise<void> {
    if (records.length === 0) return;
    await this.#turns.change(async () => {
      const open = await this.#vault.ifOpen();
      if (!open) return;
      const trusted = mergeTrust(records, open.contents.trusted);
      await this.#vault.write({ ...open, contents: { ...open.contents, trusted } });
    });
  }

  /** `key` is a record's `trustKey`. */
  forgetTrust(key: string): Promise<void> {
    return this.#turns.edit((contents) => forgetTrust(contents, key));
  }

  sign(publicKey: string, input: Uint8Array): Promise<string> {
    return this.#turns.read(async (contents) =>
      (await loadKeys()).signWith(accounts.keyOf(contents, publicKey), input),
    );
  }

  decrypt(publicKey: string, encryptedHex: string): Promise<string> {
    return this.#turns.read(async (contents) =>
      (await loadKeys()).decryptWith(accounts.keyOf(contents, publicKey), encryptedHex),
    );
  }

  exportKey(publicKey: string, password: string): Promise<string> {
    return this.#turns.take(async () => {
      const { contents } = await this.#vault.confirm(password);
      return (await loadKeys()).pemOf(accounts.keyOf(contents, publicKey));
    });
  }

  exportPhrase(password: string): Promise<string> {
    return this.#turns.take(async () => {
      const { phrase } = (await this.#vault.confirm(password)).contents;
      if (!phrase) throw new WalletError('This wallet has no recovery phrase.');
      return phrase;
    });
  }

  exportBackup(password: string): Promise<string> {
    return this.#turns.take(async () => {
      const { contents } = await this.#vault.confirm(password);
      return writeBackup({ contents, log: (await this.#history.read(contents.historyKey)).log }, password);
    });
  }

  /** Works while locked too. Rejects only when the browser cannot save. */
  record(entry: HistoryEntry, learned?: Learned): Promise<void> {
    return this.#turns.take(async () => {
      const paid = learned?.recipients.length ? { recipients: learned.recipients } : {};
      const added = {
        ...EMPTY_LOG,
        ...learned,
        grants: learned?.grants ?? [],
        droppedFrom: learned?.droppedFrom ?? [],
        entries: [{ ...paid, ...entry }],
      };
      const open = await this.#vault.ifOpen();
      if (open) await this.#history.add(open.contents.historyKey, added);
      else if (await this.#vault.exists()) await this.#history.hold(added);
    });
  }

  recordEndings(endings: ReadonlyMap<string, KeptEnding>): Promise<void> {
    return this.#turns.read(({ historyKey }) => this.#history.addEndings(historyKey, endings));
  }

  /** Nothing while locked. */
  learned(): Promise<Acquaintances & { grants: StoredGrant[] }> {
    return this.#turns.take(async () => {
      const open = await this.#vault.ifOpen();
      const { recipients, tokens, grants } = open
        ? (await this.#history.read(open.contents.historyKey)).log
        : EMPTY_LOG;
      return { recipients, tokens, grants };
    });
  }

  async acquaintances(): Promise<Acquaintances> {
    const { recipients, tokens } = await this.learned();
    return { recipients, tokens };
  }

  history(): Promise<HistoryView> {
    return this.#turns.read(async ({ historyKey }) => {
      const { log, problem } = await this.#history.read(historyKey);
      return { entries: log.entries, problem };
    });
  }

  /** With the reason, if the history that holds them does not open. */
  grants(): Promise<{ grants: StoredGrant[]; droppedFrom: string[]; problem?: string }> {
    return this.#turns.read(async ({ historyKey }) => {
      const { log, problem } = await this.#history.read(historyKey);
      return { grants: log.grants, droppedFrom: log.droppedFrom, problem };
    });
  }

  /** One step, from what is stored. If `edit` throws, nothing changes. */
  editGrants(edit: (grants: StoredGrant[]) => StoredGrant[]): Promise<void> {
    return this.#turns.read(({ historyKey }) => this.#history.editGrants(historyKey, edit));
  }

  clearHistory(): Promise<void> {
    return this.#turns.take(() => lifecycle.clearHistory(this.#stored));
  }

  #standing(origin: string): Promise<SiteStatus> {
    return this.#turns.take(async () => {
      const open = await this.#vault.ifOpen();
      return open ? statusIn(open.contents, origin) : this.#vault.hints.status(origin);
    });
  }
}
