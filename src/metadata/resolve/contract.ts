import type { ContractRef } from '../../casper/transaction.ts';
import type { ContractFacts, Subjects } from '../../model/facts.ts';
import type { ChainState } from '../../node/chain-state.ts';
import type { StoredContract, StoredPackage } from '../../node/replies.ts';
import { quoted } from '../../text/visible.ts';
import { optional } from './context.ts';

export interface ResolvedContract {
  stored: StoredContract;
  facts: ContractFacts;
}

type PackageRef = Extract<ContractRef, { kind: `package-${string}` }>;

async function hashOf(ref: ContractRef, { payer }: Subjects, chain: ChainState): Promise<string | undefined> {
  if ('hash' in ref) return ref.hash;
  const key = payer && (await chain.account(payer.accountHash))?.namedKeys.get(ref.name);
  if (!key) return undefined;
  const hash = /^(?:hash|package|entity-contract)-([0-9a-f]{64})$/.exec(key)?.[1];
  if (!hash) throw new Error(`The named key ${quoted(ref.name)} does not point to a contract.`);
  return hash;
}

/** Numbering starts again with each major protocol version, so the newest is found by that first. */
function chooseVersion({ versions }: StoredPackage, ref: PackageRef): string {
  const candidates = versions
    .filter(({ version }) => version === (ref.version ?? version))
    .filter(({ protocolMajor }) => protocolMajor === (ref.protocolMajor ?? protocolMajor))
    .sort((one, other) => other.protocolMajor - one.protocolMajor || other.version - one.version);
  const chosen = candidates.find(({ disabled }) => !disabled);
  if (chosen) return chosen.contractHash;
  if (typeof ref.version !== 'number') throw new Error('The package has no enabled version.');
  throw new Error(
    candidates.length > 0
      ? `Version ${ref.version} of the package is disabled.`
      : `The package has no version ${ref.version}.`,
  );
}

/** The contract that the call would run now, and its place in its package. */
export async function resolveContract(
  ref: ContractRef,
  subjects: Subjects,
  chain: ChainState,
): Promise<ResolvedContract | undefined> {
  const hash = await hashOf(ref, subjects, chain);
  if (!hash) return undefined;
  let contractHash = hash;
  let inPackage: StoredPackage | undefined;
  if (ref.kind === 'package-hash' || ref.kind === 'package-name') {
    inPackage = await chain.package(hash);
    if (!inPackage) return undefined;
    contractHash = chooseVersion(inPackage, ref);
  }
  const stored = await chain.contract(contractHash);
  if (!stored) return undefined;
  const packageHash = inPackage ? hash : stored.packageHash;
  inPackage ??= await optional(chain.package(packageHash));
  const entry = inPackage?.versions.find((version) => version.contractHash === contractHash);
  const upgradable = inPackage?.locked === undefined ? undefined : !inPackage.locked;
  return {
    stored,
    facts: {
      contractHash,
      packageHash,
      version: entry?.version,
      upgradable,
      disabled: entry?.disabled || undefined,
    },
  };
}
