import { utf8ToBytes } from '@noble/hashes/utils.js';
import { MAX_MESSAGE_BYTES, refuseIfLarger, refuseIfTooHidden } from './limits.ts';
import { Refusal } from './refusal.ts';

/** The bytes signed for a message. The prefix sets it apart from anything else that a key signs. */
export function messageBytes(text: string): Uint8Array {
  refuseIfLarger(text, MAX_MESSAGE_BYTES, 'The message');
  if (!text.isWellFormed()) {
    throw new Refusal('malformed', 'The message has a lone surrogate, which is not valid text.');
  }
  refuseIfTooHidden([text], 'The message', 'prose');
  return utf8ToBytes(`Casper Message:\n${text}`);
}
