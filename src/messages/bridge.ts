import type { RefusalCode } from '../casper/refusal.ts';
import type { SiteState } from './page.ts';

// What the page's provider, the bridge and the worker say to each other. Every web page loads this file: keep it small.

/** The DOM events between provider and bridge. Their `detail` is JSON text, which crosses worlds in every browser. */
export const TO_BRIDGE = 'plainsign:to-bridge';
export const TO_PAGE = 'plainsign:to-page';

/**
 * `document.open()` erases every listener on `window`, and none on `performance`. So each side fires this there
 * before it speaks, and the other listens again.
 */
export const LISTEN = 'plainsign:listen';

export type FailureReason =
  | RefusalCode
  | 'cancelled'
  | 'locked'
  | 'site-not-connected'
  | 'account-not-connected'
  | 'account-not-active'
  | 'already-signed'
  | 'target-mismatch'
  | 'opaque-origin'
  | 'timeout'
  | 'failed';

export interface Failure {
  reason: FailureReason;
  message: string;
  /** Narrows the reason, where a dApp API has its own word for the case. */
  detail?: string;
}

export type Answer = { ok: true; value?: unknown } | { ok: false; failure: Failure };

export function failed(reason: FailureReason, message: string, detail?: string): Answer {
  return { ok: false, failure: { reason, message, detail } };
}

export const CANCELLED: Answer = failed('cancelled', 'The request was cancelled.');

export interface WalletEvent extends SiteState {
  name: 'loaded' | 'tabChanged' | 'connected' | 'disconnected' | 'activeKeyChanged' | 'locked' | 'unlocked';
}

export type ToBridge = { id: number; method: string; params: unknown } | { id: number; withdraw: true };

export type ToPage = { id: number; answer: Answer } | { event: WalletEvent };

/** The reply to `page.call`: the answer, word that it will follow as `bridge.answer`, or the ms to wait and ask again. */
export type CallReply = Answer | 'queued' | number;

/** For one site. The bridge holds to it, and so does the worker, which a site can reach from many frames. */
export const MAX_CALLS_IN_FLIGHT = 200;

export const TOO_MANY_CALLS: Answer = failed(
  'too-large',
  `This site has reached the limit of ${MAX_CALLS_IN_FLIGHT} calls in flight.`,
);

export type WorkerMessage =
  | { type: 'bridge.answer'; callId: string; answer: Answer }
  | { type: 'bridge.isWaiting'; callId: string }
  /** Says nothing itself: each frame asks what the event is for its own origin. */
  | { type: 'bridge.event'; eventId: string };
