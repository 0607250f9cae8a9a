import { useRef, useState } from 'react';
import { errorMessage } from '../../text/error-message.ts';

export interface Action {
  /** Does nothing while an earlier task is running. */
  run: (task: () => Promise<unknown>) => void;
  busy: boolean;
  error?: string;
}

/** Runs what a button or form asks for, and keeps its progress and its error for the view. */
export function useAction(): Action {
  const [state, setState] = useState<Omit<Action, 'run'>>({ busy: false });
  const running = useRef(false);

  async function run(task: () => Promise<unknown>): Promise<void> {
    if (running.current) return;
    running.current = true;
    setState({ busy: true });
    try {
      await task();
      setState({ busy: false });
    } catch (error) {
      setState({ busy: false, error: errorMessage(error) });
    }
    running.current = false;
  }

  return { ...state, run };
}
