#!/usr/bin/env node
import { version } from '../../package.json';
import { errorMessage } from '../text/error-message.ts';
import { visibleProse } from '../text/visible.ts';
import { USAGE, UsageError } from './usage.ts';

async function run([command, ...args]: string[]): Promise<number> {
  if ([command, ...args].some((word) => word === '--help' || word === '-h')) console.log(USAGE);
  else if (command === '--version') console.log(version);
  else if (command === 'inspect') return (await import('./inspect.ts')).inspect(args);
  else if (command === 'check-node') return (await import('./check-node.ts')).checkNodeCommand(args);
  else if (command === 'demo') return (await import('./demo.ts')).demo(args);
  else throw new UsageError(command === undefined ? 'Give a command.' : `There is no command "${command}".`);
  return 0;
}

function isWrongUsage(error: unknown): boolean {
  return (
    error instanceof UsageError || String((error as NodeJS.ErrnoException).code).startsWith('ERR_PARSE_ARGS')
  );
}

try {
  process.exitCode = await run(process.argv.slice(2));
} catch (error) {
  console.error(visibleProse(errorMessage(error)));
  if (isWrongUsage(error)) console.error('See plainsign --help.');
  process.exitCode = isWrongUsage(error) ? 2 : 1;
}
