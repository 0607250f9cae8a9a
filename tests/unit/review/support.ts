import { accountHashOf } from '../../../src/casper/keys.ts';
import { readTransaction } from '../../../src/casper/read-transaction.ts';
import { readTypedData } from '../../../src/casper/typed-data/index.ts';
import { review } from '../../../src/review/index.ts';
import { siteDomain } from '../../../src/text/site-domain.ts';
import { cl, deploy, NOW, PAYER, session, transactionV1 } from '../../support/requests.ts';

export const TOKEN = 'c7'.repeat(32);
export const PACKAGE = 'c8'.repeat(32);
export const BOB = `01${'b0'.repeat(32)}`;
export const CAROL = `02${'ca'.repeat(33)}`;
export const BOB_HASH = accountHashOf(BOB);
export const PAYER_HASH = accountHashOf(PAYER);
export const CSPR = 1_000_000_000n;
export const MAX = 2n ** 256n - 1n;

export const alice = cl.accountKey('aa'.repeat(32));
export const bob = cl.accountKey('bb'.repeat(32));
export const exchange = cl.hashKey('dd'.repeat(32));

export const asRequest = (json) => ({ kind: 'transaction', transaction: readTransaction(json) });
export const reviewOf = (json, context = {}) => review(asRequest(json), { now: NOW, ...context });
export const reviewMessage = (text, context = {}) =>
  review(
    { kind: 'message', text },
    { now: NOW, originDomain: context.origin && siteDomain(context.origin), ...context },
  );
export const reviewTyped = (typedData, context = {}) =>
  review({ kind: 'typed-data', typedData: readTypedData({ typedData }) }, { now: NOW, ...context });

export const tokenCall = (entryPoint, args, options) =>
  deploy(session.byHash(TOKEN, entryPoint, args), options);
export const nativeCall = (entryPoint, args, options) => transactionV1('Native', entryPoint, args, options);
export const transfer = (args = {}, options = {}) =>
  deploy(
    session.transfer({
      amount: cl.u512(250n * CSPR),
      target: cl.publicKey(BOB),
      id: cl.none('U64'),
      ...args,
    }),
    options,
  );

export const riskIds = ({ risks }) => risks.map(({ id }) => id);
export const field = ({ fields }, label) => fields.find((each) => each.label === label);
export const fieldValue = (reviewed, label) => field(reviewed, label)?.value;
export const callFields = ({ fields }, section = 'call') =>
  Object.fromEntries(
    fields.filter((each) => each.section === section).map(({ label, value }) => [label, value]),
  );

export const found = (value) => ({ status: 'found', value, source: 'node.example' });
export const facts = (members) => ({
  node: found({ apiVersion: '2.0.0' }),
  items: {},
  accounts: {},
  tampered: [],
  ...members,
});
export const KELP = found({ name: 'Kelp', symbol: 'KELP', decimals: 6, totalSupply: '1000000000000' });

/** Typed data from a type string of one struct. */
export function typed(typeString, message, domain = {}) {
  const [, primaryType, members] = /^(\w+)\((.*)\)$/.exec(typeString);
  const declared = members
    .split(',')
    .map((member) => ({ type: member.split(' ')[0], name: member.split(' ')[1] }));
  return {
    domain: {
      name: 'Kelp',
      version: '1',
      chain_name: 'casper:casper',
      contract_package_hash: PACKAGE,
      ...domain,
    },
    types: { [primaryType]: declared },
    primaryType,
    message,
  };
}

export const PERMIT = 'Permit(address owner,address spender,uint256 value,uint256 nonce,uint256 deadline)';
export const permit = (members = {}, typeString = PERMIT, domain = {}) =>
  typed(
    typeString,
    {
      owner: `00${PAYER_HASH}`,
      spender: `01${'dd'.repeat(32)}`,
      value: '1000',
      nonce: 0,
      deadline: NOW / 1000 + 60,
      ...members,
    },
    domain,
  );
