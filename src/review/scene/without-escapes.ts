import { ESCAPE_PATTERN } from '../../text/visible.ts';

/** Text that has been through `visible`, as it would look elsewhere: with its hidden characters unseen. */
export function withoutEscapes(text: string): string {
  return text
    .split(ESCAPE_PATTERN)
    .filter((_, index) => index % 2 === 0)
    .join('');
}
