export type TypedDataErrorCode = 'INVALID_PARAMS' | 'UNSUPPORTED_TYPE' | 'DOMAIN_TYPES_REQUIRED';

/** Typed data that will not be shown or signed. The codes are those of `signTypedData`. */
export class TypedDataError extends Error {
  readonly errorCode: TypedDataErrorCode;

  constructor(errorCode: TypedDataErrorCode, message: string) {
    super(message);
    this.name = 'TypedDataError';
    this.errorCode = errorCode;
  }
}

export function invalid(message: string): TypedDataError {
  return new TypedDataError('INVALID_PARAMS', message);
}
