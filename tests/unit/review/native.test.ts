import { describe, expect, test } from 'vitest';
import { KNOWN_CHAINS } from '../../../src/casper/chains.ts';
import { readTransaction } from '../../../src/casper/read-transaction.ts';
import { paysTo } from '../../../src/review/index.ts';
import { cl, deploy, le, PAYER, session } from '../../support/requests.ts';
import {
  alice,
  BOB,
  BOB_HASH,
  bob,
  CAROL,
  CSPR,
  callFields,
  exchange,
  nativeCall,
  reviewOf,
  riskIds,
  TOKEN,
  transfer,
} from './support.ts';

const { auctionContract, associatedKeysContract } = KNOWN_CHAINS.get('casper');
const amount = cl.u512(500n * CSPR);
const validator = cl.publicKey(BOB);
const stake = { delegator: cl.publicKey(PAYER), validator, amount };
const HASH = 'ab'.repeat(32);

describe('transfers', () => {
  test.each([
    [cl.publicKey(BOB), BOB, '01b0…b0b0'],
    [cl.byteArray(HASH), HASH, 'account abab…abab'],
    [cl.accountKey(HASH), `account-hash-${HASH}`, 'account abab…abab'],
    [cl.uref(HASH), `uref-${HASH}-007`, 'purse abab…abab'],
  ])('to a $cl_type', (target, Recipient, words) => {
    const review = reviewOf(transfer({ target }));
    expect(review.headline).toBe(`Send 250 CSPR to ${words}`);
    expect(callFields(review)).toEqual({ Type: 'Transfer', Recipient, Amount: '250 CSPR' });
    expect(review.risks).toEqual([]);
  });

  test('an id of 0 is shown, and a source purse is named', () => {
    const review = reviewOf(transfer({ id: cl.some(cl.u64(0)), source: cl.uref(HASH) }));
    expect(callFields(review)['Transfer ID']).toBe('0');
    expect(review.headline).toBe('Send 250 CSPR from purse abab…abab to 01b0…b0b0');
  });

  test('a contract is no recipient, and is shown all the same', () => {
    const review = reviewOf(transfer({ target: exchange }));
    expect(review.headline).toBe('Make a “Transfer” call with missing or mistyped details');
    expect(review.fields[1]).toMatchObject({
      label: 'Recipient',
      value: `hash-${'dd'.repeat(32)}`,
      risks: ['missing-argument'],
    });
  });

  test('burning', () => {
    expect(reviewOf(nativeCall('Burn', { amount })).headline).toBe('Destroy 500 CSPR');
  });

  test.each([
    [cl.publicKey(BOB), true],
    [cl.byteArray(BOB_HASH), true],
    [cl.accountKey(BOB_HASH), true],
    [cl.hashKey(BOB_HASH), false],
    [cl.uref(BOB_HASH), false],
    [cl.publicKey(CAROL), false],
  ])('paysTo, case %#', (target, expected) => {
    expect(paysTo(readTransaction(transfer({ target })), BOB.toUpperCase())).toBe(expected);
  });

  test('paysTo has no answer for other calls, and says no to what is not a key', () => {
    expect(paysTo(readTransaction(nativeCall('Delegate', stake)), BOB)).toBeUndefined();
    expect(paysTo(readTransaction(transfer()), 'not hex')).toBe(false);
  });
});

