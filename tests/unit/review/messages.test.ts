import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { NOW, PAYER } from '../../support/requests.ts';
import { BOB, BOB_HASH, PAYER_HASH, reviewMessage, riskIds } from './support.ts';

const wants = (site, account = PAYER) =>
  `${site} wants you to sign in with your Casper account:\n${account}\n\n`;

describe('a sign-in', () => {
  test.each([
    ['Reef.example', 'beta.reef.example', false],
    ['reef.example', 'www.reef.example', false],
    ['www.reef.example', 'reef.example', false],
    ['app.reef.co.uk', 'eu.app.reef.co.uk', false],
    ['reef.github.io', 'docs.reef.github.io', false],
    ['localhost', 'app.localhost', false],
    ['reef.example', 'notreef.example', true],
    ['reef.example', 'reef.example.evil.example', true],
    ['pay.reef.example', 'blog.reef.example', true],
    ['reef.example:8443', 'beta.reef.example', true],
    ['co.uk', 'evil.co.uk', true],
    ['github.io', 'evil.github.io', true],
    ['www.github.io', 'evil.github.io', true],
    ['reef.vercel.app', 'evil.vercel.app', true],
    ['amazonaws.com', 'evil.s3.amazonaws.com', true],
    ['reef.s3.amazonaws.com', 's3.amazonaws.com', true],
    ['neocities.org', 'evil.neocities.org', true],
  ])('to %s, asked by %s, is foreign in either wording: %s', (named, asking, isForeign) => {
    const wordings = named.includes(':') ? [wants(named)] : [wants(named), `Log in to ${named}`];
    for (const text of wordings)
      expect(riskIds(reviewMessage(text, { origin: `https://${asking}` }))).toEqual(
        isForeign ? ['foreign-sign-in'] : [],
      );
  });

  test.each([
    'Sign into HOST',
    'Signing in to HOST',
    'Logging in at HOST',
    'Log on to HOST',
    'Sign in to: HOST',
    'Sign this message to authenticate with HOST\nNonce: 12',
    'Sign this message to authenticate.\nDomain: HOST',
    'Login\n- Domain: HOST',
    'Login | Domain: HOST | Nonce: 1',
    '{"domain":"HOST","statement":"Sign in","nonce":"1"}',
    '{\n  "domain": "HOST",\n  "statement": "Sign in"\n}',
    '{"statement":"Sign in to HOST","email":"ann@mail.example"}',
    '{"message":"HOST wants you to sign in with your Casper account"}',
    'HOST/app wants you to sign in with your Casper account',
    'Sign in to HOST:1766000000000',
    'Sign in to HOST|| id=1',
    'Sign in to HOST,nonce=1',
    'Sign in to HOST’s dashboard',
    'Sign in to HOST。',
    'Sign in to **HOST**',
    'Sign in to `HOST`',
    'Sign in to [HOST]',
    'Sign in to «HOST»',
  ])('worded %j is foreign only when it names another site', (wording) => {
    const naming = (host) => reviewMessage(wording.replace('HOST', host), { origin: 'https://reef.example' });
    expect(naming('reef.example')).toMatchObject({ headline: 'Sign in to reef.example', risks: [] });
    expect(riskIds(naming('bank.example'))).toEqual(['foreign-sign-in']);
  });

  test.each([
    'Sign in with CSPR.click',
    'Authenticate with ann@mail.example',
    'Log in to manage your name\nDomain: ann.cspr',
    'Please sign in to continue.Nonce:1234',
    String.raw`{"text":"Sign in to Reef.\nNonce: 12"}`,
    'Login at 2026-12-21T08:10:00.000Z',
    'Log in\nSub-domain: ann.example',
  ])('worded %j names no site', (text) =>
    expect(reviewMessage(text, { origin: 'https://reef.example' })).toMatchObject({
      headline: 'Sign a message',
      risks: [],
    }),
  );

  const at = (seconds) => new Date(NOW + seconds * 1000).toISOString();

  test.each([
    [`${wants('Reef', PAYER.toUpperCase())}Issued At: ${at(-60)}\nExpiration Time: ${at(60)}`, []],
    [wants('Reef', `account-hash-${PAYER_HASH}`), []],
    [`${wants('Reef')}Referred by ${BOB}`, []],
    [`Account: ${BOB}\nExpires: ${at(-60)}`, []],
    [`${wants('Reef')}Expiration Time: 2026-13-45T00:00:00Z`, []],
    [`${wants('Reef')}Expiration Time: 2026-01-15T08:00:00-05:00`, []],
    [`${wants('Reef')}Expiration Time: 2026-01-15T13:00:00+02:00`, ['expired']],
    [`${wants('Reef')}Not Before: ${at(60)}`, ['future-dated']],
    [
      `${wants('Reef', BOB)}Expiration Time: ${at(-60)}`.replaceAll('\n', '\r\n'),
      ['expired', 'other-account'],
    ],
    [wants('Reef', `casper:casper-test:${BOB}`), ['other-account']],
    [
      `Log in to Reef\nAddress: account-hash-${BOB_HASH}\nExpires at: ${at(-60)}`,
      ['expired', 'other-account'],
    ],
    [`Log in to Reef\nWallet address: ${BOB}\nExpiresAt: ${at(-60)}`, ['expired', 'other-account']],
  ])('%j raises %j', (text, ids) => expect(riskIds(reviewMessage(text, { signer: PAYER }))).toEqual(ids));

  test('for another account says nothing of funds', () =>
    expect(reviewMessage(wants('Reef', BOB), { signer: PAYER }).risks[0].message).toBe(
      'The message signs in 01b0…b0b0, which is not the account that would sign it.',
    ));
});

const digest = createHash('sha256').update('an order').digest();
const hex = digest.toString('hex');

test.each([
  hex,
  ` 0x${hex.toUpperCase()}\n`,
  hex.slice(0, 40),
  `${hex}\n${hex}`,
  `Digest: ${hex}`,
  JSON.stringify({ hash: hex }),
  JSON.stringify({ orderHash: hex }),
  JSON.stringify(digest),
  `message_hash=${hex}`,
  `blake2b256:${hex}`,
  `sha3_256:${hex}`,
  `Casper Message:\n${hex}`,
  `${hex}|${hex}`,
  hex.replace(/../g, '$& '),
  String([...digest]),
  BigInt(`0x${hex}`).toString(),
  digest.toString('base64'),
  `sha256: ${digest.toString('base64url')}`,
])('%j is opaque', (text) =>
  expect(riskIds(reviewMessage(text, { signer: PAYER }))).toEqual(['opaque-message']),
);

test.each([
  'Hello',
  '1768478400000',
  '6f1c0b52-8a43-4c0e-9d57-0b1f6c2e7a94',
  PAYER,
  `Welcome to Reef. Nonce: ${hex}`,
  `من مالک این حساب هستم ${hex}`,
  'Accept-Reef-Terms-Of-Service-v2-2026',
  'https://reef.example/Terms/Of/Service/2026',
  'به کتاب\u200Cخانه خوش\u200Cآمدید',
  ...['ar', 'ar-EG'].map((locale) => `وقت الدخول: ${new Date(NOW).toLocaleString(locale)}`),
])('%j raises nothing', (text) => expect(reviewMessage(text, { signer: PAYER }).risks).toEqual([]));

test.each(['Pay 1\u200F/100', 'Pay 100\u200F/1\u200F/2000', 'Pay 1\u200F 000'])(
  'a mark that turns the numbers in %j round is no part of a date',
  (text) => expect(riskIds(reviewMessage(text))).toEqual(['hidden-characters']),
);
