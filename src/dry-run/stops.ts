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

/** What the chain would do cannot be told. Hostile code can bring that about on purpose, so the code gets the blame. */
export class Unknown {
  readonly reason: string;

  constructor(reason: string) {
    this.reason = reason;
  }
}

/** An unknown that no code or request can bring about: the doing of the node, or of the network's settings. */
export class Unavailable extends Unknown {}

/** A value that is needed could not be had. The code chose the key, so it gets the blame unless the node is out. */
export class Unread extends Unknown {
  readonly isOutage: boolean;

  constructor(reason: string, isOutage = false) {
    super(reason);
    this.isOutage = isOutage;
  }
}

/** Whatever is not known to be the doing of the surroundings, a fault of this engine included. */
export function isCodesDoing(stop: unknown): boolean {
  return !(stop instanceof Unavailable || (stop instanceof Unread && stop.isOutage));
}

/** A value has yet to be fetched. The attempt is dropped, and made again once it is there. */
export const MISS = Symbol('miss');

export const OUT_OF_GAS = new Failure('Out of gas error', 'It runs out of gas.');
