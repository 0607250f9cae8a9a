import { useEffect, useEffectEvent } from 'react';

/** Starts work once the review has reached the screen: before that, it would take the processor from the paint. */
export function useAfterPaint(isDue: boolean, start: () => void): void {
  const onPainted = useEffectEvent(start);
  useEffect(() => {
    if (!isDue) return;
    const painted = new PerformanceObserver((entries) => {
      if (entries.getEntriesByName('first-contentful-paint').length > 0) onPainted();
    });
    painted.observe({ type: 'paint', buffered: true });
    return () => painted.disconnect();
  }, [isDue]);
}
