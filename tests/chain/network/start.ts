// A one-validator network on free loopback ports, in a folder that goes when it stops.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { stringify } from 'smol-toml';
import { serveOnLoopback } from '../../../src/demo/loopback-server.ts';
import { cspr, FAUCET, VALIDATOR } from '../support/accounts.ts';
import { callNode } from '../support/rpc.ts';
import { chainspec } from './chainspec.ts';
import { nodeConfig } from './node-config.ts';
import { bridgeProgram, nodeProgram } from './tools.ts';

const genesis = {
  accounts: [
    { public_key: FAUCET.publicKey, balance: String(cspr(10_000_000_000)) },
    {
      public_key: VALIDATOR.publicKey,
      balance: String(cspr(1_000_000)),
      validator: { bonded_amount: String(cspr(1_000_000_000)), delegation_rate: 10 },
    },
  ],
};

async function freePorts() {
  const servers = await Promise.all([serveOnLoopback(() => {}), serveOnLoopback(() => {})]);
  await Promise.all(servers.map((server) => server.close()));
  const [peerPort, binaryPort] = servers.map(({ origin }) => new URL(origin).port);
  return { peerPort, binaryPort };
}

const isRunning = (child) => child.exitCode === null && child.signalCode === null;

async function firstBlock(url, children) {
  for (const deadline = Date.now() + 120_000; Date.now() < deadline && children.every(isRunning); ) {
    const status = await callNode(url, 'info_get_status').catch(() => undefined);
    if (status?.last_added_block_info?.height > 0) return;
    await sleep(200);
  }
  throw new Error('The node made no block.');
}

/** `port` is that of JSON-RPC. The other options are those of `chainspec`. */
export async function startNetwork({ port = 0, ...rules } = {}) {
  const programs = { node: nodeProgram(), bridge: bridgeProgram() };
  const ports = await freePorts();
  const folder = mkdtempSync(join(tmpdir(), 'plainsign-chain-'));
  const files = { chainspec: chainspec(rules), accounts: genesis, config: nodeConfig(ports) };
  for (const [name, table] of Object.entries(files))
    writeFileSync(join(folder, `${name}.toml`), stringify(table));
  writeFileSync(join(folder, 'validator.pem'), VALIDATOR.pem);

  const log = openSync(join(folder, 'log'), 'a');
  // The environment is not passed on, since NODE_CONFIG in it would override the addresses.
  const node = spawn(programs.node, ['standard', join(folder, 'config.toml')], {
    env: { RUST_LOG: 'warn' },
    stdio: ['ignore', log, log],
  });
  const bridge = spawn(programs.bridge, ['serve', String(port), ports.binaryPort], {
    stdio: ['ignore', 'pipe', log],
  });
  closeSync(log);
  const children = [node, bridge];
  const exits = children.map((child) => once(child, 'exit'));

  function discard() {
    for (const child of children) child.kill('SIGKILL');
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
  async function stop() {
    process.off('exit', discard);
    discard();
    await Promise.all(exits);
  }
  process.on('exit', discard);

  try {
    const url = String(await Promise.race([once(bridge.stdout, 'data'), ...exits])).trim();
    await firstBlock(url, children);
    return { url, stop, ended: Promise.race(exits), pids: children.map(({ pid }) => pid) };
  } catch (error) {
    const tail = readFileSync(join(folder, 'log'), 'utf8').slice(-3000);
    await stop();
    throw new Error(`${error.message}\n${tail}`);
  }
}
