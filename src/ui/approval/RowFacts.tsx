import { lazy, type ReactElement, Suspense, useContext } from 'react';
import type { Subject } from '../../model/review.ts';
import { ReviewContext } from './review-context.ts';

// Facts come after the first paint, so the code that draws them can too.
const FactNoteView = lazy(() => import('./FactNoteView.tsx'));

export function RowFacts({ subject, shown }: { subject: Subject; shown: string }): ReactElement | null {
  const { facts } = useContext(ReviewContext);
  if (!facts) return null;
  return (
    <Suspense>
      <FactNoteView subject={subject} shown={shown} facts={facts} />
    </Suspense>
  );
}
