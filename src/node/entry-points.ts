import * as z from 'zod';
import { clTypeFromJson, clTypeName } from '../casper/cl-type.ts';
import type { EntryPointFacts } from '../model/chain-facts.ts';
import { line } from '../text/bounded-text.ts';
import { boundedList } from './bounded-list.ts';

const MAX_PARAMETERS = 50;

const named = z.looseObject({ name: z.string() });

/** A contract's list, whose members are read only when called for: one odd member must not void the contract. */
export const entryPointList = boundedList(
  z.union([
    z.object({ V1CasperVm: named }).transform((json) => json.V1CasperVm),
    z
      .object({ name: z.string(), entry_point: named })
      .transform(({ name, entry_point }) => ({ ...entry_point, name })),
    named,
  ]),
).catch([]);

export type EntryPointList = z.output<typeof entryPointList>;

function typeName(json: unknown): string {
  try {
    return line(clTypeName(clTypeFromJson(json)), 100);
  } catch {
    return 'Any';
  }
}

const entryPoint = z
  .object({
    // 1.x says Session and Contract.
    entry_point_type: z.enum(['Caller', 'Session', 'Called', 'Contract', 'Factory']),
    access: z.unknown(),
    args: boundedList(z.object({ name: z.string(), cl_type: z.unknown() })).catch([]),
  })
  .transform(
    ({ entry_point_type: type, access, args }): EntryPointFacts => ({
      runsAs: type === 'Caller' || type === 'Session' ? 'account' : 'contract',
      ...(type === 'Factory' && { isFactory: true }),
      access: access === 'Public' ? 'public' : access === 'Template' ? 'template' : 'groups',
      parameters: args
        .slice(0, MAX_PARAMETERS)
        .map(({ name, cl_type }) => ({ name: line(name, 64), type: typeName(cl_type) })),
    }),
  );

/** `null` when the list lacks that name. `undefined` when it cannot tell, as a node may leave the list empty. */
export function findEntryPoint(list: EntryPointList, name: string): EntryPointFacts | null | undefined {
  if (list.length === 0) return undefined;
  const matches = list.filter((json) => json.name === name).map((json) => entryPoint.safeParse(json).data);
  if (matches.length === 0) return null;
  // An installer can give two of them one name, so the one with more power speaks for both.
  return matches.find((match) => match?.runsAs === 'account') ?? matches[0];
}
