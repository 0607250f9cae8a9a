import { accountHashOf } from '../casper/keys.ts';

/** The list of grants holds so many, over all accounts and networks. */
export const MAX_GRANTS = 2000;

/** A node's clock may be behind ours, and a transaction that it took in time may run a little after. */
export const CLOCK_MARGIN_MS = 5 * 60_000;

/** Who may take what: all that is needed to ask a token about it. */
export interface GrantTerms {
  /** The account hash of whoever holds the assets. */
  owner: string;
  /** The token's package hash or contract hash, as the request named it. */
  token: string;
  /** `token` is the name of one of the owner's named keys. */
  isAlias?: true;
  /** An `allowance` is over an amount of a token, an `item` over one NFT, and an `operator` over a whole collection. */
  kind: 'allowance' | 'item' | 'operator';
  /** A formatted key, such as `hash-…`. Typed data may give bare hex. */
  spender: string;
  /** An item's decimal id, or its CEP-78 token hash. */
  id?: string;
  permit?: Permit;
}

/** A signature that anyone can turn into an allowance. */
export interface Permit {
  /** The digest that was signed. */
  hash: string;
  /** For a CEP-2612 permit, which is void once the token's count for the owner has passed it. */
  nonce?: string;
  /** Its deadline, in ms since 1970. */
  until?: number;
  /** The allowance that it makes lies in another contract than the token, as Permit2's does. */
  isKeptElsewhere?: true;
}

/** A signed transaction that ends a grant. It is stored before it is sent, and only ever sent again unchanged. */
export interface Revocation {
  hash: string;
  /** Its JSON, with the signature. */
  text: string;
  time: number;
  expiresAt: number;
  /** A sentence, once a node has refused it. It may run all the same, since the node holds the signature. */
  refusal?: string;
  /** A sentence, once a node has said that it ran and failed. */
  failure?: string;
  /** A node has said that it ran and succeeded. */
  hasRun?: true;
}

/** What a node has said of a grant. It never replaces what was signed, so the next reading can correct it. */
export interface GrantClaims {
  packageHash?: string;
  /** Its permit has been used, or is past its deadline. */
  isPermitClosed?: true;
  /** It has been in force, so a token that has no entry for it keeps it in another way. */
  hasTakenEffect?: true;
  /** Nothing is left, and nothing that was signed can bring it back. */
  isEnded?: true;
  /** From 0 to 1. It orders the list before the next reading. */
  risk?: number;
}

/** A permission over an account's assets that was signed here, or found by **Check another**. */
export interface StoredGrant extends GrantTerms, GrantClaims {
  chainName: string;
  /** The public key that signed it. It is not the owner's where an account has several keys. */
  signer: string;
  /** The limit that was signed, in base units. What is left of it is known only to the chain. */
  amount?: string;
  /** Absent for one that was not signed here. */
  origin?: string;
  /** In ms since 1970. */
  time: number;
  /** The transaction that grants it, which its holder can send until it expires. */
  transaction?: { hash: string; expiresAt: number };
  /** The greatest expiry of the other transactions that granted it, whose records this one has replaced. */
  replacedUntil?: number;
  revocation?: Revocation;
}

/** The same for two records of the same signed terms. Each permit is its own, as a later one does not void it. */
export function grantKey({
  chainName,
  owner,
  token,
  isAlias,
  kind,
  spender,
  id,
  permit,
}: StoredGrant): string {
  return JSON.stringify([chainName, owner, token, isAlias, kind, spender, id, permit?.hash]);
}

/** Those over the account's own assets, and those that its key signed for another account. */
export function grantsOfAccount(grants: readonly StoredGrant[], publicKey: string): StoredGrant[] {
  const hash = accountHashOf(publicKey);
  return grants.filter(({ owner, signer }) => owner === hash || signer === publicKey);
}

/** With its token by the package that a node has named. */
export const byPackage = (grant: StoredGrant): StoredGrant =>
  grant.packageHash ? { ...grant, token: grant.packageHash, isAlias: undefined } : grant;

/** The same for all the records that one call would revoke. */
export const callKey = (grant: StoredGrant): string => grantKey({ ...byPackage(grant), permit: undefined });

/** Until then, whoever holds a transaction that grants it can still send that. */
export const sendableUntil = ({ transaction, replacedUntil = 0 }: StoredGrant): number =>
  Math.max(transaction?.expiresAt ?? 0, replacedUntil);

export const hasOpenPermit = ({ permit, isPermitClosed }: StoredGrant, now: number): boolean =>
  permit !== undefined && !isPermitClosed && now <= (permit.until ?? Infinity);

/**
 * Whether it could still run, so that a second one would pay the fee twice. One that a wrong clock dated far ahead
 * cannot run now, and must not hold up another.
 */
export function isUnderWay(revocation: Revocation | undefined, now: number): boolean {
  if (!revocation || revocation.failure !== undefined) return false;
  return now >= revocation.time - CLOCK_MARGIN_MS && now <= revocation.expiresAt + CLOCK_MARGIN_MS;
}

/** Of two as old, the first. */
export const newestRevocation = (grants: readonly StoredGrant[]): Revocation | undefined =>
  grants.flatMap(({ revocation }) => revocation ?? []).sort((a, b) => b.time - a.time)[0];

/** Whichever record of the same call holds it. One from before the grant counts only while it may yet run. */
export function revocationOf(
  grant: StoredGrant,
  grants: readonly StoredGrant[],
  now: number,
): Revocation | undefined {
  const key = callKey(grant);
  const newest = newestRevocation([
    grant,
    ...grants.filter(
      (other) => other.revocation && other.spender === grant.spender && callKey(other) === key,
    ),
  ]);
  if (!newest || newest.time >= grant.time) return newest;
  return !newest.hasRun && isUnderWay(newest, now) ? newest : undefined;
}

/** What a token says of a grant now. */
export interface GrantState {
  /** Base units of an allowance. For an item or an operator, `1` while it stands. */
  left: string;
  /** The owner's base units, or its number of items. Absent where the token does not tell. */
  held?: string;
  /** The token has no entry where its standard would keep one: there is no grant, or it is kept in another way. */
  isUnrecorded?: true;
  /** With `isUnrecorded`: the token is built as its standard's reference is, so no entry should mean no grant. */
  isStandard?: true;
  /** The grant is a permit that can still be used. `left` is then the present allowance, which it would replace. */
  isPermitOpen?: true;
}
