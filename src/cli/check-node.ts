import { parseArgs } from 'node:util';
import { lookupEnvironment } from '../library/lookup-environment.ts';
import { checkNode } from '../metadata/index.ts';
import { nodeUrl, onlyArgument } from './usage.ts';

export async function checkNodeCommand(args: string[]): Promise<number> {
  const { positionals } = parseArgs({ args, allowPositionals: true });
  const { ok, steps } = await checkNode(
    nodeUrl(onlyArgument(positionals, "node's address")),
    lookupEnvironment(),
  );
  for (const step of steps) console.log(`${step.ok ? 'ok    ' : 'FAILED'}  ${step.name}: ${step.detail}`);
  return ok ? 0 : 1;
}
