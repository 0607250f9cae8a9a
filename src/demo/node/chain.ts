import { createHash } from 'node:crypto';
import { SAMPLE_CONTRACTS, type SampleContract } from '../world.ts';
import type { StoredCl } from './values.ts';

export interface SampleAccount {
  motes: bigint;
  /** By account hash. */
  weights: Record<string, number>;
  deploymentThreshold: number;
  keyManagementThreshold: number;
}

interface Dictionary {
  items: Map<string, StoredCl | undefined>;
  /** What a key that was never set holds. */
  fallback?: StoredCl;
}

type ContractId = Pick<SampleContract, 'contractHash'>;

const PROTOCOL_MAJOR = 2;

export function sha256Hex(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex');
}

const urefFor = (owner: string, name: string): string => `uref-${sha256Hex(owner + name)}-007`;

/** Global state, in the shapes of a 2.0 node. Each setter takes `undefined` to remove what it sets. */
export class SampleChain {
  readonly #values = new Map<string, object>();
  readonly #namedKeys = new Map<string, Map<string, string>>();
  readonly #packageOf = new Map<string, string>();
  readonly #dictionaries = new Map<string, Dictionary>();
  readonly #accounts = new Map<string, SampleAccount | undefined>();

  /** `versions` are contract hashes, oldest first; `disabled` are version numbers, from 1. */
  setPackage(
    packageHash: string,
    versions: string[],
    { locked = false, disabled = [] as number[] } = {},
  ): void {
    for (const contractHash of versions) this.#packageOf.set(contractHash, packageHash);
    this.#values.set(`hash-${packageHash}`, {
      ContractPackage: {
        access_key: urefFor(packageHash, 'access'),
        versions: versions.map((contractHash, index) => ({
          protocol_version_major: PROTOCOL_MAJOR,
          contract_version: index + 1,
          contract_hash: `contract-${contractHash}`,
        })),
        disabled_versions: disabled.map((version) => [PROTOCOL_MAJOR, version]),
        groups: [],
        lock_status: locked ? 'Locked' : 'Unlocked',
      },
    });
  }

  #namesOf({ contractHash }: ContractId): Map<string, string> {
    const names = this.#namedKeys.get(contractHash) ?? new Map<string, string>();
    this.#namedKeys.set(contractHash, names);
    return names;
  }

  /** Sets some of a contract's named keys. */
  setValues(contract: ContractId, values: Record<string, StoredCl | undefined>): void {
    for (const [name, value] of Object.entries(values)) {
      const uref = urefFor(contract.contractHash, name);
      if (value) this.#namesOf(contract).set(name, uref);
      else this.#namesOf(contract).delete(name);
      this.#values.set(uref, { CLValue: value });
    }
  }

  dictionary(contract: ContractId, name: string): Dictionary {
    const uref = urefFor(contract.contractHash, name);
    const dictionary = this.#dictionaries.get(uref) ?? { items: new Map() };
    this.#dictionaries.set(uref, dictionary);
    this.setValues(contract, { [name]: { cl_type: 'Unit', bytes: '' } });
    return dictionary;
  }

  setItem(contract: ContractId, dictionary: string, key: string, value: StoredCl | undefined): void {
    this.dictionary(contract, dictionary).items.set(key, value);
  }

  setAccount(accountHash: string, changes: Partial<SampleAccount> | undefined): void {
    this.#accounts.set(
      accountHash,
      changes && { ...(this.account(accountHash) ?? newAccount(accountHash)), ...changes },
    );
  }

  /** The demo's wallet is freshly made, so every account that was not removed exists and has funds. */
  account(accountHash: string): SampleAccount | undefined {
    return this.#accounts.has(accountHash) ? this.#accounts.get(accountHash) : newAccount(accountHash);
  }

  storedAccount(accountHash: string): object | undefined {
    const account = this.account(accountHash);
    if (!account) return undefined;
    return {
      account_hash: `account-hash-${accountHash}`,
      named_keys: Object.values(SAMPLE_CONTRACTS).flatMap(({ alias, contractHash, packageHash }) => [
        { name: `${alias}_contract`, key: `hash-${contractHash}` },
        { name: `${alias}_package`, key: `hash-${packageHash}` },
      ]),
      main_purse: urefFor(accountHash, 'purse'),
      associated_keys: Object.entries(account.weights).map(([hash, weight]) => ({
        account_hash: `account-hash-${hash}`,
        weight,
      })),
      action_thresholds: {
        deployment: account.deploymentThreshold,
        key_management: account.keyManagementThreshold,
      },
    };
  }

  storedValue(key: string): object | undefined {
    const contractHash = key.replace(/^hash-/, '');
    const packageHash = this.#packageOf.get(contractHash);
    if (!packageHash) return this.#values.get(key);
    return {
      Contract: {
        contract_package_hash: `contract-package-${packageHash}`,
        contract_wasm_hash: `contract-wasm-${sha256Hex(contractHash)}`,
        named_keys: [...this.#namesOf({ contractHash })].map(([name, uref]) => ({ name, key: uref })),
        entry_points: [],
        protocol_version: `${PROTOCOL_MAJOR}.0.0`,
      },
    };
  }

  storedItem(uref: string, key: string): StoredCl | undefined {
    const dictionary = this.#dictionaries.get(uref);
    return dictionary?.items.has(key) ? dictionary.items.get(key) : dictionary?.fallback;
  }
}

function newAccount(accountHash: string): SampleAccount {
  return {
    motes: 10_000n * 10n ** 9n,
    weights: { [accountHash]: 1 },
    deploymentThreshold: 1,
    keyManagementThreshold: 1,
  };
}
