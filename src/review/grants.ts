import type { StoredGrant } from '../model/grants.ts';
import type { GrantWords } from '../model/permissions.ts';
import { type GrantReading, grantWords } from './requests/grant-words.ts';
import { grantsIn } from './requests/grants.ts';
import { draftSession } from './requests/session.ts';
import { draftTypedData } from './requests/typed-data.ts';
import type { Reviewable, ReviewContext } from './scene/context.ts';
import { sceneOf } from './scene/make-scene.ts';

/** What signing a request grants, by its sentence and by the context's outcome. The caller knows where it came from. */
export function grantsOf(request: Reviewable, context: ReviewContext): StoredGrant[] {
  if (request.kind === 'message') return [];
  const draft =
    request.kind === 'transaction'
      ? draftSession(request.transaction, context)
      : draftTypedData(request.typedData, context);
  return grantsIn(request, draft);
}

/** A grant as a sentence. The token's name and unit come from the context's facts. */
export function describeGrant(grant: StoredGrant, reading: GrantReading, context: ReviewContext): GrantWords {
  return grantWords(grant, reading, sceneOf(context, { chainName: grant.chainName }));
}
