/** An origin's full host, as the browser gives it, with punycode kept. Plain http is spelt out. */
export function hostOf(origin: string): string {
  return origin === 'null' ? 'an unnamed page' : origin.replace(/^https:\/\//, '');
}
