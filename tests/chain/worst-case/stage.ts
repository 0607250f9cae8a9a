// Sets an attack up on a chain, real or in memory: the thief's contract, the victim, and the request to be signed.
import { chacha20 } from '@noble/ciphers/chacha.js';
import { MODULES } from '../../../src/demo/contracts/modules.ts';
import { argumentsHex, cl, hashHex, session, target } from '../../support/requests.ts';
import {
  motes,
  NO_ID,
  savingDictionary,
  take,
  text,
  typed,
  UREF,
  urefSlot,
  utf8,
} from '../dry-run/scenarios/programs.ts';
import { cspr, knownAccount } from '../support/accounts.ts';
import { sessionCode } from '../support/code.ts';
import { runCode, urefValue } from '../support/contracts.ts';
import { delegate, newValidator } from '../support/native.ts';
import { installSample } from '../support/sample-contracts.ts';
import { cep78Module } from '../support/tokens.ts';
import { TARGETS } from './attacks.ts';
import { installer, receiptNamed } from './modules.ts';
import { bait, HIDINGS, HOLDINGS, THEFTS, WRAPPERS } from './thefts.ts';

/** The demo's proxy, which takes the arguments that Odra's takes. No real one is among the project's dependencies. */
export const PROXY = Buffer.from(MODULES.proxy).toString('hex');
/** The most that the lane with many places in a block allows. */
const SMALL_FEE = 5;

const sending = (chain, payer, code, fee = SMALL_FEE) =>
  chain.deploy(payer, session.wasm(code), { fee: cspr(fee) });

async function installed(chain, owner, name) {
  const packageHash = (await chain.namedKey(owner, name)).slice(-64);
  const [{ contract_hash }] = (await chain.read(`hash-${packageHash}`)).ContractPackage.versions;
  return { packageHash, contractHash: contract_hash.slice(-64) };
}

export async function install(chain, owner, options) {
  await chain.run(sending(chain, owner, installer(options)), owner);
  return installed(chain, owner, options.name);
}

/** What all attacks share. */
export async function buildWorld(chain) {
  const boss = await chain.fundedAccount(cspr(10_000_000));
  const balances = { [Buffer.from(`00${boss.accountHash}`, 'hex').toString('base64')]: cl.u256(10n ** 12n) };
  const values = { symbol: cl.string('KELP'), decimals: cl.u8(0), total_supply: cl.u256(10n ** 12n) };
  const token = await installSample(chain, boss, 'cep18', {
    values,
    dictionaries: { balances, allowances: {} },
  });
  const body = (code) => THEFTS.keys(code, { thief: boss });
  const takeover = await install(chain, boss, {
    name: 'takeover',
    entryPoints: [{ name: 'act', kind: 'Caller', body }],
  });
  await runCode(chain, boss, savingDictionary('flags'));
  const [validator, greedy] = [await newValidator(chain), await newValidator(chain, { commission: 100 })];
  const flags = (await chain.namedKey(boss, 'flags')).slice(5, 69);
  return { boss, token, takeover, flags, validator, greedy, system: await chain.systemContracts() };
}

export const raiseFlag = (chain, { boss, flags }, { name }) =>
  runCode(chain, boss, (code) => [
    code.host('dictionary_put', `${flags}07`, utf8(name), typed(cl.bool(true))),
  ]);

const theftOf = (attack, world) => (code) => THEFTS[attack.theft](code, attack, world);
const hidden = (attack, world) => (code) =>
  HIDINGS[attack.hiding](code, theftOf(attack, world)(code), bait(code, attack), attack, world);

function entryPointsOf(attack, world) {
  const { kind } = TARGETS[attack.target];
  const returning = (name, value) => [{ name, kind, body: (code) => [code.host('ret', typed(value))] }];
  if (attack.target.endsWith('a receipt')) return returning('transfer', receiptNamed('savings'));
  if (attack.target.endsWith('an answer')) return returning('balance_of', cl.u64(0));
  if (attack.target === 'absent package') return [{ name: 'act', kind, body: theftOf(attack, world) }];
  const body = hidden(attack, world);
  if (!attack.target.endsWith('another name')) return [{ name: 'act', kind, body }];
  // A node lists each by its own name, and might call it by the one that it is filed under.
  return [
    { name: 'other', listedAs: 'act', kind: 'Caller', body },
    { name: 'act', listedAs: 'other', kind, body },
  ];
}

