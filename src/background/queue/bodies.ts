import { clear, createStore, del, get, set } from 'idb-keyval';
import * as z from 'zod';
import { sealText, unsealText } from '../sealed-text.ts';
import { removeFromSession, sessionStore } from '../wallet/stores.ts';

// The large parts of waiting requests. `storage.session` holds 10 MB in all, less than ten 1 MiB modules take, so
// a long text goes to IndexedDB under a key of its own that only the session holds. It dies with the browser too.

const LONGEST_IN_SESSION = 16_000;
const PREFIX = 'body:';

const database = createStore('waiting-requests', 'bodies');
const record = z
  .union([z.object({ text: z.string() }), z.object({ key: z.string(), nonce: z.string() })])
  .optional();

async function readRecord(name: string): Promise<z.output<typeof record>> {
  return record.parse(await sessionStore.get(PREFIX + name));
}

export async function putBody(name: string, text: string): Promise<void> {
  // As JSON, because storage and UTF-8 would both mend a lone surrogate, and the text must come back the same.
  const json = JSON.stringify(text);
  if (json.length <= LONGEST_IN_SESSION) return sessionStore.set({ [PREFIX + name]: { text: json } });
  const [sealed, seal] = await sealText(json);
  await set(name, sealed, database);
  await sessionStore.set({ [PREFIX + name]: seal });
}

export async function getBody(name: string): Promise<string | undefined> {
  const found = await readRecord(name);
  if (!found) return undefined;
  if ('text' in found) return JSON.parse(found.text);
  const sealed = await get<ArrayBuffer>(name, database);
  return sealed && JSON.parse(await unsealText(sealed, found));
}

export async function removeBody(name: string): Promise<void> {
  const found = await readRecord(name);
  if (found) await sessionStore.remove([PREFIX + name]);
  if (found && 'key' in found) await del(name, database);
}

/** For when nothing waits: takes away what a stopped worker or a closed browser left. */
export async function removeAllBodies(): Promise<void> {
  await removeFromSession(PREFIX);
  await clear(database);
}
