import type { Clue } from '../draft/clue.ts';
import { type Address, accountAddress, contractAddress, parseAddress } from '../scene/address.ts';
import type { Scene } from '../scene/scene.ts';
import { savedAddresses } from '../words/names.ts';
import type { Finding } from './rule.ts';

/** A bare hash does not say what it is the hash of. */
const hasKind = ({ kind }: Address): boolean => kind !== 'other';

const oneOf = ({ kind }: Address): string => `${kind === 'account' ? 'an' : 'a'} ${kind}`;

/** An address of one kind with the hash of a known address of another. No two real holders share a hash. */
export function findWrongKind(clues: Clue[], scene: Scene): Finding | undefined {
  const { context, signer, payer, knownContracts } = scene;
  const addressed = clues.filter((clue) => 'to' in clue).filter(({ to }) => hasKind(to) && !to.publicKey);
  if (addressed.length === 0) return undefined;
  // Where two share a hash, the later one is the better known.
  const known = [
    ...(context.acquaintances?.recipients ?? []).map(parseAddress),
    ...(savedAddresses(context)?.values() ?? []),
    ...[...knownContracts.keys()].map(contractAddress),
    ...(context.ownAccounts ?? []).map(accountAddress),
    ...[signer, payer].filter((address) => address !== undefined),
  ].filter(hasKind);
  // A public key proves that its hash is an account's, whatever was paid or named by mistake.
  const proven = known.filter(({ publicKey }) => publicKey);
  const byHash = new Map([...known, ...proven].map((address) => [address.hash, address]));
  const wrong = addressed.filter(({ to }) => (byHash.get(to.hash) ?? to).kind !== to.kind);
  const [first] = wrong;
  const twin = first && byHash.get(first.to.hash);
  if (!twin) return undefined;
  // The twin's name is left out: beside this address, it would vouch for it.
  return {
    message: `This is the address of ${oneOf(first.to)}, but it has the hash of ${oneOf(twin)} that you know. They are different holders: what goes to this one does not reach that ${twin.kind}, and is probably lost.`,
    rows: wrong.flatMap(({ rows }) => rows.slice(0, 1)),
  };
}