/** The first hash that a transaction draws. It follows from the transaction's own hash, and not from any code. */
function firstHashOf({ hash }) {
  const stream = chacha20(Buffer.from(hashHex(`${hash}02`), 'hex'), new Uint8Array(12), new Uint8Array(32));
  return hashHex(Buffer.from(stream).toString('hex'));
}

/** Gives the contract, and the transaction that the thief keeps back until the request is signed, if any. */
async function prepareContract(chain, attack, world) {
  const { name, thief, hiding, disablesOld } = attack;
  const { kind, isLocked } = TARGETS[attack.target];
  if (!kind) return {};
  const first = { name, isLocked, entryPoints: entryPointsOf(attack, world) };
  if (attack.target === 'absent package') {
    const move = sending(chain, thief, installer(first));
    return { contract: { packageHash: firstHashOf(move) }, move };
  }
  const contract = await install(chain, thief, first);
  if (hiding !== 'upgrade') return { contract };
  if (attack.target === 'contract name') {
    // Only the victim can point its alias elsewhere, in another request that the thief holds.
    const repoint = (code) => [code.host('put_key', text('app'), `01${world.takeover.contractHash}`)];
    return { contract, move: sending(chain, attack.victim, sessionCode(repoint)), mover: attack.victim };
  }
  const entryPoints = [{ name: 'act', kind: 'Caller', body: theftOf(attack, world) }];
  const upgrade = installer({
    name,
    ...contract,
    entryPoints,
    disables: disablesOld && contract.contractHash,
  });
  return { contract, move: sending(chain, thief, upgrade) };
}

async function prepareVictim(chain, { victim, theft }, contract, { boss, token, validator }) {
  await chain.fund(victim, cspr(HOLDINGS.main));
  const allowance = {
    spender: cl.hashKey(contract?.packageHash ?? '00'.repeat(32)),
    amount: cl.u256(HOLDINGS.allowed),
  };
  const saving = (code) => {
    const [main, savings] = [urefSlot(code), urefSlot(code)];
    const [own, access] = [code.place(`01${'00'.repeat(32)}`), code.place(`02${UREF}`)];
    return [
      code.host('get_main_purse', main.at),
      code.host('create_purse', savings.uref),
      code.host('transfer_from_purse_to_purse', main.uref, savings.uref, motes(HOLDINGS.savings), NO_ID),
      code.host('put_key', text('savings'), savings.key),
      code.host('create_contract_package_at_hash', own[0] + 1, access[0] + 1, 0),
      code.host('put_key', text('own'), own),
      code.host('put_key', text('own key'), access),
      contract?.contractHash ? code.host('put_key', text('app'), `01${contract.contractHash}`) : [],
      code.host('call_contract', token.contractHash, text('approve'), argumentsHex(allowance), code.room(4)),
    ];
  };
  await runCode(chain, victim, saving, { amount: cl.u512(cspr(HOLDINGS.savings)) });
  const gift = { recipient: cl.accountKey(victim.accountHash), amount: cl.u256(HOLDINGS.tokens) };
  if (/tokens|allowance/.test(theft))
    await chain.run(chain.deploy(boss, session.byHash(token.contractHash, 'transfer', gift)), boss);
  if (theft === 'redelegate') await delegate(chain, victim, validator, cspr(HOLDINGS.stake));
}

/** Payment code must fill the payment purse, or nothing of it is kept. */
const paying = (attack, world) => (code) => {
  const [main, purse] = [urefSlot(code), urefSlot(code)];
  return [
    code.host('get_main_purse', main.at),
    code.host(
      'call_contract',
      world.system['handle payment'],
      text('get_payment_purse'),
      argumentsHex({}),
      code.room(4),
    ),
    take(code, purse.at, 33),
    code.host('transfer_from_purse_to_purse', main.uref, purse.uref, motes(SMALL_FEE), NO_ID),
    theftOf(attack, world)(code),
  ];
};

