import { createReadStream } from 'node:fs';
import { MAX_FILE_BYTES } from '../casper/transaction-file.ts';
import { errorMessage } from '../text/error-message.ts';
import { UsageError } from './usage.ts';

/** A file's bytes, or enough of them to show that it is past the limit. */
export async function readInput(path: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of path === '-' ? process.stdin : createReadStream(path)) {
      chunks.push(chunk);
      size += chunk.length;
      if (size > MAX_FILE_BYTES) break;
    }
  } catch (error) {
    throw new UsageError(`Cannot read ${path}: ${errorMessage(error)}`);
  }
  return Buffer.concat(chunks);
}
