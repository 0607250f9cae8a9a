import type { BrowserContext } from 'playwright-core';

const REPORT_BYTES = 64;
/** The channel (2 bytes), the tag 05, and the report's number (2 bytes). */
const HEADER_BYTES = 5;

/** Runs in the extension's pages. It is text, since a bundler may add its own helpers to a function. */
const FAKE_WEBHID = `if (location.protocol === 'chrome-extension:') {
  const hid = new EventTarget();
  const device = Object.assign(new EventTarget(), {
    vendorId: 0x2c97,
    productId: 0x5011,
    productName: 'Sample Ledger',
    opened: false,
    async open() {
      if (this.opened) throw new DOMException('The device is already open.', 'InvalidStateError');
      this.opened = true;
    },
    async close() {
      this.opened = false;
    },
    async sendReport(reportId, data) {
      if (!this.opened) throw new DOMException('The device must be opened first.', 'InvalidStateError');
      sampleLedger('report', [...data]).then((reports) => {
        if (!reports) return hid.dispatchEvent(Object.assign(new Event('disconnect'), { device }));
        for (const report of this.opened ? reports : []) {
          const data = new DataView(Uint8Array.from(report).buffer);
          device.dispatchEvent(Object.assign(new Event('inputreport'), { reportId, data }));
        }
      }, () => {});
    },
  });
  hid.getDevices = async () => ((await sampleLedger('list')) ? [device] : []);
  hid.requestDevice = async () => {
    if (!navigator.userActivation.isActive) throw new DOMException('Must be handling a user gesture.', 'SecurityError');
    return (await sampleLedger('pair')) ? [device] : [];
  };
  Object.defineProperty(navigator, 'hid', { value: hid, configurable: true });
}`;

function reportsOf(channel: number[], reply: Uint8Array): number[][] {
  const data = [reply.length >> 8, reply.length & 0xff, ...reply];
  const size = REPORT_BYTES - HEADER_BYTES;
  return Array.from({ length: Math.ceil(data.length / size) }, (_, place) => {
    const report = [...channel, 5, place >> 8, place & 0xff, ...data.slice(place * size, (place + 1) * size)];
    return [...report, ...new Array<number>(REPORT_BYTES - report.length).fill(0)];
  });
}

/** Puts a device behind `navigator.hid` in the extension's pages that load from now on, report by report. */
export class SampleCable {
  isPaired = false;
  readonly #device: { exchange: (apdu: Uint8Array) => Promise<Uint8Array> };
  #unplugged = new AbortController();
  #received: number[] = [];

  constructor(device: { exchange: (apdu: Uint8Array) => Promise<Uint8Array> }) {
    this.#device = device;
  }

  get isPlugged(): boolean {
    return !this.#unplugged.signal.aborted;
  }

  set isPlugged(plugged: boolean) {
    if (!plugged) this.#unplugged.abort();
    else if (!this.isPlugged) this.#unplugged = new AbortController();
  }

  async attach(context: BrowserContext): Promise<void> {
    await context.exposeBinding('sampleLedger', async ({ frame }, action: string, report: number[]) => {
      if (!frame.url().startsWith('chrome-extension:') || !this.isPlugged) return undefined;
      if (action === 'report') return this.#take(report);
      if (action === 'pair') this.isPaired = true;
      return this.isPaired;
    });
    await context.addInitScript(FAKE_WEBHID);
  }

  /** The reports that answer this one, or undefined if the cable is pulled first. */
  async #take(report: number[]): Promise<number[][] | undefined> {
    const isFirst = report[3] === 0 && report[4] === 0;
    this.#received = [...(isFirst ? [] : this.#received), ...report.slice(HEADER_BYTES)];
    const [high = 0, low = 0, ...apdu] = this.#received;
    const length = high * 256 + low;
    if (apdu.length < length) return [];
    const reply = await new Promise<Uint8Array | undefined>((resolve, reject) => {
      this.#unplugged.signal.onabort = () => resolve(undefined);
      this.#device.exchange(Uint8Array.from(apdu.slice(0, length))).then(resolve, reject);
    });
    return reply && reportsOf(report.slice(0, 2), reply);
  }
}
