// `npm run chain [-- PORT]`: a network to develop against, until it is interrupted.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startNetwork } from './network/start.ts';
import { PROTOCOL } from './network/tools.ts';
import { cspr, DEVELOPER, VALIDATOR } from './support/accounts.ts';
import { Chain } from './support/chain.ts';
import { installCep18, installCep78, mintCep78 } from './support/tokens.ts';

const [port = '7777'] = process.argv.slice(2);
if (!/^\d+$/.test(port) || Number(port) > 65_535) {
  console.error(`“${port}” is not a port. Usage: npm run chain [-- PORT]`);
  process.exit(2);
}
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit(0));

const network = await startNetwork({ port: Number(port) }).catch(({ message }) => {
  const isTaken = message.includes('AddrInUse');
  console.error(isTaken ? `Port ${port} is in use. Choose another: npm run chain -- PORT` : message);
  process.exit(1);
});
const chain = await Chain.connect(network.url);
await chain.fund(DEVELOPER, cspr(1_000_000));
const token = await installCep18(chain, DEVELOPER);
const collection = await installCep78(chain, DEVELOPER);
await mintCep78(chain, collection, DEVELOPER, { name: 'Anemone' });

const folder = mkdtempSync(join(tmpdir(), 'plainsign-key-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
const keyFile = join(folder, 'secret_key.pem');
writeFileSync(keyFile, DEVELOPER.pem, { mode: 0o600 });

console.log(`A node of protocol ${PROTOCOL} is running. Ctrl+C stops it and discards its state.

Node URL     ${chain.url}
Chain name   ${chain.name}
Account      ${DEVELOPER.publicKey}
Key file     ${keyFile} (anyone can derive this key: use it nowhere else)
Validator    ${VALIDATOR.publicKey}
CEP-18 KELP  contract ${token.contractHash}
             package  ${token.packageHash}
CEP-78 TIDE  contract ${collection.contractHash}
             package  ${collection.packageHash}`);

await network.ended;
console.error('The network stopped by itself.');
process.exit(1);
