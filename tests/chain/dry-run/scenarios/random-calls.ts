import { cl } from '../../../support/requests.ts';
import { installContract } from '../../support/contracts.ts';
import {
  call,
  motes,
  NO_ID,
  program,
  sealed,
  setRights,
  take,
  text,
  typed,
  urefSlot,
  utf8,
} from './programs.ts';

/** A dozen host calls in any order, over two stored values, a dictionary and two purses. */
const randomCalls = (chain, payee) => (code) => {
  const [one, other, seed, purse, main] = Array.from({ length: 5 }, () => urefSlot(code));
  const slot = () => chain.pick(one, other, seed);
  const name = () => chain.pick('a', 'b', 'c');
  const value = () =>
    typed(chain.pick(cl.u64(chain.below(99)), cl.u512(chain.below(2 ** 40)), cl.u256(0), cl.u8(250)));
  const sized = (host, ...parameters) => [
    code.attempt(host, ...parameters, code.room(8)),
    chain.below(5) ? take(code, code.room(40), 40) : [],
  ];
  const steps = [
    () => code.attempt('write', slot().key, value()),
    () => code.attempt('add', chain.pick(one, other).key, typed(cl.u64(chain.below(300)))),
    () => sized('read_value', slot().key),
    () => code.attempt('dictionary_put', seed.uref, utf8(name()), value()),
    () => sized('dictionary_get', seed.uref, utf8(name())),
    () => sized('new_dictionary'),
    () => code.attempt('put_key', text(name()), chain.pick(one, other).key),
    () =>
      code.attempt(
        'get_key',
        text(name()),
        chain.pick(one, other).key[0],
        chain.pick(34, 34, 33),
        code.room(4),
      ),
    () => code.attempt('remove_key', text(name())),
    () => code.attempt('has_key', text(name())),
    () => code.attempt('is_valid_uref', chain.pick(slot(), main).uref),
    () => (chain.below(2) ? setRights(chain.pick(slot(), purse), chain.below(8)) : []),
    () => sized('get_balance', chain.pick(purse, main).uref),
    () =>
      code.attempt(
        'transfer_from_purse_to_purse',
        ...(chain.below(3) ? [purse.uref, purse.uref] : [main.uref, purse.uref]),
        motes(chain.below(4)),
        NO_ID,
      ),
    () => code.attempt('random_bytes', code.room(32), 32),
  ];
  return [
    [one, other, seed].map(({ at }) => code.host('new_uref', at, value())),
    code.host('get_main_purse', main.at),
    code.host('create_purse', purse.uref),
    Array.from({ length: 12 }, () => chain.pick(...steps)()),
    chain.below(3)
      ? []
      : code.attempt(
          'transfer_from_purse_to_account',
          purse.uref,
          payee.accountHash,
          motes(chain.below(2)),
          NO_ID,
          code.room(4),
        ),
  ];
};

const LIMIT = { amount: cl.u512(4e9) };

export async function randomSessions(chain) {
  const [payer, payee] = [await chain.fundedAccount(), chain.newAccount()];
  for (let round = 0; round < 30; round++)
    await chain.send(program(chain, payer, randomCalls(chain, payee), LIMIT, chain.pick(9, 9, 9, 4)), payer);
}

export async function randomContracts(chain) {
  const [payer, payee] = [await chain.fundedAccount(), chain.newAccount()];
  for (const name of ['first', 'second', 'third']) {
    const entries = Array.from({ length: 8 }, (_, index) => [
      `run_${index}`,
      { runsAsCaller: index % 3 === 0, body: sealed(randomCalls(chain, payee)) },
    ]);
    const contract = await installContract(chain, payer, { name, entryPoints: Object.fromEntries(entries) });
    for (const [entryPoint] of entries)
      await chain.send(call(chain, payer, contract, entryPoint, LIMIT, 9), payer);
  }
}
