// A node over a `MemoryChain` that holds back each reply, and sends as many bytes as mainnet's would.
import { execFileSync } from 'node:child_process';
import { createHash, X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import { createSecureServer } from 'node:http2';
import { text as bodyOf } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { serveOnLoopback } from '../../src/demo/loopback-server.ts';
import { dictionaryKey, slotOf } from '../../src/dry-run/values/keys.ts';
import { CHAIN_NAME, chainspecText } from '../unit/dry-run/memory-chain.ts';

const PROOF_DIGITS = 37_000;
const CHAINSPEC = `${chainspecText()}\n#`.padEnd(22_000, '-');

function answer(chain, call) {
  const { method, params } = call;
  const { header } = chain.answer({ method: 'chain_get_block' }).result.block_with_signatures.block.Version2;
  const accountAt = (key) => chain.state.get(key)?.Account;
  const found = (name, value) =>
    value ? { result: { [name]: value } } : { error: { code: -32003, message: 'Query failed' } };
  if (method === 'info_get_status')
    return { result: { api_version: '2.0.0', protocol_version: chain.protocol, chainspec_name: CHAIN_NAME } };
  if (method === 'chain_get_state_root_hash') return found('state_root_hash', header.state_root_hash);
  if (method === 'state_get_account_info') return found('account', accountAt(params.account_identifier));
  if (method === 'query_global_state') return found('stored_value', chain.state.get(slotOf(params.key)));
  if (method === 'query_balance') {
    const purse = accountAt(params.purse_identifier.main_purse_under_account_hash).main_purse;
    const { bytes } = chain.state.get(`balance-${purse.slice(5, 69)}`).CLValue;
    return found(
      'balance',
      String(BigInt(`0x0${Buffer.from(bytes.slice(2), 'hex').reverse().toString('hex')}`)),
    );
  }
  if (method !== 'state_get_dictionary_item') return chain.answer(call, CHAINSPEC);
  const { seed_uref, dictionary_item_key } = params.dictionary_identifier.URef;
  return found('stored_value', chain.state.get(dictionaryKey(seed_uref, dictionary_item_key)));
}

/** A proof holds the path to a value, and the value again. */
function withProof(reply) {
  const value = reply.result?.stored_value ?? reply.result?.account;
  if (!value) return reply;
  return {
    result: { ...reply.result, merkle_proof: ''.padEnd(PROOF_DIGITS + JSON.stringify(value).length, '5a') },
  };
}

/** A browser speaks HTTP/2 only over TLS, and Node cannot make a certificate. Undefined where OpenSSL is absent. */
export function newCertificate() {
  const request =
    'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=127.0.0.1 -keyout -';
  try {
    const pem = execFileSync('openssl', request.split(' '), { encoding: 'utf8', stdio: 'pipe' });
    const key = new X509Certificate(pem).publicKey.export({ type: 'spki', format: 'der' });
    const pin = createHash('sha256').update(key).digest('base64');
    return { pem, browserFlag: `--ignore-certificate-errors-spki-list=${pin}` };
  } catch {
    return undefined;
  }
}

async function serveHttp2(listener, { pem }) {
  const server = createSecureServer({ key: pem, cert: pem, maxSessionMemory: 100 }, listener).listen(
    0,
    '127.0.0.1',
  );
  await once(server, 'listening');
  return { origin: `https://127.0.0.1:${server.address().port}`, close: async () => void server.close() };
}

/** With a certificate it speaks HTTP/2. A request's depth is one more than that of the deepest reply sent before it came. */
export async function slowNode(chain, certificate?) {
  const node = {
    reset: (delay) => Object.assign(node, { delay, depth: 0, requests: 0, codeBytes: 0, log: [] }),
  };
  async function listener(request, response) {
    const [depth, came] = [node.depth + 1, performance.timeOrigin + performance.now()];
    const delay = sleep(node.delay);
    node.requests++;
    const call = await bodyOf(request)
      .then(JSON.parse)
      .catch(() => undefined);
    if (!call) return response.end();
    const reply = withProof(answer(chain, call));
    const json = JSON.stringify(reply);
    if (reply.result?.stored_value?.ContractWasm || reply.result?.chainspec_bytes)
      node.codeBytes += json.length;
    node.log.push({ came, call, bytes: json.length });
    await delay;
    node.depth = Math.max(node.depth, depth);
    response.end(json);
  }
  const { origin, close } = await (certificate
    ? serveHttp2(listener, certificate)
    : serveOnLoopback(listener));
  return Object.assign(node.reset(0), { url: `${origin}/rpc`, close });
}
