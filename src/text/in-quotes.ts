import { excerpt } from './visible.ts';

const QUOTATION_MARKS = /[\p{Quotation_Mark}ʺ˝ˮ″‶〃]/gu;

/** Outside text within a sentence: short, and unable to close its own quotation marks. */
export function inQuotes(text: string, length?: number): string {
  return `“${excerpt(text, length).replace(QUOTATION_MARKS, '′')}”`;
}
