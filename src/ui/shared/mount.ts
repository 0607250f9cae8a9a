import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import './theme.css';
import './components.css';

/** Draws the app, if given, and returns the way to draw it again. */
export function mount(app?: ReactNode): (next: ReactNode) => void {
  const root = createRoot(document.getElementById('root') ?? document.body);
  if (app) root.render(app);
  return (next) => flushSync(() => root.render(next));
}
