import * as z from 'zod';
import { MAX_LIST_ITEMS } from './limits.ts';

/**
 * For every list in a node's reply. `z.array` reads all the items before it checks its bound, and words a fault for each
 * bad one, which takes seconds for a million. This checks the length first, and stops at the first fault.
 */
export function boundedList<Item>(item: z.ZodType<Item>, most = MAX_LIST_ITEMS): z.ZodType<Item[]> {
  return z.unknown().transform((list, context) => {
    const refuse = (message: string): never => {
      context.addIssue(message);
      return z.NEVER;
    };
    if (!Array.isArray(list) || list.length > most) return refuse(`not a list of at most ${most} items`);
    const items: Item[] = [];
    for (const json of list) {
      const parsed = item.safeParse(json);
      if (!parsed.success) return refuse(`item ${items.length} could not be read`);
      items.push(parsed.data);
    }
    return items;
  });
}
