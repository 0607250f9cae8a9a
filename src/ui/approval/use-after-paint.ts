import { useEffect, useEffectEvent } from 'react';

/**
 * Starts work once the review has reached the screen: before that, it would take the processor from the paint.
 * The signal says when the work is no longer due.
 */
export function useAfterPaint(isDue: boolean, start: (leaving: AbortSignal) => void): void {
  const onPainted = useEffectEvent(start);
  useEffect(() => {
    if (!isDue) return;
    const leaving = new AbortController();
    const painted = new PerformanceObserver((entries) => {
      if (entries.getEntriesByName('first-contentful-paint').length > 0) onPainted(leaving.signal);
    });
    painted.observe({ type: 'paint', buffered: true });
    return () => {
      painted.disconnect();
      leaving.abort();
    };
  }, [isDue]);
}
