import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { findOnPath, installDebianPackage } from '../../../src/demo/browser/find-browser.ts';

// Playwright drives only its own build of Firefox, so this speaks Marionette, which every Firefox has built in.

export function ensureFirefox() {
  const find = () => findOnPath(['firefox-esr', 'firefox']);
  return process.env.FIREFOX_PATH || find() || (installDebianPackage('firefox-esr') && find()) || undefined;
}

const PREFERENCES = {
  'marionette.port': 0,
  'network.dns.disabled': true,
  'network.proxy.type': 0,
  'network.trr.mode': 5,
};

/** Each packet is `<length>:<JSON>`. */
function readPackets(socket, onPacket) {
  let buffer = Buffer.alloc(0);
  socket.on('data', (chunk) => {
    buffer = Buffer.concat([buffer, chunk]);
    for (let colon = buffer.indexOf(':'); colon > 0; colon = buffer.indexOf(':')) {
      const end = colon + 1 + Number(buffer.subarray(0, colon));
      if (buffer.length < end) return;
      onPacket(JSON.parse(buffer.subarray(colon + 1, end)));
      buffer = buffer.subarray(end);
    }
  });
}

export async function launchFirefox(executable) {
  const profile = mkdtempSync(join(tmpdir(), 'plainsign-firefox-'));
  const lines = Object.entries(PREFERENCES).map(([name, value]) => `user_pref("${name}", ${value});`);
  writeFileSync(join(profile, 'user.js'), lines.join('\n'));
  const env = { ...process.env, HOME: profile, MOZ_REMOTE_ALLOW_SYSTEM_ACCESS: '1' };
  const firefox = spawn(executable, ['--headless', '--marionette', '--no-remote', '--profile', profile], {
    env,
    stdio: 'ignore',
  });

  const port = () => Number(readFileSync(join(profile, 'MarionetteActivePort'), 'utf8'));
  await expect(() => expect(port()).toBeGreaterThan(0)).toPass({ timeout: 90_000 });
  const socket = connect(port(), '127.0.0.1').on('error', () => undefined);
  const replies = [];
  readPackets(socket, (packet) => Array.isArray(packet) && replies[packet[1]](packet));

  async function send(command, parameters = {}) {
    const [, , error, result] = await new Promise((resolve) => {
      const packet = JSON.stringify([0, replies.push(resolve) - 1, command, parameters]);
      socket.write(`${Buffer.byteLength(packet)}:${packet}`);
    });
    if (error) throw new Error(`${command}: ${error.message}`);
    return result;
  }

  await send('WebDriver:NewSession');
  return {
    profile,
    send,
    /** Runs a function in the current page. */
    async run(action, ...args) {
      return (await send('WebDriver:ExecuteScript', { script: `return (${action})(...arguments)`, args }))
        .value;
    },
    async switchTo(urlPart) {
      await expect(async () => {
        for (const handle of await send('WebDriver:GetWindowHandles')) {
          await send('WebDriver:SwitchToWindow', { handle });
          if ((await send('WebDriver:GetCurrentURL')).value.includes(urlPart)) return;
        }
        throw new Error(`No page at ${urlPart}`);
      }).toPass({ timeout: 30_000 });
    },
    async close() {
      socket.destroy();
      firefox.kill();
      await once(firefox, 'exit');
      rmSync(profile, { recursive: true, force: true, maxRetries: 10 });
    },
  };
}
