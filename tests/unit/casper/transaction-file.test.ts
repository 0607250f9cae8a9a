import { describe, expect, test } from 'vitest';
import { readTransaction } from '../../../src/casper/read-transaction.ts';
import { readTransactionFile } from '../../../src/casper/transaction-file.ts';
import { reviewTransaction } from '../../../src/library/api.ts';
import { refusalOf } from '../../support/refusal.ts';
import { cl, deploy, NOW, PAYER, session, transactionV1 } from '../../support/requests.ts';

const d = deploy(session.byName('café', 'go', { amount: cl.u512(5) }));
const v = transactionV1('Native', 'Burn', { amount: cl.u512(5) });
const spaced = deploy(session.byName('a\u00A0b\u2028>“c”', 'go'));
const json = (value) => JSON.stringify(value, null, 2);
const call = (method, params) => ({ jsonrpc: '2.0', id: 1, method, params });
const reply = (result) => ({ jsonrpc: '2.0', id: 1, result: { api_version: '2.0.0', ...result } });
const approval = (byte) => ({ signer: `01${byte.repeat(32)}`, signature: `01${byte.repeat(64)}` });

describe('forms with one reading, from a dApp or in a file', () => {
  test.each([
    ['a null twin', { Deploy: null, Version1: v }, v],
    ['a null twin inside', { transaction: { Deploy: d, Version1: null } }, d],
    ['stringified twice', json(json({ deploy: d })), d],
    ['a stringified member', { deploy: json(d) }, d],
    ['bare and wrapped', { ...d, deploy: d }, d],
    ['two wrappers', { Version1: v, transaction: { Version1: v } }, v],
    ['bare inside "transaction"', { transaction: v }, v],
  ])('%s', (_, input, bare) => {
    expect(readTransaction(input)).toEqual(readTransaction(bare));
    expect(readTransactionFile(input).transaction.hash).toBe(bare.hash);
  });

  test('copies pool their approvals', () => {
    const [a, b] = [approval('aa'), approval('bb')];
    const both = { ...d, approvals: [a], deploy: { ...d, approvals: [a, b] } };
    expect(readTransaction(both).approvals).toEqual([a, b]);
  });

  test.each([
    ['another transaction', deploy(session.byName('other', 'go')), 'malformed'],
    ['other content under the same hash', { ...d, session: session.byName('other', 'go') }, 'hash-mismatch'],
  ])('a copy that is %s is refused, in either place', (_, other, code) => {
    expect(refusalOf(() => readTransaction({ ...d, deploy: other })).code).toBe(code);
    expect(refusalOf(() => readTransaction({ ...other, deploy: d })).code).toBe(code);
    expect(refusalOf(() => readTransactionFile(json(d) + json(other))).code).toBe(code);
  });
});

describe('forms that only a file has', () => {
  const got = json(reply({ deploy: d, execution_info: null }));

  test.each([
    ['a reply', got, d],
    ['account_put_deploy', call('account_put_deploy', { deploy: d }), d],
    ['account_put_transaction', call('account_put_transaction', { transaction: { Version1: v } }), v],
    ['positional parameters', call('account_put_deploy', [d]), d],
    ['speculative_exec', call('speculative_exec', { deploy: d }), d],
    ['DeployAccepted', { DeployAccepted: d }, d],
    ['TransactionAccepted', { TransactionAccepted: { Version1: v } }, v],
    [
      'an event stream',
      `data:{"ApiVersion":"2.0.0"}\n\n:\n\ndata:${JSON.stringify({ DeployAccepted: d })}\nid:7\n\n`,
      d,
    ],
    ['get-deploy -vv', `${json(call('info_get_deploy', { deploy_hash: d.hash }))}\n${got}\n${got}\n`, d],
    [
      'put-deploy -vv',
      json(call('account_put_deploy', { deploy: d })) + json(reply({ deploy_hash: d.hash })),
      d,
    ],
    ['a code block from a chat', `\`\`\`json\n${json(d)}\n\`\`\`\n`, d],
    [
      'a message around a code block',
      `Can you sign "this" {today}?\n~~~JSON\n${json(v)}\n~~~\nThanks [Ann]`,
      v,
    ],
    ['a message on one line', `[10:31] Ann: sign \`${JSON.stringify(d)}\` please`, d],
    ['a word after it', `${json(d)}\n\nSent from my phone`, d],
    ['a reply to an e-mail', `Ann wrote:\r\n${json(v).replace(/^/gm, '> > ')}`, v],
    ['a shell’s prompt after it', `${JSON.stringify(d)}[ann@home ~]$ `, d],
    ['an indented reply', json(v).replace(/^/gm, ' > '), v],
    ['lines that an e-mail has wrapped', JSON.stringify(d).replace(/.{72}/g, '$&\r\n'), d],
    ['curled quotation marks', json(v).replace(/"([^"]*)"/g, '“$1”'), v],
    ['no-break spaces, kept in a string', json(spaced).replaceAll(' ', '\u00A0'), spaced],
    ['other odd spaces', `\u200B${json(v).replaceAll('  ', '\u2003\u200B\u3000')}\u202F`, v],
    ['UTF-16 with a mark', Buffer.from(`\uFEFF${got}`, 'utf16le'), d],
  ])('%s', (_, input, bare) => {
    expect(readTransactionFile(input)).toEqual({ transaction: readTransaction(bare), json: bare });
    expect(refusalOf(() => readTransaction(input)).code).toBe('malformed');
  });

  test.each([
    [' \n', 'is empty'],
    [call('info_get_deploy', { deploy: d }), 'holds no Deploy'],
    [{ ...call('account_put_deploy', { deploy: d }), result: { deploy: d } }, '"result"'],
    [{ DeployAccepted: d, deploy: d }, '"deploy"'],
    [`${json(d)}, "approvals": [] }`, 'not valid JSON'],
    [`Sign this:\n${json(d)}\nor this:\n${json(v)}`, 'two different transactions'],
    [`Sign this:\n${json(d)}\nor this:\n${json(v).slice(0, 200)}`, 'not valid JSON'],
    ['Could you sign this today?', 'not valid JSON'],
    [json([d]), 'not a Deploy'],
    [json(d).slice(0, 200), 'not valid JSON'],
    ['{}'.repeat(9), 'limit of 8 JSON documents'],
    [json(d).repeat(5), 'limit of 4 copies'],
  ])('refusal %#', (input, cause) => {
    expect(refusalOf(() => readTransactionFile(input)).message).toContain(cause);
  });
});

describe('what casper-client shortened', () => {
  const cutSignature = { ...d, approvals: [{ signer: PAYER, signature: '[130 hex chars]' }] };

  test('a signature is shown as unchecked, and the rest is reviewed', () => {
    const { fields, risks } = reviewTransaction(reply({ deploy: cutSignature }), { now: NOW });
    expect(fields.at(-1)).toMatchObject({
      label: 'Unchecked approval',
      value: PAYER,
      note: expect.stringContaining('-vv'),
    });
    expect(risks).toEqual([]);
  });

  test('a dApp cannot have such a request signed', () =>
    expect(refusalOf(() => readTransaction(cutSignature)).message).toContain('-vv'));

  test.each([
    [session.wasm('[121 hex chars]'), 'module_bytes'],
    [session.byName('a', 'b', { a: cl.raw('String', '[2000 hex chars]') }), 'args[0][1].bytes'],
  ])('anything that the hash covers is refused, with the remedy', (cut, path) => {
    expect(refusalOf(() => readTransactionFile({ ...d, session: cut })).message).toContain(
      `${path}: was shortened by casper-client: run it again with -vv`,
    );
  });
});
