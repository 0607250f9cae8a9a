import { type Context, createContext } from 'react';
import type { Facts } from '../../model/facts.ts';
import type { Risk } from '../../model/review.ts';

interface Surroundings {
  requestId: string;
  risks: Risk[];
  facts?: Facts;
}

/** What a row needs in order to mark its risks and to show the facts about it. */
export const ReviewContext: Context<Surroundings> = createContext<Surroundings>({ requestId: '', risks: [] });
