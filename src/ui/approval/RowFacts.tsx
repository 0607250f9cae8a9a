import { lazy, type ReactElement, Suspense, useContext } from 'react';
import type { Subject } from '../../model/review.ts';
import { ReviewContext } from './review-context.ts';

// Facts come after the first paint, so the code that draws them can too.
const SubjectFacts = lazy(() => import('./facts/SubjectFacts.tsx'));

export function RowFacts({ subject }: { subject: Subject }): ReactElement | null {
  const { facts } = useContext(ReviewContext);
  if (!facts) return null;
  return (
    <Suspense>
      <SubjectFacts subject={subject} facts={facts} />
    </Suspense>
  );
}
