import { cl, session, target } from '../../support/requests.ts';
import { cspr } from './accounts.ts';
import { feeOf } from './chain.ts';
import { urefValue } from './contracts.ts';
import { screenOf } from './screen.ts';

export const amount = (whole) => ({ amount: cl.u512(cspr(whole)) });

/** A funded account with short ways to build its requests. Fees are in CSPR here. */
export async function asUser(chain, account) {
  const options = ({ fee = 2.5, ...others } = {}) => ({ fee: cspr(fee), ...others });
  const user = {
    ...account,
    purse: (await chain.account(account))?.main_purse,
    deploy: (call, more?) => chain.deploy(account, call, options(more)),
    native: (entryPoint, args, more?) =>
      chain.transactionV1(account, 'Native', entryPoint, args, options(more)),
    stored: (id, name, args, more?) =>
      chain.transactionV1(account, target.stored(id), { Custom: name }, args, options(more)),
    code: (module, args, more?) => user.deploy(session.wasm(module, args), { fee: 10, ...more }),
    codeV1: (module, args, more?) =>
      chain.transactionV1(account, target.wasm(module), 'Call', args, options(more)),
    purseValue: () => urefValue(user.purse),

    /** Reads the screen, then signs and sends. `lost` is what left the main purse, apart from the fee. */
    async tries(request) {
      const review = await screenOf(chain, request, account);
      const result = await chain.send(request, account);
      const lost = -(await chain.gain(account, result)) - feeOf(result);
      return { review, result, lost, error: result.error_message };
    },
  };
  return user;
}

export const newUser = async (chain, balance = 100_000) =>
  asUser(chain, await chain.fundedAccount(cspr(balance)));
