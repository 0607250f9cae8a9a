import { type Holder, typedHolder } from '../../model/address-names.ts';
import type { GrantTerms } from '../../model/grants.ts';
import type { ChainState } from '../../node/chain-state.ts';
import { findEntryPoint } from '../../node/entry-points.ts';
import type { StoredContract } from '../../node/replies.ts';
import { errorMessage } from '../../text/error-message.ts';
import { newestContract } from './read-grant.ts';

interface Typed {
  token: string;
  spender: string;
  /** Empty, unless it is about one NFT. */
  id: string;
}

const isBare = (text: string): boolean => /^[0-9a-f]{64}$/i.test(text.trim());

function holderIn(field: string, text: string): Holder {
  try {
    const holder = typedHolder(text);
    if (holder.kind === 'purse' || holder.hash.length !== 64)
      throw new Error('Enter an account or a contract.');
    return holder;
  } catch (error) {
    throw new Error(`${field}: ${errorMessage(error)}`);
  }
}

/** A token may file a contract under its own hash or its package's, and a bare hash may be an account's. */
async function spendersMeant(text: string, { kind, hash }: Holder, chain: ChainState): Promise<string[]> {
  if (kind === 'account' && !isBare(text)) return [`account-hash-${hash}`];
  if (await chain.package(hash)) return [`hash-${hash}`];
  const packageHash = (await chain.contract(hash))?.packageHash;
  if (packageHash) return [`hash-${packageHash}`, `hash-${hash}`];
  return [`${kind === 'account' ? 'account-hash' : 'hash'}-${hash}`];
}

function kindMeant({ entryPoints, namedKeys }: StoredContract, id: string): GrantTerms['kind'] {
  const has = (...names: string[]): boolean => names.some((name) => findEntryPoint(entryPoints, name));
  const isFungible = has('allowance') || namedKeys.has('decimals');
  if (id && (isFungible || !has('approve')))
    throw new Error('This token has no approvals of single items. Leave the item empty.');
  if (id) return 'item';
  if (isFungible) return 'allowance';
  if (has('set_approval_for_all', 'approve_for_all')) return 'operator';
  throw new Error(
    has('approve')
      ? 'This collection approves single items only. Enter the item’s id.'
      : 'That contract is not a token that Plainsign knows how to ask.',
  );
}

/** The grants that a typed token and spender could mean. The node is not contacted for text that is no address. */
export async function termsMeant(
  owner: string,
  typed: Typed,
  node: () => Promise<ChainState>,
): Promise<GrantTerms[]> {
  const [token, spender] = [holderIn('Token', typed.token), holderIn('Spender', typed.spender)];
  if (token.kind === 'account' && !isBare(typed.token))
    throw new Error('Token: That is an account. Enter the hash of a contract or its package.');
  const id = typed.id
    .trim()
    .replace(/^#/, '')
    .replace(/^0+(?=\d{1,19}$)/, '');
  const chain = await node();
  const [{ stored }, spenders] = await Promise.all([
    newestContract(token.hash, chain),
    spendersMeant(typed.spender, spender, chain),
  ]);
  const kind = kindMeant(stored, id);
  return spenders.map((each) => ({
    owner,
    token: stored.packageHash,
    kind,
    spender: each,
    ...(id && { id }),
  }));
}
