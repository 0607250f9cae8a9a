import { bytesToHex, hexToBytes } from '@noble/hashes/utils.js';
import { base64nopad } from '@scure/base';
import { type Curve, isPublicKey } from '../../casper/keys.ts';
import type { KeyCandidate } from '../../model/wallet.ts';
import { WalletError } from '../error.ts';
import { ed25519Key, PROBLEMS, readDer } from './key-der.ts';
import { isValidSecret, type KeyPair, keyPairOf, type SecretKey } from './key-pair.ts';

const MAX_LENGTH = 64 * 1024;
const PEM_BLOCK = /BEGIN ([A-Z0-9 ]{1,40})-(.*?)-END \1/gs;
const NOT_A_KEY = 'This is not a secret key. Use a PEM file, or the key in hex or base64.';

/** Undoes what editors, chat programs and .env files do to a key. */
function tidy(text: string): string {
  return text
    .replace(/\p{Cf}/gu, '')
    .replace(/\p{Zs}/gu, ' ')
    .replace(/\p{Pd}/gu, '-')
    .replace(/\\[nr]/g, '\n')
    .trim()
    .replace(/^["'“‘`](.*)["'”’`]$/s, '$1');
}

function decodeBase64(text: string): Uint8Array | undefined {
  try {
    return base64nopad.decode(text.replace(/\s/g, '').replace(/={1,2}$/, ''));
  } catch {
    return undefined;
  }
}

function readPem(text: string): SecretKey {
  const blocks = [...text.matchAll(PEM_BLOCK)].map(([, label = '', body = '']) => ({ label, body }));
  const [key, ...others] = blocks
    .filter(({ label }) => label.endsWith('PRIVATE KEY'))
    .map(({ label, body }) => {
      if (/Proc-Type:.*ENCRYPTED/.test(body)) throw new WalletError(PROBLEMS.encrypted);
      if (label.startsWith('OPENSSH')) throw new WalletError('This is an SSH key, not a Casper key file.');
      return readDer(decodeBase64(body.replaceAll('-', '')) ?? new Uint8Array());
    });
  if (others.some(({ secret }) => secret !== key?.secret)) {
    throw new WalletError('This file holds more than one secret key. Import them one at a time.');
  }
  if (key) return key;
  if (text.includes('PRIVATE KEY')) throw new WalletError(PROBLEMS.damaged);
  throw new WalletError(/PUBLIC KEY|CERTIFICATE/.test(text) ? PROBLEMS.publicKey : NOT_A_KEY);
}

function decodeBare(text: string): Uint8Array {
  const hex = /^(?:0x)?([0-9a-f]+)$/i.exec(text.replace(/\s/g, ''))?.[1];
  if (hex && hex.length % 2)
    throw new WalletError(`This has ${hex.length} hex digits. A secret key has 64 or 128.`);
  if (!hex && (text.match(/\b[a-z]{3,8}(?=[\s,]|$)/gi)?.length ?? 0) >= 12) {
    throw new WalletError('This looks like a recovery phrase, not a key. Restore it as a phrase.');
  }
  const bytes = hex ? hexToBytes(hex) : decodeBase64(text);
  if (!bytes) throw new WalletError(NOT_A_KEY);
  return bytes;
}

function readBare(bytes: Uint8Array): SecretKey[] {
  const hex = bytesToHex(bytes);
  if (bytes.length === 32) {
    return (['ed25519', 'secp256k1'] as const).map((curve) => ({ curve, secret: hex })).filter(isValidSecret);
  }
  if (bytes.length === 64) return [ed25519Key(bytes.subarray(0, 32), bytes.subarray(32))];
  if (isPublicKey(hex) || /^(0[23].{64}|04.{128})$/.test(hex)) throw new WalletError(PROBLEMS.publicKey);
  if (hex.startsWith('30')) return [readDer(bytes)];
  throw new WalletError(NOT_A_KEY);
}

/** Every key that the text may stand for. Only its content counts. */
function readCandidates(raw: string): SecretKey[] {
  if (raw.length > MAX_LENGTH) throw new WalletError('This is too large to be a key file.');
  const text = tidy(raw);
  if (!text) throw new WalletError('There is no key here: the text is empty.');
  if (text.includes('plainsign-backup')) {
    throw new WalletError('This is a Plainsign backup, not a key file. Restore it as a backup.');
  }
  return /-(BEGIN|END) /.test(text) ? [readPem(text)] : readBare(decodeBare(text));
}

export async function previewKey(text: string): Promise<KeyCandidate[]> {
  const pairs = await Promise.all(readCandidates(text).map(keyPairOf));
  return pairs.map(({ curve, publicKey }) => ({ curve, publicKey }));
}

/** The curve is never guessed: the same 32 bytes are two different accounts. */
export async function readKey(text: string, curve?: Curve): Promise<KeyPair> {
  const [key, other] = readCandidates(text).filter((candidate) => !curve || candidate.curve === curve);
  if (!key) throw new WalletError(`This is not a key on the ${curve} curve.`);
  if (other) throw new WalletError('This key does not say its curve. Choose Ed25519 or secp256k1.');
  return keyPairOf(key);
}
