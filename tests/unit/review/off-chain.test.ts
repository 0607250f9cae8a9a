import { describe, expect, test } from 'vitest';
import { refusalOf } from '../../support/refusal.ts';
import { hashHex, NOW, PAYER } from '../../support/requests.ts';
import {
  BOB,
  callFields,
  facts,
  field,
  fieldValue,
  KELP,
  MAX,
  PACKAGE,
  PAYER_HASH,
  PERMIT,
  permit,
  reviewMessage,
  reviewTyped,
  riskIds,
  typed,
} from './support.ts';

describe('messages', () => {
  test('the text is whole, with hidden characters spelt out, and the hash is of the signed bytes', () => {
    const review = reviewMessage('one\ntwo\u202E', { signer: PAYER });
    expect(review).toMatchObject({
      format: 'Message',
      headline: 'Sign a message',
      hash: hashHex(Buffer.from('Casper Message:\none\ntwo\u202E').toString('hex')),
    });
    expect(field(review, 'Message')).toMatchObject({ value: 'one\ntwo⟨U+202E⟩', display: 'prose' });
    expect(fieldValue(review, 'Signing account')).toBe(PAYER);
  });

  test.each([
    ['a\uD800', 'malformed'],
    ['é'.repeat(2 ** 19 + 1), 'too-large'],
  ])('text with no one form in bytes, or over a megabyte of them, is refused: case %#', (text, code) => {
    expect(refusalOf(() => reviewMessage(text)).code).toBe(code);
  });

  const wants = (site) => `${site} wants you to sign in with your Casper account:\n${PAYER}\n\n`;

  test.each([
    [wants('app.example'), false],
    [wants('https://APP.example'), false],
    [`${wants('app.example')}URI: https://api.app.example/login`, false],
    [wants('Harbour Games'), false],
    ['Sign in to app.example.', false],
    ['Sign in at 10.30 today', false],
    ['I like bank.example\nURI: https://bank.example', false],
    [wants('bank.example'), true],
    [wants('app.example.bank.example'), true],
    [wants('sub.app.example'), true],
    [wants('app.example:8443'), true],
    [wants('app.example@bank.example'), true],
    [wants('аpp.example'), true],
    [`Welcome!\r\n${wants('bank.example')}`, true],
    [wants('app.example') + wants('bank.example'), true],
    [wants('bank.example').replace('sign in', 'sign\u200B\u00A0 in'), true],
    [`${wants('Harbour Games')}URI: https://bank.example`, true],
    [`${wants('app.example')}URI: https://bank.example`, true],
    ['Log in to bank.example.\nNonce: 1', true],
    ['Sign-in with Casper\nDomain: bank.example', true],
  ])('asked by app.example, %j is a foreign sign-in: %s', (text, isForeign) => {
    expect(riskIds(reviewMessage(text, { origin: 'https://app.example' })).includes('foreign-sign-in')).toBe(
      isForeign,
    );
  });

  test('a sign-in names its site in punycode, and with no origin there is nothing to compare', () => {
    expect(reviewMessage(wants('аpp.example'))).toMatchObject({
      headline: 'Sign in to xn--pp-6kc.example',
      risks: [],
    });
  });
});

