import type { ClType } from '../../casper/cl-type.ts';
import type { DecodedValue } from '../../casper/cl-value.ts';
import type { TokenStandard } from '../../model/facts.ts';
import type { ArgumentRow } from '../../model/review.ts';
import type { Inputs } from '../draft/arguments.ts';
import type { Clue, Outlay } from '../draft/clue.ts';
import type { DraftField } from '../draft/draft.ts';
import type { DappId } from '../scene/deployments.ts';
import type { Scene } from '../scene/scene.ts';
import type { Shown } from '../words/wording.ts';

/** An argument that a call expects: its types, and how to read and word it. */
export interface Param<Value> {
  types: ClType[];
  /** With no label, it makes no field. */
  label?: string;
  /** The first of these that the request has is the one that counts. By default, the param's own key. */
  names?: string[];
  /** An argument that the contract reads in this one's place, whenever the request has it. */
  overriddenBy?: string;
  isOptional?: boolean;
  /** No argument, but the CSPR that a proxy attaches to the call. */
  isAttached?: boolean;
  /** `bytes` serve a type that holds an `Any`. */
  read(value: DecodedValue, bytes?: Uint8Array): Value | undefined;
  words(value: Value, scene: Scene): string;
  /** By default, one field that holds its words. */
  show?(value: Value, scene: Scene): Shown[];
  /** False where its fields leave a part of the value out. */
  showsAll?(value: Value): boolean;
  /** What it gives away by itself, where the call's other arguments do not fit. */
  cluesAlone?(value: Value, row: ArgumentRow): Clue[];
}

export interface Given<Value> {
  value: Value;
  /** The value, for use in a sentence. */
  words: string;
  row: ArgumentRow;
}

type Params = Record<string, Param<unknown>>;

type Givens<Expected extends Params> = {
  [Name in keyof Expected]: Expected[Name] extends Param<infer Value>
    ? Given<Value> | (Expected[Name] extends { isOptional: true } ? undefined : never)
    : never;
};

export type MeaningField = Omit<DraftField, 'section'>;

export interface Meaning {
  /** What is asked for, starting with a lower-case verb: "send 5 CSPR to 01a5…018a". Absent if no sentence is true. */
  action?: string;
  clues?: Clue[];
  /** Fields that take more than one argument to write. They come before the params' own. */
  fields?: MeaningField[];
  /** What the action says may leave the account: by default, what its clues spend. `null` where it leaves that open. */
  outlays?: Outlay[] | null;
  /** The action names a token that an argument gives, so the called contract need not lead it. */
  namesItsToken?: boolean;
}

export interface Shape {
  /** Entry points; for typed data, type strings. */
  names: string[];
  params: Params;
  explain(given: Record<string, Given<unknown>>, scene: Scene): Meaning;
}

export interface Family {
  /** Set for a dApp whose deployments are known. */
  dapp?: DappId;
  /** The storage layout that look-ups read, where the called contract is a token. */
  standard?: TokenStandard;
  calls: Shape[];
  /** The members of a list have paths of their own, so a shape may depend on the data. */
  typedData?(typeString: string, inputs: Inputs): Shape[];
}

export function shape<Expected extends Params>(
  names: string | string[],
  params: Expected,
  explain: (given: Givens<Expected>, scene: Scene) => Meaning,
): Shape {
  return { names: [names].flat(), params, explain: explain as Shape['explain'] };
}

/** For a call whose name and arguments say too little to be worded on just any contract. */
export function callsOwnContract({ dapp }: Family, scene: Scene): boolean {
  return dapp !== undefined && scene.dapp?.dapp === dapp;
}
