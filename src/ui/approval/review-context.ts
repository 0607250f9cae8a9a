import { type Context, createContext } from 'react';
import type { Facts } from '../../model/facts.ts';
import type { Risk } from '../../model/review.ts';

interface Surroundings {
  requestId: string;
  risks: Risk[];
  facts?: Facts;
  /** Whether the user may save names. A private window leaves nothing behind. */
  canName?: boolean;
}

/** What a row needs in order to mark its risks and to show the facts about it. */
export const ReviewContext: Context<Surroundings> = createContext<Surroundings>({ requestId: '', risks: [] });

/** True inside a part that took a click to open, where a whole value must not take a second one. */
export const Unfolded: Context<boolean> = createContext(false);
