import { SampleLedger } from '../../../src/demo/ledger/device.ts';

// What the Casper app's own emulator tests expect of their public phrase.
export const FIRST_KEY = {
  index: 0,
  publicKey: '02028b2ddbe59976ad2f4138ca46553866de5124d13db4e13611ca751eedde9e0297',
};

export const hex = (bytes) => Buffer.from(bytes).toString('hex');

/** The stand-in, and every APDU that it was sent. */
export function watched(settings = {}) {
  const device = Object.assign(new SampleLedger(), settings);
  const sent = [];
  const exchange = (apdu) => {
    sent.push(hex(apdu));
    return device.exchange(apdu);
  };
  return { device, sent, exchange };
}

/** A device that gives one recorded answer, and only to the recorded request. */
export function recorded({ ins, bytes, status, error, signature }) {
  const device = new SampleLedger();
  let body = '';
  return async (apdu) => {
    const [cla, asked, p1] = apdu;
    if (cla === 0x11 && asked === 1) return Buffer.from(`${FIRST_KEY.publicKey.slice(2)}9000`, 'hex');
    if (cla !== 0x11 || asked !== ins) return device.exchange(apdu);
    body = p1 === 0 ? '' : body + hex(apdu.subarray(5));
    if (p1 !== 2) return Buffer.from('9000', 'hex');
    return Buffer.from(body === bytes ? (signature ?? hex(Buffer.from(error))) + status : '6f00', 'hex');
  };
}
