import { bytesToHex } from '@noble/hashes/utils.js';
import { blake2b256 } from '../../casper/hash.ts';
import { messageBytes } from '../../casper/message.ts';
import type { Field } from '../../model/review.ts';
import { visibleProse } from '../../text/visible.ts';
import type { ReviewContext } from '../context.ts';
import { joinParts, type Part, type WholeDraft } from '../draft.ts';
import { sceneOf } from '../scene.ts';
import { hostWords } from '../wording.ts';
import { signInOf } from './sign-in.ts';
import { partiesOf } from './signing.ts';

export function draftMessage(text: string, context: ReviewContext): WholeDraft {
  const hash = bytesToHex(blake2b256(messageBytes(text)));
  const scene = sceneOf(context);
  const field: Field = { section: 'call', label: 'Message', value: visibleProse(text), display: 'prose' };
  const { sites, hasMore } = signInOf(field.value);
  const message: Part = {
    fields: [field],
    clues: sites.map((named) => ({ kind: 'sign-in', ...named, rows: [field] })),
  };
  if (hasMore) message.clues.push({ kind: 'sign-in', related: false, rows: [field] });
  const [first] = sites;
  const headline = first ? `Sign in to ${hostWords(first.site.host)}` : 'Sign a message';
  return { hash, format: 'Message', headline, scene, arguments: [], ...joinParts(message, partiesOf(scene)) };
}
