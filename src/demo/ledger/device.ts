import { secp256k1 } from '@noble/curves/secp256k1.js';
import { bytesToHex, concatBytes, hexToBytes, utf8ToBytes } from '@noble/hashes/utils.js';
import { HDKey } from '@scure/bip32';
import { mnemonicToSeedSync } from '@scure/bip39';
import { blake2b256 } from '../../casper/hash.ts';
import { BUFFER_BYTES } from '../../ledger/limits.ts';
import { screensOf } from '../../ledger/screens.ts';
import type { LedgerRow } from '../../model/ledger.ts';
import { readBody } from './read-body.ts';

/** The public phrase of the Casper app's own tests. Anyone can spend from its accounts. */
export const SAMPLE_PHRASE = 'equip will roof matter pink blind book anxiety banner elbow sun young';

const LONGEST_STREAM_BYTES = 65_600;
const [SIGN, SIGN_MESSAGE, SIGN_WASM] = [2, 3, 4];

function reply(status: number, ...parts: (Uint8Array | string)[]): Uint8Array {
  const data = parts.map((part) => (typeof part === 'string' ? utf8ToBytes(part) : part));
  return concatBytes(...data, Uint8Array.of(status >> 8, status & 0xff));
}

const withLength = (text: string): Uint8Array => Uint8Array.of(text.length, ...utf8ToBytes(text));

/** Stands in for a Ledger with the Casper app, APDU by APDU. Its members are what its owner could change. */
export class SampleLedger {
  phrase: string = SAMPLE_PHRASE;
  isLocked = false;
  app = 'Casper';
  version: number[] = [3, 0, 7];
  blindSigning = false;
  /** A device that is broken, or lies: it shows the request and signs something else. */
  signsOtherBytes = false;
  /** Shows rows, and tells whether the user approved. */
  review: (rows: LedgerRow[]) => Promise<boolean> = async () => true;

  #path: Uint8Array | undefined;
  #chunks: Uint8Array[] = [];

  async exchange(apdu: Uint8Array): Promise<Uint8Array> {
    const [cla, ins = 0, p1, , length] = apdu;
    const data = apdu.slice(5);
    if (data.length !== length) return reply(0x6700);
    if (this.isLocked) return reply(0x5515);
    if (cla === 0xb0)
      return reply(0x9000, '\x01', withLength(this.app), withLength(this.version.join('.')), '\x01\x02');
    if (cla !== 0x11 || this.app !== 'Casper') return reply(0x6e00);
    if (ins === 0) return reply(0x9000, Uint8Array.of(0, ...this.version, 0, 0x33, 0x10, 0, 4));
    if (ins === 1) return this.#address(data, p1 === 1);
    if (ins > SIGN_WASM) return reply(0x6d00);
    if (p1 === 0) [this.#path, this.#chunks] = [data, []];
    else this.#chunks.push(data);
    if (!this.#path) return reply(0x6987);
    return p1 === 2 ? this.#sign(ins, this.#path, concatBytes(...this.#chunks)) : reply(0x9000);
  }

  #secretAt(path: Uint8Array): Uint8Array {
    const steps = [0, 4, 8, 12, 16].map((offset) => new DataView(path.buffer).getUint32(offset, true));
    const root = HDKey.fromMasterSeed(mnemonicToSeedSync(this.phrase));
    return steps.reduce((key, step) => key.deriveChild(step), root).privateKey ?? new Uint8Array();
  }

  async #address(path: Uint8Array, isShown: boolean): Promise<Uint8Array> {
    const key = secp256k1.getPublicKey(this.#secretAt(path));
    const address = `02${bytesToHex(key)}`;
    if (isShown && !(await this.review([{ label: 'Address', value: address }]))) return reply(0x6986);
    return reply(0x9000, key, address);
  }

  async #sign(ins: number, path: Uint8Array, body: Uint8Array): Promise<Uint8Array> {
    this.#path = undefined;
    const isStreamed = ins !== SIGN_WASM && body.length > BUFFER_BYTES;
    if (isStreamed && (ins !== SIGN || body[0] !== 1)) return reply(0x6400);
    if (isStreamed && body.length > LONGEST_STREAM_BYTES) return reply(0x6984, 'context prefix is invalid');
    const shown = shownFor(ins, body);
    if (!shown) return reply(0x6984, 'Unexpected buffer end');
    if ((isStreamed || ins === SIGN_WASM) && !this.blindSigning) return reply(0x6984, 'Blind sign required');
    if (!(await this.review(shown.rows))) return reply(0x6986);
    const signed = this.signsOtherBytes ? blake2b256(shown.signed) : shown.signed;
    const signature = secp256k1.Signature.fromBytes(secp256k1.sign(signed, this.#secretAt(path)));
    return reply(0x9000, signature.toBytes('compact'), '\0', signature.toBytes('der'));
  }
}

function shownFor(ins: number, body: Uint8Array): { rows: LedgerRow[]; signed: Uint8Array } | undefined {
  if (ins === SIGN_MESSAGE)
    return { rows: [{ label: 'Msg hash', value: bytesToHex(blake2b256(body)) }], signed: body };
  try {
    const read = readBody(body);
    const hashes = [
      { label: 'DeployHash', value: read.hash },
      { label: 'BodyHash', value: read.bodyHash ?? '' },
    ];
    return { rows: ins === SIGN_WASM ? hashes : screensOf(read).rows, signed: hexToBytes(read.hash) };
  } catch {
    return undefined;
  }
}
