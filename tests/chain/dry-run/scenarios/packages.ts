import { expect } from 'vitest';
import { argumentsHex, cl, le, session, target } from '../../../support/requests.ts';
import { cspr } from '../../support/accounts.ts';
import { Code } from '../../support/code.ts';
import {
  call,
  holding,
  loadKey,
  program,
  sealed,
  take,
  text,
  typed,
  UREF,
  urefSlot,
  utf8,
} from './programs.ts';

const listOf = (items) => le(items.length, 4) + items.join('');
const ACCESS = { anyone: '01', members: `02${listOf([text('club')])}`, template: '03' };
const topic = (code, name) => code.attempt('manage_message_topic', utf8(name), '00');
const emit = (code, name, payload = `00${text('hello')}`) =>
  code.attempt('emit_message', utf8(name), payload);

const BODIES = {
  anyone: (code) => [code.host('ret', typed(cl.u8(7)))],
  members: () => [],
  speak: sealed((code) => [
    emit(code, 'events'),
    emit(code, 'events', `01${text('raw')}`),
    emit(code, 'news'),
    emit(code, 'events', `00${text('x'.repeat(1020))}`),
    emit(code, 'x'.repeat(257)),
  ]),
  subscribe: sealed((code) => [
    topic(code, 'news'),
    topic(code, 'news'),
    topic(code, 'x'.repeat(257)),
    emit(code, 'news'),
  ]),
  template: () => [],
};

/** A module that adds a version to a package, or to a new one that it names `name`. */
function installer({
  name,
  packageHash,
  how = 'add_contract_version_with_message_topics',
  topics = [],
  locked = 0,
  extra = [],
}) {
  const code = new Code();
  const [packageKey, contractKey, access] = [
    code.place(`01${packageHash ?? '00'.repeat(32)}`),
    code.place(`01${'00'.repeat(32)}`),
    code.place(`02${UREF}`),
  ];
  const [hash, contract] = [
    [packageKey[0] + 1, 32],
    [contractKey[0] + 1, 32],
  ];
  const hasTopics = how !== 'add_contract_version';
  const entryPoints = [...Object.keys(BODIES), ...extra].map(
    (entry) =>
      `${text(entry).repeat(2)}${listOf([])}09${ACCESS[entry] ?? ACCESS.anyone}01${hasTopics ? '00' : ''}`,
  );
  const rest = hasTopics
    ? [listOf(topics.map((added) => `${text(added)}00`)), contract]
    : [contract, code.room(4)];
  const create = [
    code.host('create_contract_package_at_hash', hash[0], access[0] + 1, locked),
    code.host('put_key', text(`${name}_package`), packageKey),
    code.host('put_key', text(`${name}_access`), access),
  ];
  const add = [
    code.host(how, hash, code.room(4), listOf(entryPoints), listOf([]), ...rest),
    code.host('put_key', text(name), contractKey),
  ];
  const bodies = Object.entries(BODIES).map(([entry, body]) => [entry, body(code)]);
  return code.compile({ call: [packageHash ? [] : create, add], ...Object.fromEntries(bodies) });
}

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
  for (const entryPoint of ['speak', 'subscribe', 'speak', 'speak'])
    await chain.run(call(chain, stranger, second, entryPoint), stranger);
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

  await chain.run(install({ name: 'safe', how: 'add_contract_version', locked: 1 }), owner);
  const [safe, onlyVersion] = [await hashOf('safe_package'), await hashOf('safe')];
  await chain.fails(/locked/, install({ name: 'safe', packageHash: safe }), owner);
  await fails(/locked/, (code) => [code.host('disable_contract_version', safe, onlyVersion)]);
}
