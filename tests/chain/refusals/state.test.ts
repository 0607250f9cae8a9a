// `would-be-refused` against what is and is not on the chain.
import { describe, expect, test } from 'vitest';
import { cl, session } from '../../support/requests.ts';
import { cspr, newAccount, signed } from '../support/accounts.ts';
import { Chain } from '../support/chain.ts';
import { disableVersion, does, installContract, requireCosigner, runCode } from '../support/contracts.ts';
import { transferArgs, transferSession } from '../support/native.ts';
import { field, screenOf } from '../support/screen.ts';
import { asUser, newUser } from '../support/user.ts';
import { expectAgreement } from './verdict.ts';

const chain = await Chain.connect();
const owner = await newUser(chain);
const contract = { name: 'shop', entryPoints: { buy: { takes: { count: 'U8' } } } };
const old = await installContract(chain, owner, contract);
const { contractHash, packageHash } = await installContract(chain, owner, {
  ...contract,
  packageHash: old.packageHash,
});
await disableVersion(chain, owner, old);

const NOWHERE = 'ab'.repeat(32);
/** The screen does not tell a missing package, which costs nothing, from a missing version, which does. */
const HEDGED = /would not run this/;
const args = { count: cl.u8(1) };
const byHash = (hash, name = 'buy', given = args) => owner.deploy(session.byHash(hash, name, given));
const byPackage = (hash, version, name = 'buy') =>
  owner.deploy(session.packageByHash(hash, version, name, args));
const byVersion = (version, name = 'buy') =>
  owner.stored({ ByPackageHash: { addr: packageHash, version, protocol_version_major: 2 } }, name, args);

// biome-ignore format: a table
const CONTRACTS = [
  ['a contract', () => byHash(contractHash), 'runs'],
  ['its name', () => owner.deploy(session.byName('shop', 'buy', args)), 'runs'],
  ['its package', () => byPackage(packageHash, null), 'runs'],
  ['its version', () => byPackage(packageHash, 2), 'runs'],
  ['its major and version', () => byVersion(2), 'runs'],
  ['an argument of another type, which no node checks', () => byHash(contractHash, 'buy', { count: cl.string('one') }), 'runs'],
  ['no such contract', () => byHash(NOWHERE), 'NoSuchContractAtHash', /contract/],
  ['no such contract, in a V1', () => owner.stored({ ByHash: NOWHERE }, 'buy', args), 'NoSuchContractAtHash', /contract/],
  ['no such package', () => byPackage(NOWHERE, null), 'NoSuchPackageAtHash', /package/, HEDGED],
  ['a package given as a contract', () => byHash(packageHash), 'NoSuchContractAtHash', /package/],
  ['a contract given as a package', () => byPackage(contractHash, null), 'NoSuchPackageAtHash', /contract/, HEDGED],
  ['no such entry point', () => byHash(contractHash, 'Buy'), 'NoSuchEntryPoint', /entry point “Buy”/],
  ['no such entry point in a package', () => byPackage(packageHash, null, 'Buy'), 'fails', /entry point/],
  ['no such entry point in a major and version', () => byVersion(2, 'Buy'), 'NoSuchEntryPoint', /entry point/],
  ['no such name', () => owner.deploy(session.byName('shpo', 'buy', args)), 'fails', /shpo/],
  ['a disabled contract', () => byHash(old.contractHash), 'fails', /disabled/],
  ['a disabled version', () => byPackage(packageHash, 1), 'fails', /version|disabled/],
  ['no such version', () => byPackage(packageHash, 9), 'fails', /version/],
  ['a disabled major and version', () => byVersion(1), 'DisabledEntityAtVersion', /version|disabled/],
  ['no such major and version', () => byVersion(9), 'MissingEntityAtVersion', /version/],
];

describe.concurrent('what is called', () => {
  test.each(CONTRACTS)('%s', (_, build, ...expected) => expectAgreement(chain, build(), owner, expected));
});

describe.concurrent('who pays and signs', () => {
  const transferBy = (user) => user.deploy(transferSession(newAccount(), cspr(2.5)));

  test('an account that the chain has not seen', async () => {
    const user = await asUser(chain, newAccount());
    await expectAgreement(chain, transferBy(user), user, ['NoSuchAddressableEntity', /not on this network/]);
  });

  test('an account with under 2.5 CSPR', async () => {
    const user = await newUser(chain, 5);
    await chain.run(transferBy(user), user);
    await expectAgreement(chain, transferBy(user), user, ['InsufficientBalance', /must hold 2.5 CSPR/]);
  });

  test('a payer given as an account hash', async () => {
    const user = await newUser(chain);
    const initiator = { AccountHash: `account-hash-${user.accountHash}` };
    const request = () => user.native('Transfer', transferArgs(newAccount(), cspr(5)), { initiator });
    await expectAgreement(chain, request(), user, ['runs']);
    await expectAgreement(chain, request(), newAccount(), ['InvalidAssociatedKeys', /not one of/]);
  });

  test('a stranger, alone and beside the owner, and once associated', async () => {
    const [user, stranger] = [await newUser(chain), newAccount('secp256k1')];
    await expectAgreement(chain, transferBy(user), stranger, ['InvalidAssociatedKeys', /not one of/]);
    await expectAgreement(chain, signed(transferBy(user), user), stranger, ['runs']);
    await runCode(chain, user, (code) => [does.addKey(code, stranger, 1)]);
    await expectAgreement(chain, transferBy(user), stranger, ['runs']);
  });

  test('too little weight is a row, since the others have yet to sign', async () => {
    const [user, cosigner] = [await newUser(chain), newAccount()];
    await requireCosigner(chain, user, cosigner);
    const request = transferBy(user);
    expect(field(await screenOf(chain, request, user), 'Key weight')).toContain('1 of 2');
    expect(await chain.refusalOf(signed(request, user))).toContain('InsufficientSignatureWeight');
    await expectAgreement(chain, signed(request, user), cosigner, ['runs']);
  });
});
