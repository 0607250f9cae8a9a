type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

function detectEncoding(bytes: Uint8Array): Encoding {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  // With no byte-order mark: every format read here opens with an ASCII character.
  if (first !== 0 && second === 0) return 'utf-16le';
  if (first === 0 && second) return 'utf-16be';
  return 'utf-8';
}

/** A file's text: UTF-8 or UTF-16, with or without a byte-order mark. Throws rather than guess a code page. */
export function decodeFile(bytes: Uint8Array): string {
  const encoding = detectEncoding(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/^\uFEFF+/, '');
  } catch {
    throw new Error(`The file is not valid ${encoding.toUpperCase()} text. Save it as UTF-8.`);
  }
}
