import type { ContractRef } from '../../casper/transaction.ts';
import type { ContractFacts, Subjects } from '../../model/facts.ts';
import type { ChainState } from '../../node/chain-state.ts';
import { findEntryPoint } from '../../node/entry-points.ts';
import { Absent } from '../../node/fact.ts';
import type { StoredContract, StoredPackage } from '../../node/replies.ts';
import { quoted } from '../../text/visible.ts';
import { optional } from './context.ts';

export interface ResolvedContract {
  stored: StoredContract;
  facts: ContractFacts;
}

type Version = Pick<Extract<ContractRef, { kind: 'package-hash' }>, 'version' | 'protocolMajor'>;

async function hashOf(ref: ContractRef, { payer }: Subjects, chain: ChainState): Promise<string> {
  if ('hash' in ref) return ref.hash;
  const key = payer && (await chain.account(payer.accountHash))?.namedKeys.get(ref.name);
  if (!key) throw new Absent(`The paying account has no named key ${quoted(ref.name)}.`);
  const hash = /^(?:hash|package|entity-contract)-([0-9a-f]{64})$/.exec(key)?.[1];
  if (!hash) throw new Absent(`The named key ${quoted(ref.name)} does not point to a contract.`);
  return hash;
}

/** Numbering starts again with each major protocol version, so the newest is found by that first. */
export function chooseVersion({ versions }: StoredPackage, wanted: Version): string {
  const candidates = versions
    .filter(({ version }) => version === (wanted.version ?? version))
    .filter(({ protocolMajor }) => protocolMajor === (wanted.protocolMajor ?? protocolMajor))
    .sort((one, other) => other.protocolMajor - one.protocolMajor || other.version - one.version);
  const chosen = candidates.find(({ disabled }) => !disabled);
  if (chosen) return chosen.contractHash;
  if (typeof wanted.version !== 'number') throw new Absent('The package has no enabled version.');
  throw new Absent(
    candidates.length > 0
      ? `Version ${wanted.version} of the package is disabled.`
      : `The package has no version ${wanted.version}.`,
  );
}

/** One hash is often given for the other. */
async function absence(wanted: 'contract' | 'package', hash: string, chain: ChainState): Promise<Absent> {
  const other = wanted === 'contract' ? 'package' : 'contract';
  const isOther = await optional<object | undefined>(chain[other](hash));
  return new Absent(
    isOther ? `That is the hash of a ${other}, not of a ${wanted}.` : `The node knows no such ${wanted}.`,
  );
}

/** The contract that the call would run now, and its place in its package. Throws `Absent` if there is none. */
export async function resolveContract(
  ref: ContractRef,
  subjects: Subjects,
  chain: ChainState,
  protocolVersion = '',
): Promise<ResolvedContract> {
  const hash = await hashOf(ref, subjects, chain);
  let contractHash = hash;
  let inPackage: StoredPackage | undefined;
  if (ref.kind === 'package-hash' || ref.kind === 'package-name') {
    inPackage = await chain.package(hash);
    if (!inPackage) throw await absence('package', hash, chain);
    contractHash = chooseVersion(inPackage, ref);
  }
  const stored = await chain.contract(contractHash);
  if (!stored) throw await absence('contract', contractHash, chain);
  const packageHash = inPackage ? hash : stored.packageHash;
  inPackage ??= await optional(chain.package(packageHash));
  const entry = inPackage?.versions.find((version) => version.contractHash === contractHash);
  const { entryPoint } = subjects;
  const sameNumber =
    inPackage?.versions.filter(({ version }) => 'version' in ref && version === ref.version) ?? [];
  const withVersion = sameNumber.map(({ protocolMajor }) => protocolMajor);
  const current = Number.parseInt(protocolVersion, 10);
  return {
    stored,
    facts: {
      contractHash,
      packageHash,
      version: entry?.version,
      ...(withVersion.length > 0 && current > 0 && { majors: { withVersion, current } }),
      upgradable: inPackage?.locked === undefined ? undefined : !inPackage.locked,
      disabled: entry?.disabled || undefined,
      entryPoint: entryPoint === undefined ? undefined : findEntryPoint(stored.entryPoints, entryPoint),
    },
  };
}
