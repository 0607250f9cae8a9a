import { Failure } from '../stops.ts';
import { addressOf, isURef, rightsOf } from '../values/keys.ts';
import type { Stored } from '../values/stored.ts';

// Failures that several parts of the engine raise.

const RIGHTS = ['NONE', 'READ', 'WRITE', 'READ_WRITE', 'ADD', 'READ_ADD', 'ADD_WRITE', 'READ_ADD_WRITE'];
const KEY_NAMES: Record<string, string> = { 'account-hash': 'Account', hash: 'Hash', balance: 'Balance' };

const describeURef = (uref: string): string => `URef(${addressOf(uref)}, ${RIGHTS[rightsOf(uref)]})`;

export function describeKey(key: string): string {
  if (isURef(key)) return `Key::${describeURef(key)}`;
  if (key.startsWith('entity-')) return `Key::AddressableEntity(${key.slice('entity-'.length)})`;
  return `Key::${KEY_NAMES[key.slice(0, -65)] ?? key.slice(0, -65)}(${addressOf(key)})`;
}

export const forged = (uref: string): Failure =>
  new Failure(
    `Forged reference: ${describeURef(uref)}`,
    'It uses a purse or a stored value that it was not given.',
  );

export const lacksRight = (right: number): Failure =>
  new Failure(
    `Invalid access rights: ${RIGHTS[right]}`,
    `It lacks the right to ${right === 1 ? 'read' : 'change'} a purse or a stored value.`,
  );

export const notFound = (key: string, what: string, stage = ''): Failure =>
  new Failure(`${stage}Key ${describeKey(key)} not found`, `It uses ${what} that does not exist.`);

export const mismatch = (expected: string, found: string, stage = ''): Failure =>
  new Failure(
    `${stage}Type mismatch. Expected ${expected} but found ${found}.`,
    'It finds a stored value of another kind than it expects.',
  );

export const invalidContext = (reason: string): Failure => new Failure('Invalid context', reason);

export const interpreterError = (message: string, reason: string): Failure =>
  new Failure(`Interpreter error: ${message}`, reason);

export const TRACKING = 'Tracking copy error: ';

/** A value that must be there, and of this kind. */
export function expectKind<Kind extends Stored['kind']>(
  value: Stored | undefined,
  kind: Kind,
  key: string,
): Extract<Stored, { kind: Kind }> {
  if (!value) throw notFound(key, kind === 'Account' ? 'an account' : 'a contract');
  if (value.kind !== kind) throw mismatch(kind, value.kind, TRACKING);
  return value as Extract<Stored, { kind: Kind }>;
}
