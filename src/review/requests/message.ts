import { bytesToHex } from '@noble/hashes/utils.js';
import { blake2b256 } from '../../casper/hash.ts';
import { messageBytes } from '../../casper/message.ts';
import type { Field } from '../../model/review.ts';
import { visibleProse } from '../../text/visible.ts';
import type { Clue } from '../draft/clue.ts';
import { joinParts, type Part, type WholeDraft } from '../draft/draft.ts';
import type { ReviewContext } from '../scene/context.ts';
import { sceneOf } from '../scene/make-scene.ts';
import { hostWords } from '../words/wording.ts';
import { isOpaque } from './opaque-text.ts';
import { signInOf } from './sign-in.ts';
import { partiesOf } from './signing.ts';

export function draftMessage(text: string, context: ReviewContext): WholeDraft {
  const hash = bytesToHex(blake2b256(messageBytes(text)));
  const scene = sceneOf(context);
  const field: Field = { section: 'call', label: 'Message', value: visibleProse(text), display: 'prose' };
  const { sites, hasMore, accounts, bounds } = signInOf(field.value);
  const message: Part = {
    fields: [field],
    clues: [
      ...sites.map((named): Clue => ({ kind: 'sign-in', ...named, rows: [field] })),
      ...accounts.map((account): Clue => ({ kind: 'acts-for', account, isSignIn: true, rows: [field] })),
      ...bounds.map((bound): Clue => ({ ...bound, rows: [field] })),
    ],
  };
  if (hasMore) message.clues.push({ kind: 'sign-in', related: false, rows: [field] });
  // Some sites have an account sign its own key, which stands for nothing else.
  const isOwnKey = text.trim().toLowerCase() === context.signer;
  if (!isOwnKey && isOpaque(field.value)) message.clues.push({ kind: 'opaque-message', rows: [field] });
  const [first] = sites;
  const headline = first ? `Sign in to ${hostWords(first.site.host)}` : 'Sign a message';
  return { hash, format: 'Message', headline, scene, arguments: [], ...joinParts(message, partiesOf(scene)) };
}
