import { type ClType, clTypeName } from '../../casper/cl-type.ts';
import { type DecodedValue, decodeClValue } from '../../casper/cl-value.ts';
import { Refusal } from '../../casper/refusal.ts';
import type { TokenStandard } from '../../model/facts.ts';
import type { ArgumentRow, Section } from '../../model/review.ts';
import type { Input, Inputs } from '../arguments.ts';
import type { Clue, DraftField } from '../draft.ts';
import type { Scene } from '../scene.ts';
import type { Shown } from '../wording.ts';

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
  /** Its words name the token, once the symbol is known. */
  namesToken?: boolean;
  read(value: DecodedValue): Value | undefined;
  words(value: Value, scene: Scene): string;
  /** By default, one field that holds its words. */
  show?(value: Value, scene: Scene): Shown[];
  /** False where its fields leave a part of the value out. */
  showsAll?(value: Value): boolean;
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

export interface Meaning {
  /** What is asked for, starting with a lower-case verb: "send 5 CSPR to 01a5…018a". Absent if no sentence is true. */
  action?: string;
  clues?: Clue[];
}

export interface Shape {
  /** Entry points; for typed data, type strings. */
  names: string[];
  params: Params;
  explain(given: Record<string, Given<unknown>>, scene: Scene): Meaning;
}

export interface Family {
  standard: TokenStandard;
  calls: Shape[];
  typedData?: Shape[];
}

export function shape<Expected extends Params>(
  names: string | string[],
  params: Expected,
  explain: (given: Givens<Expected>, scene: Scene) => Meaning,
): Shape {
  return { names: [names].flat(), params, explain: explain as Shape['explain'] };
}

export interface Match {
  shape: Shape;
  /** Absent when an argument that the shape needs cannot be read in any way. */
  meaning?: Meaning;
  /** Empty when every argument is there with its proper type. Only then may the meaning be a headline. */
  problems: Clue[];
  used: Set<Input>;
  /** The arguments whose words the meaning asked for. */
  said: Set<Input>;
}

function inputFor(
  key: string,
  { names = [key], overriddenBy }: Param<unknown>,
  inputs: Inputs,
): Input | undefined {
  if (overriddenBy && inputs.has(overriddenBy)) return inputs.get(overriddenBy);
  return names.map((name) => inputs.get(name)).find((input) => input !== undefined);
}

/** A contract reads an argument's bytes as the type that it expects, whatever type the request declares. */
function readAsContractWould(param: Param<unknown>, { encoding }: Input): unknown {
  if (!encoding) return undefined;
  try {
    return param.types
      .map((type) => param.read(decodeClValue(type, encoding.bytes)))
      .find((value) => value !== undefined);
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

function hasProperType(param: Param<unknown>, { encoding, row }: Input): boolean {
  return !encoding || param.types.length === 0 || param.types.some((type) => clTypeName(type) === row.type);
}

export function match(shape: Shape, inputs: Inputs, scene: Scene): Match {
  const given: Record<string, Given<unknown>> = {};
  const problems: Clue[] = [];
  const used = new Set<Input>();
  const said = new Set<Input>();
  let isComplete = true;
  for (const [key, param] of Object.entries(shape.params)) {
    const input = inputFor(key, param, inputs);
    let value = input && hasProperType(param, input) ? param.read(input.value) : undefined;
    if (input && value === undefined) {
      problems.push({
        kind: 'missing',
        problem: `“${input.row.name}” is of the wrong type`,
        rows: [input.row],
      });
      value = readAsContractWould(param, input) ?? param.read(input.value);
    } else if (!input && !param.isOptional) {
      problems.push({ kind: 'missing', problem: `“${key}” is missing`, rows: [] });
    }
    if (input && value !== undefined) {
      given[key] = {
        value,
        row: input.row,
        get words(): string {
          said.add(input);
          return param.words(value, scene);
        },
      };
      used.add(input);
      if (param.overriddenBy) used.add(inputs.get(key) ?? input);
    } else isComplete &&= param.isOptional === true;
  }
  return { shape, problems, used, said, meaning: isComplete ? shape.explain(given, scene) : undefined };
}

/** The labelled fields of whichever of a shape's arguments can be read as declared. */
export function fieldsOf(
  { shape, said }: Match,
  inputs: Inputs,
  scene: Scene,
  section: Section,
): DraftField[] {
  const fields: DraftField[] = [];
  for (const [key, param] of Object.entries(shape.params)) {
    const { label } = param;
    const input = label ? inputFor(key, param, inputs) : undefined;
    if (!label || !input) continue;
    const overridden = param.overriddenBy ? inputs.get(key) : undefined;
    if (overridden && overridden !== input)
      overridden.row.note = `Ignored: the contract reads “${input.row.name}” in its place.`;
    const value = param.read(input.value);
    const unread = [{ value: input.row.value, note: 'Not of the type that this call needs.' }];
    const shown =
      value === undefined ? unread : (param.show?.(value, scene) ?? [{ value: param.words(value, scene) }]);
    if (value !== undefined && (param.showsAll?.(value) ?? true)) input.row.isWorded = true;
    // A sentence only counts the items of a list.
    const words =
      value !== undefined && said.has(input) && shown.length === 1 ? param.words(value, scene) : undefined;
    for (const each of shown)
      fields.push({ section, label, ...each, from: input.row, ...(words && { words }) });
  }
  return fields;
}
