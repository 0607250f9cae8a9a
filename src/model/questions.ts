import * as z from 'zod';

// What can be asked of a token's getters. Whatever comes back is the token's own word.

export const MAX_QUESTIONS = 64;
export const MAX_ANSWER_TEXT = 400;

const hash = z.string().regex(/^[0-9a-f]{64}$/);
/** A serialised Key in hex: `00` and an account's hash, or `01` and a contract's or a package's. */
const holder = z.string().regex(/^(00|01|10|1101|1102)[0-9a-f]{64}$/);

export const questionSchema = z.object({
  /** A contract's hash, or a package's for its newest version. */
  contract: hash,
  getter: z.enum(['name', 'symbol', 'decimals', 'balance', 'allowance', 'operator', 'owner', 'approved']),
  owner: holder.optional(),
  /** The spender or the operator. */
  other: holder.optional(),
  /** Of an item: a decimal number, or the text that names it. */
  id: z.string().max(MAX_ANSWER_TEXT).optional(),
});

export const answerSchema = z.union([
  /**
   * Decimal text for `decimals`, `balance` and `allowance`, and a flag for `operator`. For `owner` and `approved` it is
   * a serialised Key in hex, or `null` for nobody. A name or a symbol is not yet made `visible`.
   */
  z.object({ value: z.union([z.string().max(MAX_ANSWER_TEXT), z.boolean(), z.null()]) }),
  /** A sentence. Only where `reverts` is set is it the contract that refused, as most do for an item that is gone. */
  z.object({ failure: z.string().max(MAX_ANSWER_TEXT), reverts: z.boolean().optional() }),
]);

export type Question = z.output<typeof questionSchema>;
export type Getter = Question['getter'];
export type GetterAnswer = z.output<typeof answerSchema>;
