import { type ContractKind, type EntryPointJson, entryPointsOf } from '../contracts/interfaces.ts';
import { SAMPLE_ACCESS_KEY, SAMPLE_CONTRACTS, type SampleContract } from '../world.ts';
import { dictionaryKey, SampleState, sha256Hex, urefFor } from './state.ts';
import { cl, MOTES, type StoredCl } from './values.ts';

export interface SampleAccount {
  motes: bigint;
  /** By account hash. */
  weights: Record<string, number>;
  deploymentThreshold: number;
  keyManagementThreshold: number;
}

/** `pending` has been taken and not yet run. With no `error`, it succeeded. */
export type SampleEnding = { format: 'Deploy' | 'TransactionV1'; transaction?: object } & (
  | { pending: true }
  | { pending?: false; error?: string; cost?: string }
);

interface Contract {
  namedKeys: Map<string, string>;
  entryPoints: EntryPointJson[];
  kind?: ContractKind;
}

type ContractId = Pick<SampleContract, 'contractHash'>;

const PROTOCOL_MAJOR = 2;
const ALIASES = Object.values(SAMPLE_CONTRACTS).flatMap(({ alias, contractHash, packageHash }) => [
  { name: `${alias}_contract`, key: `hash-${contractHash}` },
  { name: `${alias}_package`, key: `hash-${packageHash}` },
]);

export const codeHashOf = (kind = ''): string => sha256Hex(`code of ${kind}`);
export const mainPurseOf = (accountHash: string): string => urefFor(accountHash, 'purse');

/** The sample world's contracts and accounts. Each setter takes `undefined` to remove what it sets. */
export class SampleChain {
  readonly state = new SampleState();
  /** By transaction hash. Any other is not seen. */
  readonly endings = new Map<string, SampleEnding>();
  /** Each gives a newcomer its share of something, by its account hash. */
  readonly welcomes: ((accountHash: string) => void)[] = [];
  readonly #contracts = new Map<string, Contract>();
  readonly #accounts = new Map<string, SampleAccount | undefined>();

  contract({ contractHash }: ContractId): Contract {
    const contract = this.#contracts.get(contractHash) ?? { namedKeys: new Map(), entryPoints: [] };
    this.#contracts.set(contractHash, contract);
    return contract;
  }

  /** `versions` are contract hashes, oldest first; `disabled` are version numbers, from 1. */
  setPackage(
    packageHash: string,
    versions: string[],
    {
      locked = false,
      disabled = [],
      kind,
    }: { locked?: boolean; disabled?: number[]; kind?: ContractKind } = {},
  ): void {
    for (const contractHash of versions) {
      const contract = this.contract({ contractHash });
      if (kind) Object.assign(contract, { kind, entryPoints: entryPointsOf(kind) });
      this.state.set(`hash-${contractHash}`, () => ({
        Contract: {
          contract_package_hash: `contract-package-${packageHash}`,
          contract_wasm_hash: `contract-wasm-${codeHashOf(contract.kind)}`,
          named_keys: [...contract.namedKeys].map(([name, key]) => ({ name, key })),
          entry_points: contract.entryPoints,
          protocol_version: `${PROTOCOL_MAJOR}.0.0`,
        },
      }));
    }
    this.state.set(`hash-${packageHash}`, {
      ContractPackage: {
        access_key:
          packageHash === SAMPLE_CONTRACTS.drift.packageHash
            ? SAMPLE_ACCESS_KEY
            : urefFor(packageHash, 'access'),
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

  /** Sets some of a contract's named keys. */
  setValues(contract: ContractId, values: Record<string, StoredCl | undefined>): void {
    const { namedKeys } = this.contract(contract);
    for (const [name, value] of Object.entries(values)) {
      const uref = urefFor(contract.contractHash, name);
      if (value) namedKeys.set(name, uref);
      else namedKeys.delete(name);
      this.state.setValue(uref, value);
    }
  }

  /** Gives a contract the named key `purse`. */
  addPurse(contract: ContractId, motes: bigint, purse = urefFor(contract.contractHash, 'purse')): void {
    this.contract(contract).namedKeys.set('purse', purse);
    this.state.setPurse(purse, motes);
  }

  addDictionaries(contract: ContractId, ...names: string[]): void {
    for (const name of names) this.setValues(contract, { [name]: cl.unit });
  }

  setItem(contract: ContractId, dictionary: string, key: string, value: StoredCl | undefined): void {
    this.addDictionaries(contract, dictionary);
    this.state.setValue(dictionaryKey(urefFor(contract.contractHash, dictionary), key), value);
  }

  /** As `setItem`, unless that item has been set or removed. */
  offerItem(contract: ContractId, dictionary: string, key: string, value: StoredCl): void {
    const slot = dictionaryKey(urefFor(contract.contractHash, dictionary), key);
    if (!this.state.wasSet(slot)) this.state.setValue(slot, value);
  }

  setAccount(accountHash: string, changes: Partial<SampleAccount> | undefined): void {
    const account = changes && {
      ...(this.#accounts.get(accountHash) ?? newAccount(accountHash)),
      ...changes,
    };
    this.#accounts.set(accountHash, account);
    this.state.setPurse(mainPurseOf(accountHash), account?.motes);
    this.state.set(
      `account-hash-${accountHash}`,
      account && { Account: storedAccount(accountHash, account) },
    );
    if (account) for (const welcome of this.welcomes) welcome(accountHash);
  }

  /** The demo's wallet is freshly made, so an account is opened, with funds, when it is first asked about. */
  account(accountHash: string): SampleAccount | undefined {
    if (!this.#accounts.has(accountHash)) this.setAccount(accountHash, {});
    return this.#accounts.get(accountHash);
  }
}

function storedAccount(accountHash: string, account: SampleAccount): object {
  return {
    account_hash: `account-hash-${accountHash}`,
    named_keys: [...ALIASES, { name: 'drift_access', key: SAMPLE_ACCESS_KEY }],
    main_purse: mainPurseOf(accountHash),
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

function newAccount(accountHash: string): SampleAccount {
  return {
    motes: 10_000n * MOTES,
    weights: { [accountHash]: 1 },
    deploymentThreshold: 1,
    keyManagementThreshold: 1,
  };
}
