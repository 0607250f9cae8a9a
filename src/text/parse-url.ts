/** Not `URL.canParse`: once Node 20 has optimised that, it refuses a host with a letter such as é. */
export function parseUrl(text: string): URL | undefined {
  try {
    return new URL(text);
  } catch {
    return undefined;
  }
}