describe('staking', () => {
  const any = (...items) => cl.raw({ List: 'Any' }, le(items.length, 4) + items.join(''));
  describe.each([
    ['Delegate', 'delegate', stake, 'Delegate 500 CSPR to validator 01b0…b0b0'],
    [
      'Delegate',
      'delegate',
      { ...stake, delegator: cl.publicKey(CAROL) },
      'Delegate 500 CSPR to validator 01b0…b0b0 on behalf of 02ca…caca',
    ],
    ['Undelegate', 'undelegate', stake, 'Undelegate 500 CSPR from validator 01b0…b0b0'],
    [
      'Redelegate',
      'redelegate',
      { ...stake, new_validator: cl.publicKey(CAROL) },
      'Redelegate 500 CSPR from validator 01b0…b0b0 to 02ca…caca',
    ],
    [
      'AddBid',
      'add_bid',
      { public_key: validator, amount, delegation_rate: cl.u8(5) },
      'Add 500 CSPR to the bid of validator 01b0…b0b0, at 5% commission',
    ],
    [
      'WithdrawBid',
      'withdraw_bid',
      { public_key: validator, amount },
      'Withdraw 500 CSPR from the bid of validator 01b0…b0b0',
    ],
    ['ActivateBid', 'activate_bid', { validator }, 'Activate the bid of validator 01b0…b0b0'],
    [
      'ChangeBidPublicKey',
      'change_bid_public_key',
      { public_key: validator, new_public_key: cl.publicKey(CAROL) },
      'Hand the whole bid of validator 01b0…b0b0 over to 02ca…caca',
    ],
    [
      'AddReservations',
      'add_reservations',
      { reservations: any(`00${CAROL}${BOB}03`) },
      'Reserve a place for 02ca…caca, at 3% commission',
    ],
    [
      'CancelReservations',
      'cancel_reservations',
      { validator, delegators: any(`00${CAROL}`, `01${HASH}`) },
      'Cancel 2 places reserved with validator 01b0…b0b0',
    ],
  ])('%s', (name, entryPoint, args, headline) => {
    test('natively and through the auction contract', () => {
      const reviews = [nativeCall(name, args), deploy(session.byHash(auctionContract, entryPoint, args))].map(
        (json) => reviewOf(json),
      );
      expect(reviews.map((review) => review.headline)).toEqual([headline, headline]);
      expect(reviews.map((review) => callFields(review).Type)).toEqual([name, 'Contract call']);
      expect(reviews.flatMap(riskIds).filter((id) => id !== 'bid-handover')).toEqual([]);
    });

    test('stays generic on another contract, another chain, a package or a name', () => {
      const requests = [
        deploy(session.byHash(TOKEN, entryPoint, args)),
        deploy(session.byHash(auctionContract, entryPoint, args), { chain: 'casper-test' }),
        deploy(session.packageByHash(auctionContract, null, entryPoint, args)),
        deploy(session.byName('auction', entryPoint, args)),
        deploy(session.byHash(auctionContract, name, args)),
      ];
      for (const review of requests.map((json) => reviewOf(json))) {
        expect(review.headline).toMatch(/^Call “\w+” on /);
        expect(JSON.stringify(callFields(review))).not.toContain('CSPR');
      }
    });
  });

  test('each reserved delegator is shown, with its rate', () => {
    const review = reviewOf(
      nativeCall('AddReservations', { reservations: any(`00${CAROL}${BOB}03`, `01${HASH}${BOB}00`) }),
    );
    expect(review.headline).toBe('Reserve 2 places for delegators with validator 01b0…b0b0');
    expect(review.fields.slice(1, 6).map(({ value }) => value)).toEqual([BOB, CAROL, '3%', HASH, '0%']);
    expect(riskIds(reviewOf(nativeCall('AddReservations', { reservations: any('00') })))).toEqual([
      'missing-argument',
    ]);
  });

  test('a user’s network brings its own auction contract', () => {
    const networks = [{ chainName: 'local', label: 'Local', auctionContract: TOKEN }];
    const review = reviewOf(deploy(session.byHash(TOKEN, 'delegate', stake), { chain: 'local' }), {
      networks,
    });
    expect(review.headline).toBe('Delegate 500 CSPR to validator 01b0…b0b0');
  });

  test('delegation limits are shown', () => {
    const args = {
      public_key: validator,
      amount,
      delegation_rate: cl.u8(5),
      minimum_delegation_amount: cl.u64(600n * CSPR),
    };
    expect(callFields(reviewOf(nativeCall('AddBid', args)))['Smallest delegation']).toBe('600 CSPR');
  });
});

describe('associated keys', () => {
  const thresholds = { deployment_threshold: cl.u8(2), key_management_threshold: cl.u8(4) };
  const labelled = (review) =>
    review.fields
      .filter(({ section }) => section === 'call')
      .slice(3)
      .map(({ label, value }) => `${label}: ${value.slice(-4)}`);

  test.each([
    ['two lists', { keys: cl.list('Key', [alice, bob]), weights: cl.bytes('0103') }],
    [
      'a map',
      {
        keys: cl.map('Key', 'U8', [
          [alice, cl.u8(1)],
          [bob, cl.u8(3)],
        ]),
      },
    ],
    [
      'pairs',
      {
        keys: cl.raw(
          { List: { Tuple2: [{ ByteArray: 32 }, 'U8'] } },
          `02000000${'aa'.repeat(32)}01${'bb'.repeat(32)}03`,
        ),
      },
    ],
  ])('every key, weight and threshold is given, from %s', (_, keys) => {
    const review = reviewOf(
      deploy(session.byHash(associatedKeysContract, 'set_associated_keys', { ...keys, ...thresholds })),
    );
    expect(review.headline).toBe('Change which keys control the account');
    expect(labelled(review)).toEqual([
      'Key: aaaa',
      'Weight: 1',
      'Key: bbbb',
      'Weight: 3',
      'Deployment threshold: 2',
      'Key management threshold: 4',
    ]);
  });

  test('weights that do not pair off are not guessed', () => {
    const args = { keys: cl.list('Key', [alice, bob]), weights: cl.bytes('01') };
    expect(
      labelled(reviewOf(deploy(session.byHash(associatedKeysContract, 'set_associated_keys', args)))),
    ).toEqual(['Key: aaaa', 'Key: bbbb']);
  });

  test('on another contract the headline is generic, and the danger stays', () => {
    const review = reviewOf(deploy(session.byHash(TOKEN, 'set_associated_keys')));
    expect(review.headline).toBe('Call “set_associated_keys” on contract c7c7…c7c7');
    expect(riskIds(review)).toEqual(['account-takeover']);
  });
});

test('a validator that is an own account is called that, and nothing else', () => {
  const ownAccounts = [{ publicKey: BOB, accountHash: BOB_HASH, name: 'Node' }];
  expect(reviewOf(nativeCall('ActivateBid', { validator }), { ownAccounts }).headline).toBe(
    'Activate the bid of your account “Node”',
  );
});
