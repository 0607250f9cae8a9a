/** Generated from the schemas in this folder by build/schemas.ts. */
declare module 'virtual:validators' {
  export interface Validator {
    (document: unknown): boolean;
    errors?:
      | { instancePath: string; params: { additionalProperty?: string; missingProperty?: string } }[]
      | null;
  }

  export default function createValidators(isWebUrl: (text: string) => boolean): Record<string, Validator>;
}
