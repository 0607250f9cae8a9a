import { found } from '../../scene/context.ts';
import type { Scene } from '../../scene/scene.ts';
import { hashOnRecord, type SystemContract, systemHash } from '../../scene/system-hashes.ts';

export type { SystemContract };

/**
 * Whether the called contract is that one of the network's own.
 * - `maybe`: an alias, a package, or a chain whose hash for it is not on record.
 * - `looked-up`: one of those, which a node says it is.
 */
export function callsSystem(which: SystemContract, scene: Scene): 'yes' | 'no' | 'maybe' | 'looked-up' {
  const { contract, context } = scene;
  const onRecord = hashOnRecord(which, scene);
  if (contract?.kind === 'contract-hash' && onRecord) return contract.hash === onRecord ? 'yes' : 'no';
  const called =
    contract?.kind === 'contract-hash' ? contract.hash : found(context.facts?.contract)?.value.contractHash;
  return called !== undefined && called === systemHash(which, scene) ? 'looked-up' : 'maybe';
}

export function isSystemCall(scene: Scene): boolean {
  const verdicts = [callsSystem('mint', scene), callsSystem('auction', scene)];
  return verdicts.includes('yes') || verdicts.includes('looked-up');
}
