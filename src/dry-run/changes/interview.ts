import type { Getter, Question } from '../../model/questions.ts';
import type { Machine } from '../engine/frame.ts';
import type { Run } from '../engine/run.ts';
import type { Source } from '../engine/state.ts';
import { callGetter, type Reply } from '../getters/call-getter.ts';
import { entryPointOf } from '../getters/signatures.ts';
import { MAX_QUESTIONS_PER_GETTER } from '../limits.ts';
import { MISS } from '../stops.ts';
import { slotOf } from '../values/keys.ts';
import { valueBefore, type WrittenContract } from './writes.ts';

type Value = string | boolean | null;
export type Topic = Omit<Question, 'contract'>;

/** An answer that the run changed, and the written keys that it rests on. */
export interface Difference {
  before: Value;
  after: Value;
  keys: string[];
}

const NOTHING: Partial<Record<Getter, Value>> = { balance: '0', allowance: '0', operator: false };

/** The questions put to one token about a run, before it and after it. */
export class Interview {
  /** A question that could have shown a loss or a grant went unanswered. */
  isIncomplete = false;
  readonly #run: Run;
  readonly #machine: Machine;
  readonly #written: WrittenContract;
  /** The version that answered before the run. Absent for a contract that is new. */
  readonly #earlier?: string;
  /** By getter, so that a flood of spenders cannot keep a balance from being asked for. */
  readonly #asked = new Map<Getter | 'detail', number>();

  constructor(run: Run, machine: Machine, written: WrittenContract) {
    this.#run = run;
    this.#machine = machine;
    this.#written = written;
    const install = run.trace.installs.find(({ package: hash }) => hash === written.contract.package);
    this.#earlier = install ? install.previous : written.hash;
  }

  /** `undefined` while a value is on its way. The miss is noted, so other questions find theirs in the same attempt. */
  #ask(contract: string, source: Source, topic: Topic): Reply | undefined {
    try {
      return callGetter(this.#run, this.#machine, source, { ...topic, contract });
    } catch (stop) {
      if (stop === MISS) return undefined;
      throw stop;
    }
  }

  /** A getter that only passes on another token's records would list that token's changes a second time. */
  #isOwnWrite(key: string, getter: Getter): boolean {
    const { state } = this.#run;
    const write = state.writes.get(key);
    const author = write?.author ? state.peek(`hash-${write.author}`) : undefined;
    if (author?.kind !== 'Contract') return write !== undefined;
    return author.package === this.#written.contract.package || !entryPointOf(author, getter);
  }

  /** Unless `fetches`, what the run did not read counts as absent, and the node is not asked. */
  #after(topic: Topic, fetches: boolean): { reply?: Reply; keys: string[] } {
    const { state } = this.#run;
    const read = new Set<string>();
    const noted = (key: string): string => {
      read.add(slotOf(key));
      return key;
    };
    const source: Source = {
      read: (key) => (fetches ? state.read(noted(key)) : state.peek(noted(key))),
      readOr: (key, guess) => (fetches ? state.readOr(noted(key), guess) : state.peek(noted(key))),
      peek: (key) => state.peek(noted(key)),
    };
    const reply = this.#ask(this.#written.hash, source, topic);
    return { reply, keys: [...read].filter((key) => this.#isOwnWrite(key, topic.getter)) };
  }

  before(topic: Topic): Reply | undefined {
    if (this.#earlier === undefined) return { value: NOTHING[topic.getter] ?? null };
    return this.#ask(this.#earlier, this.#run.state.before, topic);
  }

  after(topic: Topic): Reply | undefined {
    return this.#after(topic, true).reply;
  }

  /**
   * An answer can change only if its getter reads something that the run wrote. The run has read whatever leads to its
   * own writes, so a first try needs nothing from the node, and most questions end there.
   */
  #compare(topic: Topic): Difference | 'unanswered' | undefined {
    const tried = this.#after(topic, false);
    if (tried.keys.length === 0 && tried.reply && 'value' in tried.reply) return undefined;
    const { reply: after, keys } = this.#after(topic, true);
    if (after?.isCutShort) return 'unanswered';
    const before = keys.length > 0 ? this.before(topic) : undefined;
    if (before?.isCutShort) return 'unanswered';
    if (!before || !after) return undefined;

    // An item that does not exist has no owner, and many a getter refuses a holder that it has no record of.
    const nothing = NOTHING[topic.getter] ?? null;
    const wasAbsent = (): boolean => nothing === null || !keys.some((key) => valueBefore(this.#run, key));
    const earlier = 'value' in before ? before.value : before.reverts && wasAbsent() ? nothing : undefined;
    if (earlier === undefined) return undefined;
    if (!('value' in after) && !(nothing === null && after.reverts))
      return 'value' in before ? 'unanswered' : undefined;
    const later = 'value' in after ? after.value : null;
    return earlier === later ? undefined : { before: earlier, after: later, keys };
  }

  /** One question that goes unanswered ends those of its kind. */
  #withinLimit(kind: Getter | 'detail', topic: Topic): Difference | 'unanswered' | undefined {
    const count = this.#asked.get(kind) ?? 0;
    const found = count < MAX_QUESTIONS_PER_GETTER ? this.#compare(topic) : 'unanswered';
    this.#asked.set(kind, found === 'unanswered' ? MAX_QUESTIONS_PER_GETTER : count + 1);
    return found;
  }

  /** For a question on which a loss or a grant may hang. */
  difference(topic: Topic): Difference | undefined {
    const found = this.#withinLimit(topic.getter, topic);
    if (found !== 'unanswered') return found;
    // Nothing can be lost in a contract that did not exist.
    this.isIncomplete ||= this.#earlier !== undefined;
    return undefined;
  }

  /** For one that only adds detail. */
  detail(topic: Topic): Difference | undefined {
    const found = this.#withinLimit('detail', topic);
    return found === 'unanswered' ? undefined : found;
  }
}
