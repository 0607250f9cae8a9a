import * as z from 'zod';
import {
  MAX_CHANGES,
  MAX_DESCRIBED_TOKENS,
  MAX_EVENT_FIELDS,
  MAX_EVENTS,
  MAX_OUTCOME_TEXT,
  MAX_PARTIES,
} from './outcome-limits.ts';
import { answerSchema, MAX_QUESTIONS } from './questions.ts';

// What a dry run found. It comes out of the sandbox in which foreign code ran, so every member is bounded.

const hash = z.string().regex(/^[0-9a-f]{64}$/);
/** Motes or base units. */
const amount = z.string().regex(/^\d{1,160}$/);
/** Negative where the payer loses. */
const signedAmount = z.string().regex(/^-?\d{1,160}$/);
const count = z.int().min(0);
const weight = count.max(255);
/** May quote a contract or a node, and is not yet made `visible`. */
const text = z.string().max(MAX_OUTCOME_TEXT);
const publicKey = z.string().regex(/^(00|01[0-9a-f]{64}|02[0-9a-f]{66})$/);

/** The hash of a `contract` may be its package's: tokens file their holders under either. */
const party = z.object({ kind: z.enum(['account', 'contract', 'purse']), hash });
/** Those whose balances moved the other way, as far as they could be told, largest `share` first. An NFT has no shares. */
const parties = z.array(party.extend({ share: amount.optional() })).max(MAX_PARTIES);
/** The name of a purse among the account's named keys. Others may hold it too. Absent for the main purse. */
const savedPurse = text.optional();
const inContract = { contract: hash, package: hash };

const change = z.discriminatedUnion('kind', [
  /** Of one purse, without the fee. `held` is its balance before. */
  z.object({ kind: z.literal('cspr'), amount: signedAmount, held: amount, parties, purse: savedPurse }),
  /** One movement. What is unstaked comes back, or moves to `movesTo`, only after the unbonding delay. */
  z.object({
    kind: z.literal('stake'),
    amount: signedAmount,
    held: amount,
    validator: publicKey,
    movesTo: publicKey.optional(),
    purse: savedPurse,
  }),
  /** `id` is set for one of a multi-token contract's tokens. */
  z.object({
    kind: z.literal('token'),
    amount: signedAmount,
    held: amount,
    id: text.optional(),
    parties,
    ...inContract,
  }),
  /** With no other party, the item is minted or burnt. */
  z.object({ kind: z.literal('nft'), amount: z.enum(['1', '-1']), id: text, parties, ...inContract }),
  /** `amount` is the whole new allowance over the payer's tokens, and `held` their balance before, if it can be read. */
  z.object({
    kind: z.literal('allowance'),
    spender: party,
    amount,
    before: amount,
    held: amount.optional(),
    ...inContract,
  }),
  /** Over one of the payer's items. With no spender, the approval is withdrawn. */
  z.object({ kind: z.literal('item-approval'), id: text, spender: party.optional(), ...inContract }),
  /** Over all of the payer's items in a collection. */
  z.object({ kind: z.literal('operator'), operator: party, approved: z.boolean(), ...inContract }),
  /** A weight of `null` means that the key is not associated. */
  z.object({
    kind: z.literal('associated-key'),
    account: hash,
    before: weight.nullable(),
    after: weight.nullable(),
  }),
  z.object({
    kind: z.literal('threshold'),
    action: z.enum(['deployment', 'key-management']),
    before: weight,
    after: weight,
  }),
  z.object({ kind: z.literal('named-key'), name: text, action: z.enum(['added', 'replaced', 'removed']) }),
  /** A URef that the account already held is passed or stored with the right to write. The main purse has no name. */
  z.object({
    kind: z.literal('shared-access'),
    name: text.optional(),
    isPurse: z.boolean(),
    /** Set for a purse that is left with nothing in it, as a proxy's is after each payment. */
    isEmpty: z.boolean().optional(),
    contract: hash.optional(),
  }),
  /** The saved key that upgrades one of the account's contracts is `shared`, or is `lost` to the account. */
  z.object({
    kind: z.literal('access-key'),
    name: text,
    action: z.enum(['shared', 'lost']),
    holder: hash.optional(),
  }),
  /** In one of the account's packages, with no new version: one is disabled, or a user group gains a member. */
  z.object({ kind: z.literal('package-edit'), action: z.enum(['disabled', 'new-member']), hash }),
  /** A call that changes who administers a contract, made with the account's authority. */
  z.object({
    kind: z.literal('role-change'),
    entryPoint: text,
    /** Those that its arguments name. */
    named: z.array(party).max(MAX_PARTIES),
    /** Tells it from the call that a program claims to make. */
    argumentsDigest: hash,
    ...inContract,
  }),
  z.object({ kind: z.literal('install'), version: count, isUpgrade: z.boolean(), ...inContract }),
]);
const changes = z.array(change).max(MAX_CHANGES);
/** Writes that no change accounts for. With no contract, the session code made them. */
const unexplained = z.array(z.object({ contract: hash.optional(), writes: count })).max(MAX_CHANGES);

