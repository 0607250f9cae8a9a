import type { BrowserContext, Page } from 'playwright-core';
import type { LedgerRow } from '../../model/ledger.ts';
import { SampleLedger } from './device.ts';
import { SampleCable } from './hid.ts';

const PANEL = `<!doctype html><html lang="en"><title>Sample Ledger</title>
<style>
  :root { color-scheme: light dark; font: 14px system-ui; }
  body { margin: 16px; display: grid; gap: 10px; }
  h1, p { margin: 0; } h1 { font-size: 17px; }
  pre { margin: 0; padding: 14px; border-radius: 10px; background: #111; color: #fff; white-space: pre-wrap; word-break: break-all; }
  button { padding: 8px 16px; }
</style>
<h1>Sample Ledger</h1>
<p>A stand-in for a device. Its phrase is public: never send funds to its accounts.</p>
<pre role="status">Casper
Ready</pre>
<p hidden id="answers"><button onclick="act('reject')">Reject</button> <button onclick="act('approve')">Approve</button></p>
<label><input type="checkbox" checked onchange="act('plugged', checked)"> Plugged in</label>
<label><input type="checkbox" checked onchange="act('unlocked', checked)"> Unlocked</label>
<label><input type="checkbox" checked onchange="act('app', checked)"> Casper app open</label>
<label><input type="checkbox" onchange="act('blind', checked)"> Blind signing</label>`;

const asText = (rows: LedgerRow[]): string =>
  rows.map(({ label, value }) => `${label}\n${value}`).join('\n\n');

async function show(panel: Page, rows?: LedgerRow[]): Promise<void> {
  await panel.evaluate(`
    document.querySelector('pre').textContent = ${JSON.stringify(rows ? asText(rows) : 'Casper\nReady')};
    document.getElementById('answers').hidden = ${!rows}`);
}

/** A window of its own, so that it can stand beside the signing window. */
async function openWindow(context: BrowserContext, opener: Page): Promise<Page> {
  const devtools = await context.newCDPSession(opener);
  const bounds = { left: 0, top: 0, width: 420, height: 760 };
  const [page] = await Promise.all([
    context.waitForEvent('page', (opened) => opened.url().startsWith('about:blank')),
    devtools.send('Target.createTarget', { url: 'about:blank', newWindow: true, ...bounds }),
  ]);
  await devtools.detach();
  return page;
}

/** Gives the extension a Ledger to find. Its screen and buttons are a window, which opens when it is first needed. */
export async function plugInSampleLedger(context: BrowserContext): Promise<void> {
  const device = new SampleLedger();
  const cable = new SampleCable(device);
  let panel: Page | undefined;
  let answer: ((approved: boolean) => void) | undefined;

  function act(action: string, on: boolean): void {
    if (action === 'plugged') cable.isPlugged = on;
    if (action === 'unlocked') device.isLocked = !on;
    if (action === 'app') device.app = on ? 'Casper' : 'BOLOS';
    if (action === 'blind') device.blindSigning = on;
    else answer?.(action === 'approve');
  }

  async function openPanel(): Promise<Page> {
    const [opener] = context.pages();
    if (panel && !panel.isClosed()) return panel;
    if (!opener) throw new Error('The browser has closed.');
    panel = await openWindow(context, opener);
    panel.on('close', () => {
      cable.isPlugged = true;
      Object.assign(device, { isLocked: false, app: 'Casper', blindSigning: false });
      answer?.(false);
    });
    await panel.exposeFunction('act', act);
    await panel.setContent(PANEL);
    return panel;
  }

  device.review = async (rows) => {
    const shown = await openPanel();
    await show(shown, rows);
    await shown.bringToFront();
    const approved = await new Promise<boolean>((resolve) => {
      answer = resolve;
    });
    await show(shown).catch(() => undefined);
    return approved;
  };
  await cable.attach(context);
}
