import { readdirSync, readFileSync } from 'node:fs';
import loadWabt from 'wabt';

// Two short forms are added to the text format:
//   (text "…")    a pointer to these bytes, which follow their length
//   (span $name)  the start and the length of the bytes that a local points to, as host functions take them

const FOLDER = new URL('wat/', import.meta.url);
/** The host writes below the first, and the heap begins at the second. */
const [FIRST_TEXT, HEAP] = [32, 4096];

let wabt: ReturnType<typeof loadWabt> | undefined;

function readWat(name: string): string {
  return readFileSync(new URL(`${name}.wat`, FOLDER), 'utf8');
}

export function programText(name: string): string {
  return ['wrapped', 'staking'].includes(name) ? readWat('cep18') + readWat(name) : readWat(name);
}

/** Each top-level form starts a line. */
function formsOf(text: string): string[] {
  return text
    .replace(/^\s*;;.*$/gm, '')
    .replace(/\(span (\$\w+)\)/g, '(call $start (local.get $1)) (call $size (local.get $1))')
    .split(/^(?=\()/m)
    .filter((form) => form.trim());
}

/** Only what the exports reach, imports first: a program's imports are what a reviewer is told that it can do. */
function usedForms(forms: string[]): string[] {
  const byName = new Map(forms.map((form) => [/\((?:func|global) (\$\w+)/.exec(form)?.[1], form]));
  const used = new Set(forms.filter((form) => form.includes('(export ')));
  for (const form of used) {
    for (const [, name] of form.matchAll(/\((?:call|global\.get) (\$\w+)/g)) used.add(byName.get(name) ?? '');
  }
  const isImport = (form: string): number => Number(form.startsWith('(import'));
  return [...used].sort((one, other) => isImport(other) - isImport(one));
}

function withTexts(code: string): string {
  const addresses = new Map<string, number>();
  let data = '';
  let end = FIRST_TEXT;
  const body = code.replace(/\(text "([^"]*)"\)/g, (_form, text: string) => {
    if (!addresses.has(text)) {
      const { length } = text.replace(/\\../g, '.');
      addresses.set(text, end);
      data += `\\${length.toString(16).padStart(2, '0')}\\00\\00\\00${text}`;
      end += 4 + length;
      if (length > 255 || end > HEAP) throw new Error(`There is no room for the text "${text}".`);
    }
    return `(i32.const ${addresses.get(text)})`;
  });
  return `${body}(data (i32.const ${FIRST_TEXT}) "${data}")`;
}

/** A module of this text, with what it uses of wat/shared. */
export async function assemble(text: string): Promise<Uint8Array> {
  const shared = readdirSync(new URL('shared', FOLDER)).map((file) => readWat(`shared/${file.slice(0, -4)}`));
  const code = withTexts(usedForms([text, ...shared].flatMap(formsOf)).join(''));
  wabt ??= loadWabt();
  const module = (await wabt).parseWat('sample.wat', `(module ${code})`);
  module.validate();
  return module.toBinary({}).buffer;
}
