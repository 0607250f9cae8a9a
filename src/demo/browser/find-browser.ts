import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, dirname, join } from 'node:path';
import { chromium } from 'playwright-core';

// Branded Chrome is not among them: it ignores `--load-extension`.
const NAMES = ['chromium', 'chromium-browser'];

export function findOnPath(names: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => existsSync(path));
}

function succeeds(command: string, args: string[]): boolean {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  return spawnSync(command, args, { stdio: ['inherit', 2, 2], env }).status === 0;
}

/** Only on Debian, and only as root or where sudo needs no password. Ubuntu's packages are stubs for a snap. */
export function installDebianPackage(name: string): boolean {
  const isDebian = spawnSync('grep', ['-qx', 'ID=debian', '/etc/os-release']).status === 0;
  if (!isDebian) return false;
  console.error(`Installing Debian's ${name} package…`);
  const aptGet = (...args: string[]): boolean =>
    process.getuid?.() === 0 ? succeeds('apt-get', args) : succeeds('sudo', ['-n', 'apt-get', ...args]);
  aptGet('update', '-qq');
  return aptGet('install', '-y', '-qq', '--no-install-recommends', name, 'fonts-dejavu-core');
}

function downloadWithPlaywright(): boolean {
  console.error("Downloading Playwright's Chromium…");
  const cli = join(dirname(createRequire(import.meta.url).resolve('playwright-core/package.json')), 'cli.js');
  return succeeds(process.execPath, [cli, 'install', '--no-shell', 'chromium']);
}

function findInstalled(): string | undefined {
  const downloaded = chromium.executablePath();
  return findOnPath(NAMES) ?? (existsSync(downloaded) ? downloaded : undefined);
}

/** The path of a Chromium that can load an unpacked extension. Installs one if there is none. */
export function ensureChromium(): string {
  const chosen = process.env.CHROME_PATH;
  if (chosen && !existsSync(chosen)) throw new Error(`CHROME_PATH names ${chosen}, which does not exist.`);
  const path =
    chosen ||
    findInstalled() ||
    ((installDebianPackage('chromium') || downloadWithPlaywright()) && findInstalled());
  if (path) return path;
  throw new Error(
    'No Chromium was found, and none could be installed. Install Chromium or Chrome for Testing, and set CHROME_PATH to its executable.',
  );
}
