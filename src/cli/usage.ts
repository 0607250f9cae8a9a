import { parseUrl } from '../text/parse-url.ts';

export const USAGE = `Usage:
  plainsign inspect FILE [options]   Say what a Deploy or TransactionV1 requests. FILE may be - for standard input.
      --json                         Print the review as JSON.
      --node URL                     Add what that node, and the documents it points to, know.
      --dry-run                      Run it on this machine, over that node's state, and say what would change.
      --signer KEY                   The public key that would sign.
  plainsign check-node URL           Try each kind of look-up on a node.
  plainsign demo [options]           Open a browser with the extension, a demo wallet and a sample dApp.
      --headless                     Drive one signature without a window, as when there is no display.
      --screenshot FILE              Where the headless run saves its picture (screenshots/demo.png).
  plainsign --help | --version

Exit status: 0 done, 1 refused or failed, 2 wrong usage.`;

export class UsageError extends Error {}

export function nodeUrl(text: string): string {
  if (/^https?:$/.test(parseUrl(text)?.protocol ?? '')) return text;
  throw new UsageError(`A node's address looks like https://node.example/rpc, not "${text}".`);
}

export function onlyArgument(positionals: string[], what: string): string {
  const [first, ...rest] = positionals;
  if (first === undefined || rest.length > 0) throw new UsageError(`Give exactly one ${what}.`);
  return first;
}
