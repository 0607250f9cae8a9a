export type RefusalCode = 'malformed' | 'hash-mismatch' | 'unsupported' | 'too-large';

/** A request that will not be shown or signed. The codes are public. */
export class Refusal extends Error {
  readonly code: RefusalCode;
  /** The part at fault, where a dApp API has its own word for it. */
  readonly part?: string;

  constructor(code: RefusalCode, message: string, part?: string) {
    super(message);
    this.name = 'Refusal';
    this.code = code;
    this.part = part;
  }
}
