import type { Fact } from '../model/facts.ts';
import { errorMessage } from '../text/error-message.ts';

/** The node has answered, and there is no such thing. The message says what is missing. */
export class Absent extends Error {}

export function unavailable(cause: unknown): Fact<never> {
  return { status: 'unavailable', reason: errorMessage(cause) };
}

/** Turns an answer, the lack of one or a failure into a fact. */
export async function factOf<Value>(source: URL, answer: Promise<Value | undefined>): Promise<Fact<Value>> {
  try {
    const value = await answer;
    return value === undefined ? { status: 'none' } : { status: 'found', value, source: source.host };
  } catch (error) {
    return error instanceof Absent ? { status: 'none', reason: error.message } : unavailable(error);
  }
}
