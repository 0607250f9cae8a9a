import * as z from 'zod';
import { WalletError } from '../error.ts';
import { type Contents, VAULT_FORMAT } from './contents.ts';
import { currentVersion, damaged, type Format, migrate, parseEnvelope } from './format.ts';
import { HISTORY_FORMAT, type Log } from './log.ts';
import { closeBox, deriveKey, newPasswordKey, openBox, parseBox } from './password-box.ts';

// Each part carries its own version, so the migrations of the vault and the history serve old backups too.
const partSchema = z.object({ format: z.int(), json: z.string() });
const backupSchema = z.object({ vault: partSchema, history: partSchema });

type Part = z.infer<typeof partSchema>;

const BACKUP_FORMAT: Format<z.infer<typeof backupSchema>> = {
  kind: 'plainsign-backup',
  title: 'The backup',
  migrations: [],
  schema: backupSchema,
};

export interface Backup {
  contents: Contents;
  log: Log;
}

function toPart<T>(format: Format<T>, value: T): Part {
  return { format: currentVersion(format), json: JSON.stringify(value) };
}

function fromPart<T>(format: Format<T>, part: Part): T {
  const inBackup = { ...format, title: BACKUP_FORMAT.title };
  return migrate(inBackup, parseEnvelope(inBackup, partSchema, part).format, part.json);
}

function parseJson(text: string): unknown {
  if (!text.includes(BACKUP_FORMAT.kind)) throw new WalletError('This file is not a Plainsign backup.');
  try {
    return JSON.parse(text.trim());
  } catch {
    throw damaged(BACKUP_FORMAT);
  }
}

/** The text of a backup file. It has its own salt, so its key opens nothing else. */
export async function writeBackup({ contents, log }: Backup, password: string): Promise<string> {
  const parts = { vault: toPart(VAULT_FORMAT, contents), history: toPart(HISTORY_FORMAT, log) };
  return `${JSON.stringify(await closeBox(BACKUP_FORMAT, parts, await newPasswordKey(password)), null, 2)}\n`;
}

/** Refuses a file that is no sound backup. The function that it returns gives undefined for a wrong password. */
export function backupOpener(text: string): (password: string) => Promise<Backup | undefined> {
  const box = parseBox(BACKUP_FORMAT, parseJson(text));
  return async (password) => {
    const parts = await openBox(BACKUP_FORMAT, box, (await deriveKey(password, box.kdf)).key);
    return (
      parts && { contents: fromPart(VAULT_FORMAT, parts.vault), log: fromPart(HISTORY_FORMAT, parts.history) }
    );
  };
}
