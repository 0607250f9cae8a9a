import { base64 } from '@scure/base';

/** What opens one sealed text. It is kept in `storage.session` alone, so the text dies with the browser. */
export interface Seal {
  key: string;
  nonce: string;
}

function importKey(key: Uint8Array): Promise<CryptoKey> {
  return crypto.subtle.importKey('raw', Uint8Array.from(key), 'AES-GCM', false, ['encrypt', 'decrypt']);
}

/** Encrypts a text under a key of its own. */
export async function sealText(text: string): Promise<[sealed: ArrayBuffer, seal: Seal]> {
  const key = crypto.getRandomValues(new Uint8Array(32));
  const iv = crypto.getRandomValues(new Uint8Array(12));
  const sealed = await crypto.subtle.encrypt(
    { name: 'AES-GCM', iv },
    await importKey(key),
    new TextEncoder().encode(text),
  );
  return [sealed, { key: base64.encode(key), nonce: base64.encode(iv) }];
}

export async function unsealText(sealed: ArrayBuffer, { key, nonce }: Seal): Promise<string> {
  const iv = Uint8Array.from(base64.decode(nonce));
  const opened = await crypto.subtle.decrypt(
    { name: 'AES-GCM', iv },
    await importKey(base64.decode(key)),
    sealed,
  );
  return new TextDecoder().decode(opened);
}
