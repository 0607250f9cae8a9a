import { parse, type TomlTable } from 'smol-toml';
import * as z from 'zod';
import { readHex } from '../casper/hex.ts';
import { boundedList } from './bounded-list.ts';
import type { NodeClient } from './client.ts';
import type { CacheStore } from './environment.ts';
import { MAX_LONG_REPLY_BYTES } from './limits.ts';

/** A chain's settings, as its TOML file has them. Every integer is a bigint. */
export type Chainspec = TomlTable;

/** Mainnet's has 22 KB. */
const MAX_CHAINSPEC_BYTES = 64 * 1024;
const MAX_KEPT = 4;
/** Only a development network changes its settings without a new version. */
const LIFE_MS = 60 * 60_000;
const STORE_KEY = 'chainspecs';

const reply = z
  .object({ chainspec_bytes: z.object({ chainspec_bytes: z.string().max(2 * MAX_CHAINSPEC_BYTES) }) })
  .transform((json) => new TextDecoder().decode(readHex(json.chainspec_bytes.chainspec_bytes)));
const keptList = boundedList(z.object({ key: z.string(), time: z.number(), text: z.string() }));

function askFor(node: NodeClient): Promise<string> {
  return node.call({ method: 'info_get_chainspec', reply, maxBytes: MAX_LONG_REPLY_BYTES });
}

function parseChainspec(text: string, host: string): Chainspec {
  try {
    return parse(text, { integersAsBigInt: true, maxDepth: 16 });
  } catch {
    throw new Error(`The chainspec of ${host} could not be read.`);
  }
}

/** Keeps the last few chainspecs, by node and protocol version. */
export class Chainspecs {
  readonly #store: CacheStore;
  readonly #now: () => number;

  constructor({ cache, now }: { cache: CacheStore; now: () => number }) {
    this.#store = cache;
    this.#now = now;
  }

  async #kept(): Promise<z.output<typeof keptList>> {
    const stored = await this.#store.get(STORE_KEY).catch(() => undefined);
    return (keptList.safeParse(stored).data ?? []).filter(
      ({ time }) => Math.abs(this.#now() - time) < LIFE_MS,
    );
  }

  /** Asks a node of which nothing is kept, for the sake of a fetcher that remembers its answers. */
  async readAhead(node: NodeClient): Promise<void> {
    if (!(await this.#kept()).some(({ key }) => key.startsWith(`${node.url.href} `))) await askFor(node);
  }

  /**
   * `protocolVersion` may be still on its way: with nothing kept for this node, the chainspec is asked for meanwhile.
   */
  async get(node: NodeClient, protocolVersion: string | Promise<string>): Promise<Chainspec> {
    const prefix = `${node.url.href} `;
    const [version, [kept, early]] = await Promise.all([
      protocolVersion,
      this.#kept().then(
        async (list) =>
          [list, list.some(({ key }) => key.startsWith(prefix)) ? undefined : await askFor(node)] as const,
      ),
    ]);
    const key = prefix + version;
    const known = kept.find((entry) => entry.key === key);
    const text = known?.text ?? early ?? (await askFor(node));
    const chainspec = parseChainspec(text, node.url.host);
    if (!known) {
      const others = kept.filter((entry) => !entry.key.startsWith(prefix)).slice(1 - MAX_KEPT);
      await this.#store.set(STORE_KEY, [...others, { key, time: this.#now(), text }]).catch(() => {});
    }
    return chainspec;
  }
}