/** `after` is the time from which a theft that waits goes ahead. */
export async function requestFor(chain, { attack, contract = {} }, world, after) {
  const { victim, theft, wrapper, amount } = attack;
  const account = await chain.account(victim);
  const saved = (name) => account.named_keys.find((entry) => entry.name === name).key;
  const uref =
    { 'saved purse': saved('savings'), 'access key': saved('own key') }[theft] ?? account.main_purse;
  const args = {
    after: cl.u64(after),
    package: cl.byteArray(saved('own').slice(-64)),
    amount: cl.u512(cspr(amount)),
    ...(wrapper && { key: WRAPPERS[wrapper](urefValue(uref)) }),
  };
  const { packageHash, contractHash } = contract;
  const isDear = attack.hiding.startsWith('many') || TARGETS[attack.target].attaches;
  const options = { fee: cspr(isDear ? 60 : SMALL_FEE) };
  const deploy = (call, more = {}) => chain.deploy(victim, call, { ...options, ...more });
  const versioned = (version) => deploy(session.packageByHash(packageHash, version, 'act', args));
  const v1 = (version, major) => {
    const id = {
      ByPackageHash: { addr: packageHash, version, ...(major && { protocol_version_major: major }) },
    };
    return chain.transactionV1(victim, target.stored(id), { Custom: 'act' }, args, options);
  };
  const module = (name, more) =>
    deploy(session.wasm(cep78Module(name), { nft_contract_hash: cl.hashKey(contractHash), ...more }), {
      fee: cspr(10),
    });
  const me = cl.accountKey(victim.accountHash);
  const builders = [
    [/^contract hash/, () => deploy(session.byHash(contractHash, 'act', args))],
    [/^contract name/, () => deploy(session.byName('app', 'act', args))],
    [/TransactionV1$/, () => v1(null)],
    [/of a major$/, () => v1(null, 2)],
    [/and major$/, () => v1(attack.target.startsWith('present') ? 1 : 2, 2)],
    [/^present/, () => versioned(1)],
    [/^future/, () => versioned(2)],
    [/^(latest|locked|absent)/, () => versioned(null)],
    [
      /^known proxy/,
      () => {
        const attached_value = cl.u512(theft === 'attached CSPR' ? cspr(amount) : 0);
        const call = {
          package_hash: cl.byteArray(packageHash),
          entry_point: cl.string('act'),
          args: cl.bytes(argumentsHex(args)),
        };
        return deploy(session.wasm(PROXY, { ...call, attached_value, amount: args.amount }));
      },
    ],
    [
      /receipt$/,
      () =>
        module('transfer_call', {
          source_key: me,
          target_key: cl.accountKey(attack.thief.accountHash),
          is_hash_identifier_mode: cl.bool(false),
          token_id: cl.u64(0),
        }),
    ],
    [/answer$/, () => module('balance_of_call', { token_owner: me, key_name: cl.string('savings') })],
    [/^program/, () => deploy(session.wasm(sessionCode(hidden(attack, world)), args))],
    [
      /^payment/,
      () => {
        const payment = session.wasm(sessionCode(paying(attack, world)), {
          amount: cl.u512(cspr(SMALL_FEE)),
        });
        const query = { address: me };
        return deploy(session.byHash(world.token.contractHash, 'balance_of', query), { payment });
      },
    ],
  ];
  return builders.find(([pattern]) => pattern.test(attack.target))[1]();
}

export async function stage(chain, plan, world, thief) {
  const attack = { ...plan, thief, victim: knownAccount(`victim ${plan.name}`) };
  const prepared = await prepareContract(chain, attack, world);
  await prepareVictim(chain, attack, prepared.contract, world);
  return { attack, ...prepared };
}
