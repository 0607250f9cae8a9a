import type { OutcomeParty } from '../../model/outcome.ts';
import { shorten } from '../../text/shorten.ts';
import { collectionWords, itemWords, withItemName } from '../calls/items.ts';
import { type Address, accountAddress, contractAddress } from '../scene/address.ts';
import type { Scene } from '../scene/scene.ts';
import { tokenAt } from '../scene/token.ts';
import { addressWords, contractWords } from '../words/names.ts';

/** The scene, and the request's own spelling of each address that it names, by hash. */
export interface Naming {
  scene: Scene;
  spellings: ReadonlyMap<string, Address>;
  /** The one that the sentence names already. */
  validator?: Address;
}

type InContract = { contract: string; package: string };

export function partyAddress({ kind, hash }: OutcomeParty): Address {
  if (kind === 'account') return accountAddress({ accountHash: hash });
  return kind === 'contract' ? contractAddress(hash) : { kind, text: hash, hash };
}

export function partyWords(party: OutcomeParty, { scene, spellings }: Naming): string {
  const spelt = spellings.get(party.hash);
  if (spelt?.kind === party.kind) return addressWords(spelt, scene);
  const isCalled = party.kind === 'contract' && scene.contractHashes.includes(party.hash);
  return isCalled ? contractWords(scene) : addressWords(partyAddress(party), scene);
}

/** A token goes by its package's hash, unless the request calls it by the other. */
export function hashesOf({ contract, package: packageHash }: InContract, scene: Scene): [string, string] {
  const isCalledByHash = scene.contract?.kind === 'contract-hash' && scene.contract.hash === contract;
  return isCalledByHash ? [contract, packageHash] : [packageHash, contract];
}

export function itemsOf(change: InContract, scene: Scene, noun: string, id: string): string {
  const hashes = hashesOf(change, scene);
  const collection = collectionWords(tokenAt(hashes, scene));
  const words = `${itemWords(collection + noun, id)}${collection ? '' : ` of ${shorten(hashes[0])}`}`;
  return scene.contractHashes.includes(change.contract) ? withItemName(words, id, scene) : words;
}
