import type { Call } from '../../casper/transaction.ts';

/** Why a node would not run a transaction. */
export interface Reason {
  /** A sentence. */
  text: string;
  /** Of the field at fault. */
  label?: string;
  /** The node takes the transaction all the same, so that it fails in a block and costs its fee. */
  costsFee?: boolean;
}

export type Reasons = (Reason | false | undefined)[];

export function integerArgument({ args }: Call, name: string): bigint | undefined {
  const { value } = args.find((argument) => argument.name === name) ?? {};
  return value?.kind === 'integer' ? value.value : undefined;
}

export function isNativeTransfer({ target, entryPoint }: Call): boolean {
  return target.kind === 'native' && entryPoint.kind === 'built-in' && entryPoint.name === 'Transfer';
}
