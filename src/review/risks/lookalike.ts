import { ends } from '../../text/shorten.ts';
import type { Clue } from '../draft/clue.ts';
import { type Address, accountAddress, parseAddress } from '../scene/address.ts';
import type { Scene } from '../scene/scene.ts';
import { savedAddresses } from '../words/names.ts';
import type { Finding } from './rule.ts';

/** What a screen would show of an address, in each of its spellings. */
function looks({ publicKey, hash }: Address): string[] {
  return publicKey ? [ends(publicKey), ends(hash)] : [ends(hash)];
}

export function findLookalike(clues: Clue[], { context, signer, payer }: Scene): Finding | undefined {
  const grants = clues.filter((clue) => 'to' in clue);
  if (grants.length === 0) return undefined;
  const own = [signer, payer, ...(context.ownAccounts ?? []).map(accountAddress)].filter(
    (address) => address !== undefined,
  );
  const saved = [...(savedAddresses(context)?.values() ?? [])];
  const known = own.concat(saved, (context.acquaintances?.recipients ?? []).map(parseAddress));
  const byLook = new Map<string, Address[]>();
  for (const address of known) {
    for (const look of looks(address)) byLook.set(look, [...(byLook.get(look) ?? []), address]);
  }
  // The payer is named by the request, so paying it is not known to be harmless.
  const isOwn = ({ hash }: Address): boolean =>
    hash === signer?.hash || context.ownAccounts?.some(({ accountHash }) => accountHash === hash) === true;
  const twinOf = (to: Address): Address | undefined =>
    looks(to)
      .flatMap((look) => byLook.get(look) ?? [])
      .find(({ hash }) => hash !== to.hash);
  const imitations = grants.filter(({ to }) => !isOwn(to) && twinOf(to));
  const twin = imitations[0] && twinOf(imitations[0].to);
  if (!twin) return undefined;
  const name = saved.find(({ hash }) => hash === twin.hash)?.name;
  const whose =
    (isOwn(twin) && 'one of your own accounts') ||
    (name && `the one that you saved as ${name}`) ||
    (own.includes(twin) ? 'the paying account' : 'one that you have paid before');
  return {
    message: `This address starts and ends like ${whose}, but it is a different address. Thieves make such copies. The one that you know is ${twin.text}.`,
    rows: imitations.flatMap(({ rows }) => rows.slice(0, 1)),
  };
}
