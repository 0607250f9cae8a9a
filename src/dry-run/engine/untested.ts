import { type Failure, OUT_OF_GAS, Unknown } from '../stops.ts';
import { Reverted } from './revert.ts';
import type { Run } from './run.ts';

/** For a step that 2.2.2, which could be read and not run, may treat otherwise than 2.2.0. `step` begins a sentence. */
export function stopIfUntested({ protocol }: Run, step: string): void {
  if (!protocol.mayHaveUntestedFixes) return;
  throw new Unknown(`${step}, and Plainsign cannot tell what protocol ${protocol.version} does then.`);
}

/** A newer protocol may have the import, the opcode, the tag or the rule whose lack makes this a failure here. */
export function unlessNewer({ protocol }: Run, failure: Failure): Failure | Unknown {
  if (!protocol.isNewerThanChecked || failure instanceof Reverted || failure === OUT_OF_GAS) return failure;
  return new Unknown(
    `Protocol ${protocol.version} may allow what would fail on older ones. ${failure.reason}`,
  );
}

/** For a choice that the engine does not know, where code is told so by a status and goes on. */
export function stopIfNewer({ protocol }: Run, what: string): void {
  if (protocol.isNewerThanChecked)
    throw new Unknown(
      `It asks for ${what} that Plainsign does not know, and protocol ${protocol.version} may have.`,
    );
}
