// Writes the recording that `npm test` replays: some requests, what Plainsign asked about them, and how they ended.
// It runs on a network of its own, where every contract is the project's.
import { writeFileSync } from 'node:fs';
import { questionOf, RECORDING_PATH } from '../support/recording.ts';
import { cl, session } from '../support/requests.ts';
import { startNetwork } from './network/start.ts';
import { PROTOCOL } from './network/tools.ts';
import { cspr, newAccount, signed } from './support/accounts.ts';
import { Chain, feeOf } from './support/chain.ts';
import { sessionCode } from './support/code.ts';
import { does, installContract } from './support/contracts.ts';
import { delegate, newValidator, stakeArgs, transferArgs, transferSession } from './support/native.ts';
import { amount, newUser } from './support/user.ts';

const { reviewTransactionAsync } = await import('../../lib/api.js');

const network = await startNetwork();
const chain = await Chain.connect(network.url);
const [author, validator] = await Promise.all([newUser(chain), newValidator(chain, { commission: 7 })]);
const { auction } = await chain.systemContracts();
const token = await installContract(chain, author, {
  name: 'kelp',
  values: {
    name: cl.string('Kelp'),
    symbol: cl.string('KELP'),
    decimals: cl.u8(9),
    total_supply: cl.u256(1e15),
  },
  entryPoints: { transfer: { runsAsCaller: true, body: (code) => [does.addKey(code, author, 9)] } },
});
const tokenArgs = { recipient: cl.accountKey(author.accountHash), amount: cl.u256(cspr(5)) };

const BUILDERS = {
  transfer: (user) => user.deploy(transferSession(newAccount(), cspr(250)), { fee: 3 }),
  transferV1: (user) =>
    user.native('Transfer', transferArgs(newAccount('secp256k1'), cspr(2.5)), { fee: 0.3 }),
  program: (user) =>
    user.code(
      sessionCode((code) => [does.pay(code, author, cspr(40))]),
      amount(40),
    ),
  delegation: (user) =>
    user.deploy(session.byHash(auction, 'delegate', stakeArgs(user, validator, cspr(600)))),
  async undelegation(user) {
    await delegate(chain, user, validator, cspr(500));
    return user.native('Undelegate', stakeArgs(user, validator, cspr(1)));
  },
  takeover: (user) => user.deploy(session.packageByHash(token.packageHash, null, 'transfer', tokenArgs)),
  tooSmall: (user) => user.deploy(transferSession(newAccount(), cspr(1))),
  noEntryPoint: (user) => user.deploy(session.byHash(token.contractHash, 'mint', tokenArgs)),
};

const trials = await Promise.all(
  Object.entries(BUILDERS).map(async ([name, build]) => {
    const user = await newUser(chain, 1000);
    return { name, user, request: signed(await build(user), user) };
  }),
);

// The first answer to each question stays, so every request is read at one block.
const replies = {};
async function recordingFetch(url, options) {
  const question = questionOf(options.body);
  if (!replies[question]) {
    const text = await (await fetch(url, options)).text();
    replies[question] ??= text.replace(/(_proof":")\w+/g, '$1');
  }
  return new Response(replies[question]);
}

const now = Date.now();
for (const { request } of trials) {
  await reviewTransactionAsync(request, {
    node: chain.url,
    scope: 'node-only',
    now,
    fetch: recordingFetch,
  });
}

async function endingOf({ request, user }) {
  const refusal = await chain.refusalOf(request);
  if (refusal) return { refusal };
  const result = await chain.resultOf(request);
  const stakeAt = (height) => chain.stake(validator, user, height);
  return {
    error: result.error_message,
    cost: result.cost,
    balance: String((await chain.gain(user, result)) + feeOf(result)),
    stake: String((await stakeAt(result.height)) - (await stakeAt(result.height - 1))),
    keys: (await chain.account(user)).associated_keys.length,
  };
}

const cases = {};
for (const trial of trials)
  cases[trial.name] = { request: JSON.stringify(trial.request), ...(await endingOf(trial)) };
writeFileSync(RECORDING_PATH, `${JSON.stringify({ protocol: PROTOCOL, now, cases, replies }, null, 2)}\n`);
await network.stop();
