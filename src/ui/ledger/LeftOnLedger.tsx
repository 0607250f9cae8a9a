import { type ReactElement, useSyncExternalStore } from 'react';
import { Notice } from '../shared/Notice.tsx';

// No command takes a review off the device. This outlives the screen that sent it, which a lock or a withdrawal ends.

let isLeft = false;
const listeners = new Set<() => void>();

export function setLeftOnLedger(left: boolean): void {
  isLeft = left;
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function LeftOnLedger(): ReactElement | null {
  if (!useSyncExternalStore(subscribe, () => isLeft)) return null;
  return (
    <div role="status">
      <Notice severity="warning">If your Ledger still shows a request, reject it there.</Notice>
    </div>
  );
}
