// The user's choice of who answers as Casper Wallet must hold before a page's first script, and storage is read too
// late for that. So the worker registers one more script, which says the choice. Either may run first.

export type Choice = 'always' | 'never';

const SLOT = Symbol.for('plainsign.choice');
const slots = window as unknown as Record<typeof SLOT, Choice | ((choice: Choice) => void) | undefined>;

export function sayChoice(choice: Choice): void {
  const listener = slots[SLOT];
  if (typeof listener === 'function') listener(choice);
  else slots[SLOT] = choice;
}

export function onChoice(listener: (choice: Choice) => void): void {
  const choice = slots[SLOT];
  if (typeof choice === 'string') listener(choice);
  else slots[SLOT] = listener;
}
