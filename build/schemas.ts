import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { _, Ajv } from 'ajv';
import standaloneCode from 'ajv/dist/standalone/index.js';
import { fullFormats } from 'ajv-formats/dist/formats.js';
import type { Plugin } from 'vite';

const MODULE = 'virtual:validators';
const RESOLVED = `\0${MODULE}`;
const FOLDER = fileURLToPath(new URL('../src/metadata/formats/', import.meta.url));
const SUFFIX = '.schema.json';
const LENGTH_HELPER = 'require("ajv/dist/runtime/ucs2length").default';
/** They make up a good part of the code, and dropping a field needs only its path. */
const UNREAD_ERROR_MEMBERS = /schemaPath:"[^"]*",keyword:"\w+",/g;

function compile(files: string[]): string {
  const ajv = new Ajv({
    schemas: files.map((file) => JSON.parse(readFileSync(FOLDER + file, 'utf8'))),
    allErrors: true,
    allowUnionTypes: true,
    inlineRefs: false,
    messages: false,
    // A pattern is copied into the generated code. A function is not, so this one only stands in.
    formats: { email: fullFormats.email, 'web-url': () => true },
    code: { source: true, formats: _`formats` },
  });
  const documents = files.filter((file) => !file.startsWith('common'));
  const names = Object.fromEntries(documents.map((file) => [file.replace(SUFFIX, ''), file]));
  const code = standaloneCode(ajv, names)
    .replace('"use strict";', '')
    .replaceAll(UNREAD_ERROR_MEMBERS, '')
    .replaceAll(LENGTH_HELPER, '(text) => [...text].length');
  if (code.includes('require(')) throw new Error('A schema uses a keyword that needs ajv at run time.');
  return `export default function createValidators(isWebUrl) {
    const formats = { 'web-url': isWebUrl };
    const exports = {};
    ${code}
    return exports;
  }`;
}

/** Compiles the document schemas to plain code: ajv compiles with `eval`, which an extension may not use. */
export function schemas(): Plugin {
  return {
    name: 'schemas',
    resolveId: (id) => (id === MODULE ? RESOLVED : undefined),
    load(id): string | undefined {
      if (id !== RESOLVED) return undefined;
      const files = readdirSync(FOLDER)
        .filter((file) => file.endsWith(SUFFIX))
        .sort();
      for (const file of files) this.addWatchFile(FOLDER + file);
      return compile(files);
    },
  };
}
