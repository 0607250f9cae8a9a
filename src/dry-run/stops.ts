// What ends a run. None is an `Error`: they are thrown through WebAssembly on every attempt, and stacks are slow.

/** The chain would fail the transaction. */
export class Failure {
  /** As a node words it. */
  readonly error: string;
  /** A sentence for a person. */
  readonly reason: string;

  constructor(error: string, reason: string) {
    this.error = error;
    this.reason = reason;
  }
}

/** A node would not take the transaction into a block, so it costs nothing. */
export class Refused extends Failure {}

/** What the chain would do cannot be told. */
export class Unknown {
  readonly reason: string;

  constructor(reason: string) {
    this.reason = reason;
  }
}

/** The node did not give a value that is needed. */
export class Unread extends Unknown {}

/** A value has yet to be fetched. The attempt is dropped, and made again once it is there. */
export const MISS = Symbol('miss');

export const OUT_OF_GAS = new Failure('Out of gas error', 'It runs out of gas.');
