import { useEffect, useEffectEvent } from 'react';

type Work = (leaving: AbortSignal) => void;

/** Starts work when it becomes due. The signal says when it no longer is. */
export function useWhileDue(isDue: boolean, start: Work): void {
  const onDue = useEffectEvent(start);
  useEffect(() => {
    if (!isDue) return;
    const leaving = new AbortController();
    onDue(leaving.signal);
    return () => leaving.abort();
  }, [isDue]);
}

/** The same, once the review has reached the screen: before that, it would take the processor from the paint. */
export function useAfterPaint(isDue: boolean, start: Work): void {
  useWhileDue(isDue, (leaving) => {
    const painted = new PerformanceObserver((entries) => {
      if (entries.getEntriesByName('first-contentful-paint').length > 0) start(leaving);
    });
    painted.observe({ type: 'paint', buffered: true });
    leaving.addEventListener('abort', () => painted.disconnect());
  });
}
