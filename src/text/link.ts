import { parseUrl } from './parse-url.ts';

const MAX_LINK_LENGTH = 2048;

/** An http(s) address in its parsed, all-ASCII form. One with a user name could pass for another host. */
export function webUrl(text: string): URL | undefined {
  if (text.length > MAX_LINK_LENGTH || !/^https?:\/\/[^\p{Cc}\\]+$/iu.test(text)) return undefined;
  const url = parseUrl(text);
  return url?.username || url?.password ? undefined : url;
}

/** Outside text as something that may be linked to: http(s), or mailto with an address and no more. */
export function safeLink(text: string): string | undefined {
  const address = /^mailto:([\w.+'-]{1,64}@[a-z\d.-]{1,253})$/i.exec(text)?.[1];
  return address ? `mailto:${address}` : webUrl(text)?.href;
}
