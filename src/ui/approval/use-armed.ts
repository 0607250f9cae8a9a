import { useEffect, useState } from 'react';
import { flushSync } from 'react-dom';

const ARMING_MS = 1000;

/**
 * False for a second after `subject` appears or changes, and after the window regains focus, so that a click meant
 * for something else cannot land on the button.
 */
export function useArmed(subject: string): boolean {
  const [armedFor, setArmedFor] = useState<string>();
  useEffect(() => {
    const arm = (): ReturnType<typeof setTimeout> => setTimeout(() => setArmedFor(subject), ARMING_MS);
    let timer = arm();
    function startAgain(): void {
      clearTimeout(timer);
      // The click that brings focus is already on its way.
      flushSync(() => setArmedFor(undefined));
      timer = arm();
    }
    window.addEventListener('focus', startAgain);
    return () => {
      clearTimeout(timer);
      window.removeEventListener('focus', startAgain);
    };
  }, [subject]);
  return armedFor === subject;
}
