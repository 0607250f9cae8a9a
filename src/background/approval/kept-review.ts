import type { Review } from '../../model/review.ts';
import type { ReviewContext } from '../../review/index.ts';
import { storedSignable } from '../queue/signable.ts';
import type { Entry } from '../queue/state.ts';
import { loadReview } from './load-review.ts';

type Reviewer = (entry: Entry, context: ReviewContext) => Promise<Review>;

/** Some rows say how long is left, in rough words that must not go stale. */
const LONGEST_KEPT_MS = 30_000;

/** A site can make the window read its view again at will, so a review is built only when what goes into it changes. */
export function keptReviewer(): Reviewer {
  let kept: { inputs: string; from: number; until: number; review: Review } | undefined;
  return async (entry, context) => {
    const { now, ...timeless } = context;
    const inputs = JSON.stringify([entry.id, timeless]);
    if (kept?.inputs === inputs && now >= kept.from && now < kept.until) return kept.review;
    const review = (await loadReview()).review((await storedSignable(entry)).request, context);
    kept = {
      inputs,
      from: now,
      until: Math.min(review.recheckAt ?? Infinity, now + LONGEST_KEPT_MS),
      review,
    };
    return review;
  };
}
