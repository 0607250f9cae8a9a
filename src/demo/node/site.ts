import { createHash } from 'node:crypto';
import { CID } from 'multiformats/cid';
import { create } from 'multiformats/hashes/digest';
import { drawLogo, type FigureName } from './png.ts';

/** Bytes and text are served as they are, and anything else as JSON. */
export type Content = Uint8Array | string | object;

const RAW_CODEC = 0x55;
const SHA_256 = 0x12;

function toBytes(content: Content): Uint8Array {
  if (content instanceof Uint8Array) return content;
  return Buffer.from(typeof content === 'string' ? content : JSON.stringify(content, null, 2));
}

/** Harbour Stake's site is at the top, and each other in a folder of its name. */
const TOP_SITE = 'harbour';

/** The path of a file that was asked for under a site's own name, such as `kelp.localhost`. */
export function pathOn(host: string, path: string): string {
  const name = /^(\w+)\.localhost$/.exec(host)?.[1];
  return name && !(name === TOP_SITE && path.startsWith('/.')) ? `/${name}${path}` : path;
}

/** The files of the sample sites and of both gateways, by path. */
export class SampleSite {
  readonly url: string;
  readonly #isNamed: boolean;
  readonly #files = new Map<string, Uint8Array | (() => Uint8Array)>();

  /** With `isNamed`, each folder is a host under `.localhost`, which a browser must be told to map to `url`. */
  constructor(url: string, isNamed = false) {
    this.url = url;
    this.#isNamed = isNamed;
  }

  urlOf(path: string): string {
    if (!this.#isNamed) return this.url + path;
    const [, name = TOP_SITE, rest = path] = /^\/(\w+)(\/.*)$/.exec(path) ?? [];
    return `http://${name}.localhost${rest}`;
  }

  get(path: string): Uint8Array | undefined {
    const file = this.#files.get(path);
    if (typeof file !== 'function') return file;
    this.#files.set(path, file());
    return this.get(path);
  }

  /** Gives the file's URL. `undefined` removes it. */
  set(path: string, content: Content | undefined): string {
    if (content === undefined) this.#files.delete(path);
    else this.#files.set(path, toBytes(content));
    return this.urlOf(path);
  }

  /** Drawn when it is first asked for, so that the site starts at once. */
  logo(path: string, figure: FigureName, hue: number, size = 256): string {
    this.#files.set(path, () => drawLogo(figure, hue, size));
    return this.urlOf(path);
  }

  /** In hex, of the file at one of this site's URLs. */
  checksum(url: string): string {
    const { host, pathname } = new URL(url);
    return createHash('sha256')
      .update(this.get(pathOn(host, pathname)) ?? '')
      .digest('hex');
  }

  /** Gives the file's CID. */
  addToIpfs(content: Content): string {
    const cid = CID.createV1(
      RAW_CODEC,
      create(SHA_256, createHash('sha256').update(toBytes(content)).digest()),
    );
    this.set(`/ipfs/${cid}`, content);
    return cid.toString();
  }

  /** Gives the file's id. */
  addToArweave(content: Content): string {
    const id = createHash('sha256').update(toBytes(content)).digest('base64url');
    this.set(`/arweave/${id}`, content);
    return id;
  }
}
