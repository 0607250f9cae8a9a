import { bytesToHex, hexToBytes } from '@noble/hashes/utils.js';
import { ByteWriter } from '../casper/byte-writer.ts';
import type { LedgerRequest } from '../model/ledger.ts';
import type { DerivedKey } from '../model/wallet.ts';
import { failureOf, LedgerFailure } from './failure.ts';
import { BUFFER_BYTES, LEAST_VERSION } from './limits.ts';

/** Sends one APDU, and gives the reply with its status word. One that `waitsForUser` must have no time limit. */
export type Exchange = (apdu: Uint8Array, waitsForUser: boolean) => Promise<Uint8Array>;

type Header = readonly [cla: number, ins: number, p1: number];

const CASPER = 0x11;
const RUNNING_APP: Header = [0xb0, 0x01, 0];
const VERSION: Header = [CASPER, 0x00, 0];
const ADDRESS: Header = [CASPER, 0x01, 0];
const SHOW_ADDRESS: Header = [CASPER, 0x01, 1];
const SIGN: Record<LedgerRequest['kind'], number> = { transaction: 0x02, message: 0x03, 'wasm-deploy': 0x04 };
const [FIRST_CHUNK, NEXT_CHUNK, LAST_CHUNK] = [0, 1, 2];
const CHUNK_BYTES = 250;
const OK = 0x9000;
const HARDENED = 2 ** 31;

/** `m/44'/506'/0'/0/index`, as for a recovery phrase. */
function pathOf(index: number): Uint8Array {
  return new ByteWriter()
    .u32(HARDENED + 44)
    .u32(HARDENED + 506)
    .u32(HARDENED)
    .u32(0)
    .u32(index)
    .finish();
}

function isOlder(version: Uint8Array): boolean {
  const differing = LEAST_VERSION.map((least, place) => (version[place] ?? 0) - least).find(Boolean);
  return (differing ?? 0) < 0;
}

const isUnreadable = (error: unknown): boolean =>
  error instanceof LedgerFailure && error.problem === 'unreadable';

/** The Casper app of one Ledger. Every failure is a `LedgerFailure`. */
export class CasperApp {
  readonly #exchange: Exchange;

  private constructor(exchange: Exchange) {
    this.#exchange = exchange;
  }

  /** Checks that the device is unlocked, and runs a Casper app that is new enough. */
  static async open(exchange: Exchange): Promise<CasperApp> {
    const app = new CasperApp(exchange);
    const running = await app.#send(RUNNING_APP);
    const name = new TextDecoder().decode(running.subarray(2, 2 + (running[1] ?? 0)));
    if (name !== 'Casper') throw new LedgerFailure('wrong-app');
    const reply = await app.#send(VERSION);
    if (reply[4]) throw new LedgerFailure('locked');
    const version = reply.subarray(1, 4);
    if (isOlder(version)) throw new LedgerFailure('old-app', `It has ${version.join('.')}.`);
    return app;
  }

  publicKey(index: number): Promise<string> {
    return this.#address(ADDRESS, index);
  }

  /** Resolves once the user has confirmed the address on the device. */
  async showAddress(key: DerivedKey): Promise<void> {
    await this.#expect(key);
    if ((await this.#address(SHOW_ADDRESS, key.index)) !== key.publicKey)
      throw new LedgerFailure('wrong-device');
  }

  /** r and s in hex, not yet verified. `onReview` is called as the device starts to wait for the user. */
  async sign(key: DerivedKey, { kind, body }: LedgerRequest, onReview?: () => void): Promise<string> {
    await this.#expect(key);
    if (kind === 'message') await this.#clearState(key.index);
    const bytes = hexToBytes(body);
    const reply = await this.#sendInChunks(SIGN[kind], key.index, bytes, onReview).catch((error: unknown) => {
      // Past its buffer, the app gives reasons that have nothing to do with the request.
      throw isUnreadable(error) && bytes.length > BUFFER_BYTES ? new LedgerFailure('too-large') : error;
    });
    if (reply.length < 64) throw new LedgerFailure('other', 'Its signature was cut short.');
    return bytesToHex(reply.subarray(0, 64));
  }

  async #expect({ index, publicKey }: DerivedKey): Promise<void> {
    if ((await this.publicKey(index)) !== publicKey) throw new LedgerFailure('wrong-device');
  }

  async #address(header: Header, index: number): Promise<string> {
    const key = bytesToHex(
      (await this.#send(header, pathOf(index), header === SHOW_ADDRESS)).subarray(0, 33),
    );
    if (!/^0[23][0-9a-f]{64}$/.test(key)) throw new LedgerFailure('other', 'It gave no public key.');
    return `02${key}`;
  }

  /** Clears what an earlier request left, with one that the app refuses without showing anything. */
  async #clearState(index: number): Promise<void> {
    await this.#sendInChunks(SIGN.transaction, index, Uint8Array.of(0, 0)).catch((error: unknown) => {
      if (!isUnreadable(error)) throw error;
    });
  }

  async #sendInChunks(
    ins: number,
    index: number,
    body: Uint8Array,
    onReview?: () => void,
  ): Promise<Uint8Array> {
    await this.#send([CASPER, ins, FIRST_CHUNK], pathOf(index));
    let start = 0;
    for (; start + CHUNK_BYTES < body.length; start += CHUNK_BYTES)
      await this.#send([CASPER, ins, NEXT_CHUNK], body.subarray(start, start + CHUNK_BYTES));
    onReview?.();
    return this.#send([CASPER, ins, LAST_CHUNK], body.subarray(start), true);
  }

  async #send(
    header: Header,
    data: Uint8Array = new Uint8Array(),
    waitsForUser = false,
  ): Promise<Uint8Array> {
    const reply = await this.#exchange(Uint8Array.of(...header, 0, data.length, ...data), waitsForUser);
    const [high = 0, low = 0] = reply.subarray(-2);
    const status = high * 256 + low;
    if (status !== OK) throw failureOf(status, reply.subarray(0, -2));
    return reply.subarray(0, -2);
  }
}
