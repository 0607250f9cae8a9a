import { clTypeName } from '../../casper/cl-type.ts';
import { decodeClValue } from '../../casper/cl-value.ts';
import { Refusal } from '../../casper/refusal.ts';
import type { ArgumentRow, Section } from '../../model/review.ts';
import type { Inputs } from '../draft/arguments.ts';
import type { Clue } from '../draft/clue.ts';
import type { DraftField } from '../draft/draft.ts';
import type { Input, Scene } from '../scene/scene.ts';
import type { Given, Meaning, Param, Shape } from './shape.ts';

export interface Match {
  shape: Shape;
  /** Absent when an argument that the shape needs cannot be read in any way. */
  meaning?: Meaning;
  /** The meaning's, or else those that single arguments give. */
  clues: Clue[];
  /** Empty when every argument is there with its proper type. Only then may the meaning be a headline. */
  problems: Clue[];
  used: Set<Input>;
}

/** Lets a call that lacks its CSPR still give its clues. */
const NOTHING_ATTACHED: Input = {
  value: { kind: 'integer', value: 0n },
  get row(): ArgumentRow {
    return { name: '', type: '', value: '0' };
  },
};

function inputFor(
  key: string,
  { names = [key], overriddenBy, isAttached }: Param<unknown>,
  inputs: Inputs,
  scene: Scene,
): Input | undefined {
  if (isAttached) return scene.attached;
  if (overriddenBy && inputs.has(overriddenBy)) return inputs.get(overriddenBy);
  return names.map((name) => inputs.get(name)).find((input) => input !== undefined);
}

/** A contract reads an argument's bytes as the type that it expects, whatever type the request declares. */
function readAsContractWould(param: Param<unknown>, { encoding }: Input): unknown {
  if (!encoding) return undefined;
  try {
    return param.types
      .map((type) => param.read(decodeClValue(type, encoding.bytes), encoding.bytes))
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
  let isComplete = true;
  for (const [key, param] of Object.entries(shape.params)) {
    const input = inputFor(key, param, inputs, scene) ?? (param.isAttached ? NOTHING_ATTACHED : undefined);
    if (input === NOTHING_ATTACHED)
      problems.push({ kind: 'missing', problem: 'no CSPR is attached', rows: [] });
    let value =
      input && hasProperType(param, input) ? param.read(input.value, input.encoding?.bytes) : undefined;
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
      given[key] = { value, row: input.row, words: param.words(value, scene) };
      used.add(input);
      if (param.overriddenBy) used.add(inputs.get(key) ?? input);
    } else isComplete &&= param.isOptional === true;
  }
  const meaning = isComplete ? shape.explain(given, scene) : undefined;
  const clues = meaning
    ? (meaning.clues ?? [])
    : Object.entries(given).flatMap(
        ([key, { value, row }]) => shape.params[key]?.cluesAlone?.(value, row) ?? [],
      );
  return { shape, problems, used, meaning, clues };
}

/** The labelled fields of whichever of a shape's arguments can be read as declared. */
export function fieldsOf(
  { shape, meaning }: Match,
  inputs: Inputs,
  scene: Scene,
  section: Section,
): DraftField[] {
  const fields = (meaning?.fields ?? []).map((field): DraftField => ({ section, ...field }));
  for (const { from } of fields) if (from) from.isWorded = true;
  for (const [key, param] of Object.entries(shape.params)) {
    const { label } = param;
    const input = label ? inputFor(key, param, inputs, scene) : undefined;
    if (!label || !input) continue;
    const overridden = param.overriddenBy ? inputs.get(key) : undefined;
    if (overridden && overridden !== input)
      overridden.row.note = `Ignored: the contract reads “${input.row.name}” in its place.`;
    const value = param.read(input.value, input.encoding?.bytes);
    const unread = [{ value: input.row.value, note: 'Not of the type that this call needs.' }];
    const shown =
      value === undefined ? unread : (param.show?.(value, scene) ?? [{ value: param.words(value, scene) }]);
    if (value !== undefined && (param.showsAll?.(value) ?? true)) input.row.isWorded = true;
    for (const each of shown) fields.push({ section, label, ...each, from: input.row });
  }
  return fields;
}
