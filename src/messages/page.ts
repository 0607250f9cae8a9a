import * as z from 'zod';
import type { HashArtifacts } from '../casper/typed-data/hash-artifacts.ts';
import { replies } from './table.ts';

/** What a site may know of the wallet. */
export interface SiteState {
  wallet: 'empty' | 'locked' | 'unlocked';
  /** `saved`: connected once, and not now. */
  site: 'connected' | 'saved' | 'unknown';
  /** Only while unlocked, and only if this site is connected to the active account. */
  activeKey?: string;
  /** Set with `activeKey` when that account signs transactions and messages only, as a Ledger's does. */
  onlySigns?: true;
}

export interface Signed {
  publicKey: string;
  /** 64 bytes in hex, without the curve's tag. */
  signature: string;
}

export interface SignedTypedData extends Signed {
  digest: string;
  hashArtifacts?: HashArtifacts;
}

const nothing = z.object({});
const text = (what: string): z.ZodString => z.string(`${what} must be a string.`);
const publicKey = text('The public key').max(100, 'The public key is too long.').toLowerCase();

/** Everything that a web page can ask. Both dApp APIs are adapters over these. */
export const pageCalls = {
  state: replies<SiteState>().to(nothing),
  /** Without `alwaysAsk`, a site that is connected to the active account is answered at once. */
  connect: replies<boolean>().to(z.object({ alwaysAsk: z.boolean() })),
  /** False when the account that was picked had to be connected first. */
  switchAccount: replies<boolean>().to(nothing),
  disconnect: replies().to(z.object({ onlyUnlocked: z.boolean() })),
  signTransaction: replies<Signed>().to(
    z.object({
      json: text('The transaction'),
      /** Empty for the active account. */
      publicKey,
      target: publicKey.optional(),
      refuseIfSigned: z.boolean(),
    }),
  ),
  signMessage: replies<Signed>().to(
    z.object({ text: text('The message'), publicKey, onlyActive: z.boolean() }),
  ),
  signTypedData: replies<SignedTypedData>().to(z.object({ json: text('The typed data'), publicKey })),
  encrypt: replies<string>().to(z.object({ text: text('The message'), publicKey })),
  decrypt: replies<string>().to(z.object({ hex: text('The encrypted message'), publicKey })),
  /** Any page can say this, so it counts only until the user has chosen who answers. */
  sawAnotherWallet: replies().to(nothing),
};

export type PageCalls = typeof pageCalls;

const callId = z.string().max(64);

/** What the bridge sends the worker. The origin is never part of it: the browser tells that. */
export const bridgeMessage = z.discriminatedUnion('type', [
  z.object({
    type: z.literal('page.call'),
    callId,
    method: z.unknown(),
    params: z.unknown(),
    /** Whether the user has clicked in the page since its last prompt. */
    afterClick: z.boolean().optional(),
    /** Why the page's last request was refused, if that was a moment ago. */
    afterRefusal: z.string().optional(),
  }),
  z.object({ type: z.literal('page.withdraw'), callIds: z.array(callId) }),
  z.object({ type: z.literal('page.loaded') }),
  z.object({ type: z.literal('page.readEvent'), eventId: z.string() }),
  /** Wakes the worker, which then finishes whatever it was stopped in the middle of. */
  z.object({ type: z.literal('page.wake') }),
]);

export type BridgeMessage = z.output<typeof bridgeMessage>;