describe('typed data', () => {
  const payment = (name, members = {}) =>
    typed(
      `${name}(address from,address to,uint256 value,uint256 validAfter,uint256 validBefore,bytes32 nonce)`,
      {
        from: `00${PAYER_HASH}`,
        to: `00${'bb'.repeat(32)}`,
        value: 250_000,
        validAfter: 0,
        validBefore: NOW / 1000 + 60,
        nonce: '11'.repeat(32),
        ...members,
      },
    );
  const cancel = typed('CancelAuthorization(address authorizer,bytes32 nonce)', {
    authorizer: `00${'aa'.repeat(32)}`,
    nonce: '11'.repeat(32),
  });

  test.each([
    [permit(), 'let contract dddd…dddd spend up to 1,000 base units'],
    [payment('TransferWithAuthorization'), 'allow one payment of 250,000 base units to account bbbb…bbbb'],
    [payment('ReceiveWithAuthorization'), 'allow one payment of 250,000 base units to account bbbb…bbbb'],
    [cancel, 'cancel a payment authorised by account aaaa…aaaa'],
  ])('$primaryType', (data, action) => {
    expect(reviewTyped(data)).toMatchObject({
      format: 'TypedData',
      headline: `Ask contract c8c8…c8c8 to ${action}`,
      risks: [],
    });
  });

  describe('casper-eip-712’s own types, and Permit2', () => {
    const struct = (members) => typed(`T(${members})`).types.T;
    const nested = (typeString, message, types) => {
      const data = typed(typeString, message);
      return { ...data, types: { ...data.types, ...types } };
    };
    const [owner, spender, token] = [`00${PAYER_HASH}`, `01${'dd'.repeat(32)}`, `01${'e1'.repeat(32)}`];
    const deadline = NOW / 1000 + 60;
    const WINDOW = 'uint64 valid_after,uint64 valid_before,bytes32 nonce';
    const window = { from: PAYER_HASH, valid_after: 0, valid_before: deadline, nonce: '11'.repeat(32) };
    const entry = (value) => ({ to: 'bb'.repeat(32), value });
    const details = (amount) => ({ token, amount: String(amount), expiration: deadline, nonce: 0 });
    const PermitDetails = struct('address token,uint160 amount,uint48 expiration,uint48 nonce');
    const TokenPermissions = struct('address token,uint256 amount');
    const once = { permitted: { token, amount: 5 }, spender, nonce: 0, deadline };
    const ONCE = 'TokenPermissions permitted,address spender,uint256 nonce,uint256 deadline';
    const ASK = 'Ask contract c8c8…c8c8 to';

    test.each([
      [
        typed(`TransferAuthorization(bytes32 from,bytes32 to,uint256 value,${WINDOW})`, {
          ...window,
          ...entry(5),
        }),
        `${ASK} allow one payment of 5 base units to account bbbb…bbbb`,
        'Valid until',
      ],
      [
        nested(
          `BatchTransferAuthorization(bytes32 from,BatchEntry[] transfers,${WINDOW})`,
          { ...window, transfers: [entry(5), entry(6)] },
          { BatchEntry: struct('bytes32 to,uint256 value') },
        ),
        `${ASK} allow 2 payments of 11 base units in all`,
        'Valid until',
      ],
      [
        typed('Approval(address owner,address spender,uint256 value)', { owner, spender, value: 5 }),
        `${ASK} let contract dddd…dddd spend up to 5 base units`,
      ],
      [
        typed('Transfer(address from,address to,uint256 value)', { from: owner, to: spender, value: 5 }),
        `${ASK} allow a payment of 5 base units to contract dddd…dddd`,
      ],
      [
        nested(
          'PermitSingle(PermitDetails details,address spender,uint256 sigDeadline)',
          { details: details(2n ** 160n - 1n), spender, sigDeadline: deadline },
          { PermitDetails },
        ),
        'Let contract dddd…dddd spend an unlimited amount of token e1e1…e1e1',
        'Lasts until',
        'unlimited-allowance',
      ],
      [
        nested(
          'PermitBatch(PermitDetails[] details,address spender,uint256 sigDeadline)',
          {
            details: [details(1), { ...details(2n ** 159n), token: `01${'e2'.repeat(32)}` }],
            spender,
            sigDeadline: deadline,
          },
          { PermitDetails },
        ),
        'Let contract dddd…dddd spend 2 different tokens',
        'Deadline',
        'unlimited-allowance',
      ],
      [
        nested(`PermitTransferFrom(${ONCE})`, once, { TokenPermissions }),
        'Let contract dddd…dddd take up to 5 base units of e1e1…e1e1, once',
        'Deadline',
      ],
      [
        nested(
          `PermitWitnessTransferFrom(${ONCE},Order witness)`,
          { ...once, witness: { id: 1 } },
          { TokenPermissions, Order: struct('uint8 id') },
        ),
        'Let contract dddd…dddd take up to 5 base units of e1e1…e1e1, once',
        'Deadline',
      ],
    ])('$primaryType', (data, headline, timeLabel, risk) => {
      const review = reviewTyped(data, { signer: PAYER });
      expect([review.headline, riskIds(review)]).toEqual([headline, risk ? [risk] : []]);
      if (timeLabel) expect(fieldValue(review, timeLabel)).toBe('2026-01-15T12:01:00.000Z');
    });

    test('Permit2’s amount never takes the unit of the contract in its domain', () => {
      const data = nested(`PermitTransferFrom(${ONCE})`, once, { TokenPermissions });
      expect(fieldValue(reviewTyped(data, { facts: facts({ token: KELP }) }), 'Spending limit')).toBe(
        '5 base units',
      );
    });
  });

  test('the domain and every member are shown, as the values that are hashed', () => {
    const review = reviewTyped(permit({ value: '0x10', unhashed: 'free gift' }));
    expect(callFields(review, 'domain')).toEqual({
      Name: 'Kelp',
      Version: '1',
      Chain: 'casper:casper',
      'Contract Package': PACKAGE,
    });
    expect(review.arguments.map(({ name }) => name)).toEqual([
      'owner',
      'spender',
      'value',
      'nonce',
      'deadline',
    ]);
    expect(review.arguments[2]).toEqual({ name: 'value', type: 'uint256', value: '16', isWorded: true });
    expect(review.network.label).toBe('Mainnet');
    expect(JSON.stringify(review)).not.toContain('free gift');
  });

  test('facts give the unit', () => {
    expect(reviewTyped(permit(), { facts: facts({ token: KELP }) }).headline).toBe(
      'Let contract dddd…dddd spend up to 0.001 KELP',
    );
  });

  test.each([
    [NOW / 1000 + 60, '2026-01-15T12:01:00.000Z'],
    [NOW, '2026-01-15T12:00:00.000Z, or never'],
    [2n ** 64n - 1n, 'Never'],
    [MAX, 'Never'],
  ])('a deadline of %s is %s', (deadline, shown) => {
    const review = reviewTyped(permit({ deadline: String(deadline) }));
    expect([fieldValue(review, 'Deadline'), review.risks]).toEqual([shown, []]);
  });

  test.each([
    [permit({ value: String(MAX) }), {}, 'unlimited-allowance'],
    [permit({ value: String(MAX), spender: 'dd'.repeat(20) }), {}, 'unlimited-allowance'],
    [permit({ spender: `00${'bb'.repeat(32)}` }), {}, 'spender-is-account'],
    [permit({ deadline: NOW / 1000 - 60 }), {}, 'expired'],
    [payment('TransferWithAuthorization', { validAfter: NOW / 1000 + 30 }), {}, 'future-dated'],
    [payment('TransferWithAuthorization', { to: `01${PACKAGE}` }), {}, 'token-to-contract'],
    [permit(), { signer: BOB }, 'other-account'],
    [permit({}, PERMIT, { chain_name: 'casper-test' }), { selectedChain: 'casper' }, 'network-mismatch'],
    [permit({}, PERMIT, { name: 'Kelp\u200B' }), {}, 'hidden-characters'],
  ])('risk case %#', (data, context, id) => {
    expect(riskIds(reviewTyped(data, context))).toEqual([id]);
  });

  test.each([
    [PERMIT.replace(')', ',string memo)'), { value: String(MAX), memo: '' }],
    [PERMIT.replace('value', 'amount'), { amount: String(MAX) }],
    [PERMIT.replace('uint256 deadline', 'uint64 deadline'), { value: String(MAX) }],
    [PERMIT.replace('uint256 value', 'bool allowed'), { allowed: true }],
    [PERMIT.replace('Permit', 'Login'), { value: String(MAX) }],
  ])('%s is no permit, and keeps its danger', (typeString, members) => {
    const review = reviewTyped(permit(members, typeString));
    expect(review.headline).toMatch(/^Sign “\w+” data for contract c8c8…c8c8$/);
    expect(riskIds(review)).toEqual(['unlimited-allowance']);
  });
});
