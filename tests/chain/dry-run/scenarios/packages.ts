import { expect } from 'vitest';
import { argumentsHex, le, session, target } from '../../../support/requests.ts';
import { cspr } from '../../support/accounts.ts';
import { urefValue } from '../../support/contracts.ts';
import { emit, installer, listOf, topic } from './installer.ts';
import { call, holding, loadKey, program, take, text, UREF, urefSlot } from './programs.ts';

export async function packagesAndMessages(chain) {
  const [owner, stranger] = [await chain.fundedAccount(), await chain.fundedAccount()];
  const install = (options, payer = owner) =>
    chain.deploy(payer, session.wasm(installer(options)), { fee: cspr(20) });
  const hashOf = async (name) => (await chain.namedKey(owner, name)).slice(-64);
  const v1 = (isInstall) =>
    chain.transactionV1(
      owner,
      target.wasm(installer({ name: 'box', topics: ['events'] }), isInstall),
      'Call',
      {},
      { fee: cspr(20) },
    );

  await chain.fails(/NotAllowedToAdd/, v1(false), owner);
  expect((await chain.changes(v1(true), owner)).at(-1)).toMatchObject({
    kind: 'install',
    version: 1,
    isUpgrade: false,
  });
  const [packageHash, first] = [await hashOf('box_package'), await hashOf('box')];
  const box = { name: 'box', packageHash };
  await chain.fails(/Function not found/, install({ ...box, extra: ['missing'] }), owner);
  await chain.fails(/AlreadyRegistered/, install({ ...box, topics: ['events'] }), owner);
  await chain.fails(/Forged/, install(box, stranger), stranger);
  const upgrade = await chain.run(
    install({ ...box, how: 'add_package_version_with_message_topics', topics: ['alerts'] }),
    owner,
  );
  expect(upgrade.outcome.changes.at(-1)).toMatchObject({ kind: 'install', version: 2, isUpgrade: true });
  const second = { contractHash: await hashOf('box') };
  for (const entryPoint of ['speak', 'subscribe', 'speak', 'speak']) {
    // For anyone else, adding a topic is unknown.
    const caller = entryPoint === 'subscribe' ? owner : stranger;
    await chain.run(call(chain, caller, second, entryPoint), caller);
  }
  await chain.run(
    program(chain, owner, (code) => [emit(code, 'events')]),
    owner,
  );
  await chain.fails(
    /Invalid context/,
    program(chain, owner, (code) => [topic(code, 'mine')]),
    owner,
  );
  await chain.fails(
    /imputed/,
    program(chain, owner, (code) => [code.host('manage_message_topic', '61', '01')]),
    owner,
  );
  await chain.fails(
    /Invalid UTF-8/,
    program(chain, owner, (code) => [code.host('emit_message', 'ff', '00')]),
    owner,
  );
  await chain.fails(/template/, call(chain, owner, second, 'template'), owner);

  const run = (calls) => chain.run(program(chain, owner, calls), owner);
  const fails = (error, calls) => chain.fails(error, program(chain, owner, calls), owner);
  const option = (number) => (number === null ? '00' : `01${le(number, 4)}`);
  const version = (major, number) => (code) => [
    code.host(
      'call_package_version',
      packageHash,
      option(major),
      option(number),
      text('anyone'),
      argumentsHex({}),
      code.room(4),
    ),
    take(code),
  ];
  const turn = (how, hash) => (code) => [code.attempt(`${how}_contract_version`, packageHash, hash)];
  await run((code) =>
    [
      [null, null],
      [2, null],
      [null, 1],
      [2, 2],
    ].map((pair) => version(...pair)(code)),
  );
  await run((code) => [
    turn('disable', first)(code),
    turn('disable', chain.hex())(code),
    turn('enable', chain.hex())(code),
  ]);
  await fails(/Disabled entity version: 2.1/, version(2, 1));
  await fails(/Missing entity version: 1.0/, version(1, null));
  await chain.fails(
    /No matching/,
    chain.deploy(owner, session.packageByHash(packageHash, 1, 'anyone')),
    owner,
  );
  await chain.fails(/disabled/, call(chain, owner, { contractHash: first }, 'anyone'), owner);
  await fails(/No active/, (code) => [turn('disable', second.contractHash)(code), version(null, null)(code)]);
  await run((code) => [
    turn('enable', first)(code),
    code.host(
      'call_versioned_contract',
      packageHash,
      option(1),
      text('anyone'),
      argumentsHex({}),
      code.room(4),
    ),
  ]);

  const group = (code, name, count) => [
    code.attempt('create_contract_user_group', packageHash, text(name), count, listOf([]), code.room(8)),
    take(code, code.room(340), 340),
  ];
  const provision = (code, name, into = code.room(33)) => [
    code.attempt('provision_contract_user_group_uref', packageHash, text(name), code.room(8)),
    take(code, into, 33),
  ];
  await chain.fails(/Invalid context/, call(chain, owner, second, 'members'), owner);
  await run((code) => {
    const badge = urefSlot(code);
    return [
      group(code, 'club', 2),
      group(code, 'club', 0),
      group(code, 'crowd', 99),
      group(code, 'ten', 10),
      provision(code, 'ten'),
      provision(code, 'none'),
      provision(code, 'club', badge.at),
      code.host('put_key', text('badge'), badge.key),
    ];
  });
  await chain.run(call(chain, owner, second, 'members'), owner);
  await chain.fails(/Invalid context/, call(chain, stranger, second, 'members'), stranger);
  await run((code) => {
    const badge = urefSlot(code);
    const [leaving, fill] = holding(code, listOf([UREF]), badge);
    const expel = (name, urefs) =>
      code.attempt('remove_contract_user_group_urefs', packageHash, text(name), urefs);
    const disband = (name) => code.attempt('remove_contract_user_group', packageHash, text(name));
    return [
      loadKey(code, 'badge', badge),
      fill,
      expel('none', leaving),
      expel('ten', leaving),
      expel('club', listOf([])),
      expel('club', leaving),
      ['ten', 'none', 'club'].map(disband),
    ];
  });
  await run((code) =>
    Array.from(
      { length: 11 },
      (_, index) =>
        code.attempt(
          'create_contract_user_group',
          packageHash,
          text(`g${index}`),
          0,
          listOf([]),
          code.room(8),
        ) + take(code, code.room(4), 4),
    ),
  );

  const keys = [`${text('loot')}02${urefValue((await chain.account(owner)).main_purse).bytes}`];
  await chain.fails(/Forged/, install({ name: 'safe', keys }, stranger), stranger);
  const handedOver = await chain.changes(
    install({ name: 'safe', how: 'add_contract_version', locked: 1, keys }),
    owner,
  );
  expect(handedOver).toContainEqual({ kind: 'shared-access', isPurse: true, contract: await hashOf('safe') });
  const [safe, onlyVersion] = [await hashOf('safe_package'), await hashOf('safe')];
  await chain.fails(/locked/, install({ name: 'safe', packageHash: safe }), owner);
  await fails(/locked/, (code) => [code.host('disable_contract_version', safe, onlyVersion)]);
}
