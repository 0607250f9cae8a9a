import type { WalletState } from '../model/wallet.ts';
import { stateOf } from './state.ts';
import type { Contents } from './stored/contents.ts';
import type { Vault } from './stored/vault.ts';

export type OnChange = (before: WalletState, after: WalletState) => void;

/** Runs operations on the vault one at a time, and tells of each that changed the state. */
export class Turns {
  readonly #vault: Vault;
  readonly #onChange: OnChange;
  #last: Promise<unknown> = Promise.resolve();

  constructor(vault: Vault, onChange: OnChange) {
    this.#vault = vault;
    this.#onChange = onChange;
  }

  take<T>(work: () => Promise<T>): Promise<T> {
    const result = this.#last.then(work);
    this.#last = result.catch(() => undefined);
    return result;
  }

  read<T>(work: (contents: Contents) => T | Promise<T>): Promise<T> {
    return this.take(async () => work((await this.#vault.open()).contents));
  }

  change<T>(work: () => Promise<T>): Promise<T> {
    return this.take(async () => {
      const before = await stateOf(this.#vault);
      try {
        return await work();
      } finally {
        // A state that cannot be read back counts as locked: that gives nothing away, and the work's result stands.
        const after = await stateOf(this.#vault).catch((): WalletState => ({ status: 'locked' }));
        if (JSON.stringify(before) !== JSON.stringify(after)) this.#onChange(before, after);
      }
    });
  }

  edit(edit: (contents: Contents) => Contents | Promise<Contents>): Promise<void> {
    return this.change(async () => {
      const open = await this.#vault.open();
      await this.#vault.write({ ...open, contents: await edit(open.contents) });
    });
  }
}
