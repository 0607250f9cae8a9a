import { text } from '../chain/dry-run/scenarios/programs.ts';
import { cspr } from '../chain/support/accounts.ts';
import { sessionCode } from '../chain/support/code.ts';
import { installContract } from '../chain/support/contracts.ts';
import { installCep18, installCep78 } from '../chain/support/tokens.ts';
import { argumentsHex, cl, session } from '../support/requests.ts';

const callPackage = (code, { packageHash }, entryPoint, args = {}) =>
  code.host('call_versioned_contract', packageHash, '00', text(entryPoint), argumentsHex(args), code.room());

/** In the trade, each contract's hash is known only to the code that calls it, so none can be fetched ahead. */
export async function sampleRequests(chain, header = {}) {
  const [user, maker] = [await chain.fundedAccount(), await chain.fundedAccount()];
  const [paid, bought] = [
    await installCep18(chain, user),
    await installCep18(chain, maker, { name: 'Reef', symbol: 'REEF' }),
  ];
  const receipts = await installCep78(chain, maker);
  const [me, amount] = [cl.accountKey(user.accountHash), cl.u256(1204)];
  const install = (name, body) => installContract(chain, maker, { name, entryPoints: { trade: { body } } });
  const pool = await install('pool', (code) => [
    callPackage(code, bought, 'transfer', { recipient: me, amount }),
    callPackage(code, receipts, 'mint', { token_owner: me, token_meta_data: cl.string('{}') }),
  ]);
  const toPool = { recipient: cl.hashKey(pool.packageHash), amount };
  const router = await install('router', (code) => [
    callPackage(code, paid, 'transfer_from', { owner: me, ...toPool }),
    callPackage(code, pool, 'trade'),
  ]);
  const transferOf = (token, args) => session.packageByHash(token.packageHash, null, 'transfer', args);
  await chain.run(chain.deploy(maker, transferOf(bought, toPool)), maker);
  const trade = sessionCode((code) => [
    callPackage(code, paid, 'approve', { spender: cl.hashKey(router.packageHash), amount }),
    callPackage(code, router, 'trade'),
  ]);
  return {
    user,
    transfer: chain.deploy(
      user,
      transferOf(paid, { recipient: cl.accountKey(maker.accountHash), amount }),
      header,
    ),
    trade: chain.deploy(user, session.wasm(trade), { fee: cspr(30), ...header }),
  };
}
