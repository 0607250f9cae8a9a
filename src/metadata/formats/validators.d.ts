/** Generated from the schemas in this folder by build/schemas.ts. */
declare module 'virtual:validators' {
  /** What ajv says of a value that fails. */
  export interface Fault {
    additionalProperty?: string;
    missingProperty?: string;
    type?: string | string[];
    format?: string;
    allowedValues?: unknown[];
  }

  export interface Validator {
    (document: unknown): boolean;
    errors?: { instancePath: string; params: Fault }[] | null;
  }

  export default function createValidators(isWebUrl: (text: string) => boolean): Record<string, Validator>;
}
