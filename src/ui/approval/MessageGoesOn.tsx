import { type ReactElement, useEffect, useState } from 'react';
import { Icon } from '../shared/Icon.tsx';

const message = (): Element | null => document.querySelector('main .row.wide');

/** Says that a message runs past the bottom of the window, for as long as it does. */
export function MessageGoesOn(): ReactElement | null {
  const [goesOn, setGoesOn] = useState(false);
  useEffect(() => {
    const main = document.querySelector('main');
    if (!main) return;
    const bottomOf = (element: Element | null): number => element?.getBoundingClientRect().bottom ?? 0;
    const measure = (): void => setGoesOn(bottomOf(message()) > bottomOf(main) + 4);
    const sizes = new ResizeObserver(measure);
    for (const element of [main, ...main.children]) sizes.observe(element);
    main.addEventListener('scroll', measure);
    return () => {
      sizes.disconnect();
      main.removeEventListener('scroll', measure);
    };
  }, []);
  if (!goesOn) return null;
  return (
    <button
      type="button"
      className="footer-hint warning"
      onClick={() => document.querySelector('main')?.scrollBy({ top: innerHeight / 2 })}
    >
      <Icon name="chevronDown" />
      The message goes on below
    </button>
  );
}
