import * as z from 'zod';
import {
  grantKey,
  MAX_GRANTS,
  newestRevocation,
  type StoredGrant,
  sendableUntil,
} from '../../model/grants.ts';

/** These are compared and sent, so they are never cut. A grant whose text is too long is not recorded. */
const text = z.string();
const amount = z.string().regex(/^\d{1,160}$/);
const yes = z.literal(true).optional();

export const grantSchema: z.ZodType<StoredGrant> = z.object({
  chainName: text,
  owner: text,
  signer: text,
  token: text,
  isAlias: yes,
  kind: z.enum(['allowance', 'item', 'operator']),
  spender: text,
  id: text.optional(),
  amount: amount.optional(),
  permit: z
    .object({ hash: text, nonce: amount.optional(), until: z.number().optional(), isKeptElsewhere: yes })
    .optional(),
  origin: text.optional(),
  time: z.number(),
  transaction: z.object({ hash: text, expiresAt: z.number() }).optional(),
  replacedUntil: z.number().optional(),
  packageHash: text.optional(),
  isPermitClosed: yes,
  hasTakenEffect: yes,
  isEnded: yes,
  risk: z.number().optional(),
  revocation: z
    .object({
      hash: text,
      text,
      time: z.number(),
      expiresAt: z.number(),
      refusal: text.optional(),
      failure: text.optional(),
      hasRun: yes,
    })
    .optional(),
});

/** The later record stands, with the newest revocation. It remembers how long the other's transaction can be sent. */
function later(one: StoredGrant, other: StoredGrant): StoredGrant {
  const [kept, dropped] = other.time > one.time ? [other, one] : [one, other];
  const isSame = kept.transaction?.hash === dropped.transaction?.hash;
  const expiries = [kept.replacedUntil, isSame ? dropped.replacedUntil : sendableUntil(dropped)].filter(
    (expiry) => expiry !== undefined,
  );
  return {
    ...kept,
    // A reading that did not know of the longer expiry was not the last word.
    ...(sendableUntil(dropped) > sendableUntil(kept) && { isEnded: undefined, risk: undefined }),
    replacedUntil: expiries.length > 0 ? Math.max(...expiries) : undefined,
    hasTakenEffect: kept.hasTakenEffect ?? dropped.hasTakenEffect,
    revocation: newestRevocation([kept, dropped]),
  };
}

/** The origin that has the most gives way, so a site can push out only its own: single items first, oldest first. */
function leastMissed(newestFirst: readonly StoredGrant[], count: number): StoredGrant[] {
  const byOrigin = new Map<string | undefined, number>();
  return [...newestFirst]
    .sort((a, b) => Number(a.kind === 'item') - Number(b.kind === 'item'))
    .map((grant) => {
      const place = (byOrigin.get(grant.origin) ?? 0) + 1;
      byOrigin.set(grant.origin, place);
      return { grant, place };
    })
    .sort((a, b) => b.place - a.place || a.grant.time - b.grant.time)
    .slice(0, Math.max(count, 0))
    .map(({ grant }) => grant);
}

/**
 * Each once: of two as old, the first. Those that stand come first, newest first. At the cap the ended ones go, and
 * `lost` has any others that had to.
 */
export function mergeGrants(grants: readonly StoredGrant[]): { kept: StoredGrant[]; lost: StoredGrant[] } {
  const byKey = new Map<string, StoredGrant>();
  for (const grant of grants) {
    const key = grantKey(grant);
    const present = byKey.get(key);
    byKey.set(key, present ? later(present, grant) : grant);
  }
  const all = [...byKey.values()].sort(
    (a, b) => Number(a.isEnded ?? false) - Number(b.isEnded ?? false) || b.time - a.time,
  );
  const standing = all.filter(({ isEnded }) => !isEnded);
  const lost = new Set(leastMissed(standing, standing.length - MAX_GRANTS));
  return { kept: all.filter((grant) => !lost.has(grant)).slice(0, MAX_GRANTS), lost: [...lost] };
}