/** What a token's getters say of it. */
const describedToken = z.object({
  name: text.optional(),
  symbol: text.optional(),
  decimals: weight.optional(),
  ...inContract,
});
/** A contract's own account of what it did. No rule may read it. */
const event = z.object({
  name: text,
  fields: z.array(z.object({ name: text, value: z.union([text, party]) })).max(MAX_EVENT_FIELDS),
  ...inContract,
});

export const outcomeSchema = z.object({
  status: z.enum(['succeeds', 'fails', 'unknown']),
  /** A whole sentence, unless it succeeds. */
  reason: text.optional(),
  /** The error as a node words it, such as `User error: 60001`. */
  error: text.optional(),
  /** The block on whose state it ran. */
  block: z.object({ height: count, stateRootHash: hash }).optional(),
  /** The network's protocol, where that is newer than any that the engine was checked on. */
  uncheckedProtocol: z
    .string()
    .regex(/^[\d.]{1,32}$/)
    .optional(),
  gas: amount.optional(),
  /** In motes, after any refund. Absent where the node would not take the transaction at all. */
  cost: amount.optional(),
  /** The most that it may cost, in motes. */
  offered: amount.optional(),
  /** Installs make the gas an estimate. */
  gasIsEstimate: z.boolean().optional(),
  /** Where it runs out of gas and would succeed with more: the payment that it needs, in motes. */
  feeNeeded: amount.optional(),
  /** None where it fails. Where it is unknown, those made before the run stopped. */
  changes,
  /** Changes past the limit of the list, which keeps losses and grants first. */
  omittedChanges: count.optional(),
  unexplained,
  /** Those whose named keys do not tell a look-up as much, or are not on the chain yet. */
  tokens: z.array(describedToken).max(MAX_DESCRIBED_TOKENS).optional(),
  /** The first that contracts with unexplained writes recorded. */
  events: z.array(event).max(MAX_EVENTS).optional(),
  /** Only where getters were asked and no transaction was run: one for each question, in order. */
  answers: z.array(answerSchema).max(MAX_QUESTIONS).optional(),
  /** Set where the code's own act, and not the node's, leaves the result unknown or incomplete: a sentence on what it did. */
  defeatedBy: text.optional(),
  /** The motes that left the main purse, where some came back to it too. */
  paidOut: amount.optional(),
  /** The keys that have signed, with this one, weigh too little. The run assumed that the others will sign. */
  assumesCosigners: z.boolean().optional(),
  /** What the code read that will differ on chain. */
  dependsOn: z
    .array(z.enum(['time', 'block', 'signers', 'randomness']))
    .max(4)
    .optional(),
  /** Set only where a repeat at the transaction's expiry does not fail, and changes something else. */
  atExpiry: z
    .object({ changes, unexplained: unexplained.optional(), isNoWorse: z.boolean().optional() })
    .optional(),
});

export type Outcome = z.output<typeof outcomeSchema>;
export type OutcomeChange = z.output<typeof change>;
export type DescribedToken = z.output<typeof describedToken>;
export type OutcomeEvent = z.output<typeof event>;
export type OutcomeParty = z.output<typeof party>;
