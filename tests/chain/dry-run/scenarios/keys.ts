import { expect } from 'vitest';
import { installContract } from '../../support/contracts.ts';
import { call, program, take } from './programs.ts';

export async function accountKeys(chain) {
  const [owner, second, third] = [await chain.fundedAccount(), chain.newAccount(), chain.newAccount()];
  const add = (code, { accountHash }, weight) => code.attempt('add_associated_key', accountHash, weight);
  const update = (code, { accountHash }, weight) =>
    code.attempt('update_associated_key', accountHash, weight);
  const remove = (code, { accountHash }) => code.attempt('remove_associated_key', accountHash);
  const threshold = (code, action, weight) => code.attempt('set_action_threshold', action, weight);
  const signers = (code) => [code.attempt('load_authorization_keys', code.room(4), code.room(4)), take(code)];
  const run = (calls, ...by) => chain.changes(program(chain, owner, calls), ...by);

  const vault = await installContract(chain, owner, {
    name: 'vault',
    entryPoints: {
      add: { body: (code) => [add(code, second, 1)] },
      lower: { body: (code) => [threshold(code, 0, 1)] },
      take_over: { runsAsCaller: true, body: (code) => [add(code, third, 255), remove(code, owner)] },
    },
  });
  await chain.fails(/Expected Account but found Contract/, call(chain, owner, vault, 'add'), owner);
  await chain.fails(/Key::Account/, call(chain, owner, vault, 'lower'), owner);
  await chain.fails(
    /Invalid context/,
    program(chain, owner, (code) => [threshold(code, 2, 1)]),
    owner,
  );
  await chain.fails(
    /Unreachable/,
    program(chain, owner, (code) => [threshold(code, 3, 1)]),
    owner,
  );
  await chain.fails(
    /UnexpectedSignature/,
    program(chain, owner, (code) => [add(code, second, 256)]),
    owner,
  );
  const refusals = (code) => [
    add(code, owner, 2),
    update(code, third, 1),
    remove(code, third),
    remove(code, owner),
    update(code, owner, 0),
    threshold(code, 1, 2),
    threshold(code, 1, 0),
  ];
  expect(await run(refusals, owner)).toEqual([]);
  expect(
    await run(
      (code) => [add(code, second, 2), threshold(code, 0, 2), threshold(code, 1, 3), signers(code)],
      owner,
    ),
  ).toEqual([
    { kind: 'associated-key', account: second.accountHash, before: null, after: 2 },
    { kind: 'threshold', action: 'key-management', before: 1, after: 3 },
  ]);
  const everything = (code) => [
    update(code, second, 9),
    add(code, third, 1),
    remove(code, third),
    threshold(code, 0, 1),
    signers(code),
  ];
  expect(await run(everything, owner)).toEqual([]);
  expect(await run(everything, second, owner)).toMatchObject([
    { account: second.accountHash, before: 2, after: 9 },
  ]);
  for (let round = 0; round < 6; round++) {
    const step = (code) => chain.pick(add, update, remove)(code, third, chain.below(256));
    await run(
      (code) => [step(code), step(code), threshold(code, chain.below(2), 1 + chain.below(9)), step(code)],
      second,
      owner,
    );
  }
  await run((code) => [remove(code, third)], second, owner);
  expect(await chain.changes(call(chain, owner, vault, 'take_over'), second, owner)).toEqual(
    [
      { kind: 'associated-key', account: owner.accountHash, before: 1, after: null },
      { kind: 'associated-key', account: third.accountHash, before: null, after: 255 },
    ].sort((a, b) => (a.before === null) - (b.before === null)),
  );
}
