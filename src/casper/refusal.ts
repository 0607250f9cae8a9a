export type RefusalCode = 'malformed' | 'hash-mismatch' | 'unsupported' | 'too-large';

/** A request that will not be shown or signed. The codes are public. */
export class Refusal extends Error {
  readonly code: RefusalCode;

  constructor(code: RefusalCode, message: string) {
    super(message);
    this.name = 'Refusal';
    this.code = code;
  }
}
