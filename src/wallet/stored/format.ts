import * as z from 'zod';
import { UnreadableError } from '../error.ts';

/** One kind of encrypted data, and the way to today's shape from each that was ever released. */
export interface Format<T> {
  /** Authenticated with the data, so that one kind cannot be passed off as another. */
  kind: string;
  /** How a message names it. */
  title: string;
  /** The first turns format 1 into format 2, and so on. Append only. */
  migrations: readonly ((older: unknown) => unknown)[];
  schema: z.ZodType<T>;
}

const versioned = z.object({ format: z.int().min(1) });

export function currentVersion(format: Format<unknown>): number {
  return format.migrations.length + 1;
}

export function damaged(format: Format<unknown>): UnreadableError {
  return new UnreadableError(`${format.title} is damaged. It has been left as it is.`);
}

/** The version is judged first: a newer release may have changed everything else. */
export function parseEnvelope<E>(format: Format<unknown>, schema: z.ZodType<E>, stored: unknown): E {
  const version = versioned.safeParse(stored).data?.format;
  if (version !== undefined && version > currentVersion(format)) {
    throw new UnreadableError(
      `${format.title} was saved by a newer version of Plainsign. Update Plainsign to open it. It has been left as it is.`,
    );
  }
  const envelope = schema.safeParse(stored);
  if (version === undefined || !envelope.success) throw damaged(format);
  return envelope.data;
}

/** In memory only: what is stored keeps its old format until it is next written. */
export function migrate<T>(format: Format<T>, version: number, json: string): T {
  try {
    const steps = format.migrations.slice(version - 1);
    return format.schema.parse(steps.reduce<unknown>((data, step) => step(data), JSON.parse(json)));
  } catch {
    throw damaged(format);
  }
}
