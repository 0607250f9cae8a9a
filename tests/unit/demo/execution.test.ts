import { afterAll, expect, test } from 'vitest';
import { accountHashOf } from '../../../src/casper/keys.ts';
import { startSampleNode } from '../../../src/demo/node/index.ts';
import { answerRpc } from '../../../src/demo/node/rpc.ts';
import { SAMPLE_ACCOUNTS, SAMPLE_CHAIN } from '../../../src/demo/world.ts';
import { signed } from '../../chain/support/accounts.ts';
import { newKey } from '../../support/keys.ts';
import { cl, deploy, session } from '../../support/requests.ts';

const node = await startSampleNode();
afterAll(() => node.close());
const ask = (method, params) =>
  answerRpc(JSON.stringify({ jsonrpc: '2.0', id: 1, method, params }), node.chain);
const put = (Deploy) => ask('account_put_transaction', { transaction: { Deploy } });

test('the sample node runs a signed transaction once, and refuses one that is not signed', () => {
  const payer = newKey('ed25519');
  const args = { amount: cl.u512(5e9), target: cl.publicKey(SAMPLE_ACCOUNTS.friend), id: cl.none('U64') };
  const request = deploy(session.transfer(args), {
    account: payer.publicKey,
    chain: SAMPLE_CHAIN,
    timestamp: Date.now(),
  });
  expect(put(request).error.code).toBe(-32016);
  for (let round = 0; round < 2; round++)
    expect(put(signed(request, payer)).result.transaction_hash).toEqual({ Deploy: request.hash });
  const purse_identifier = {
    main_purse_under_account_hash: `account-hash-${accountHashOf(payer.publicKey)}`,
  };
  expect(ask('query_balance', { purse_identifier }).result.balance).toBe('9994900000000');
});
