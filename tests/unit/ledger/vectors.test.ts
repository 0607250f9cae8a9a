import { describe, expect, test } from 'vitest';
import { readTransaction } from '../../../src/casper/read-transaction.ts';
import { readBody } from '../../../src/demo/ledger/read-body.ts';
import { CasperApp } from '../../../src/ledger/casper-app.ts';
import { messageForLedger, transactionForLedger, verifiedSignature } from '../../../src/ledger/index.ts';
import { screensOf } from '../../../src/ledger/screens.ts';
import { le } from '../../support/requests.ts';
import { hasVectors, readVector, transactionVectors } from '../../support/vectors.ts';
import { FIRST_KEY, recorded } from './support.ts';

const KINDS = { 2: 'transaction', 3: 'message', 4: 'wasm-deploy' };
const TYPES_IN_FULL = /^(Token transfer|Transfer|Delegate|Undelegate|Redelegate|Withdraw Bid|Activate Bid)$/;

const plain = (rows) =>
  rows.map(([label, value]) => [label, /^[0-9a-f]+$/i.test(value) ? value.toLowerCase() : value]);

function expectScreens({ rows, isComplete }, { name, screens }) {
  const ours = rows.map(({ label, value }) => [label, value]);
  expect(ours, name).toEqual(plain(isComplete ? screens : screens.slice(0, 1)));
  if (TYPES_IN_FULL.test(screens[1]?.[1])) expect(isComplete, name).toBe(true);
}

describe.skipIf(!hasVectors)("the Casper app's recorded answers", () => {
  const lines = hasVectors
    ? readVector('ledger.jsonl')
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line))
    : [];
  const byHash = new Map(
    hasVectors
      ? transactionVectors().map(({ transaction }) => [transaction.hash.toLowerCase(), transaction])
      : [],
  );
  const withJson = lines.flatMap((line) => {
    const json = line.transaction ?? byHash.get(line.hash);
    return json ? [{ ...line, read: readTransaction(json) }] : [];
  });

  // An empty module, which no node runs. It is sent as any other module is, where the recording has it read in full.
  const isEmptyModule = ({ name }) => /^\d+ type_module_bytes/.test(name);

  test('our bodies are the recorded ones without their approvals, under the same instruction', () => {
    expect(withJson).toHaveLength(380);
    for (const line of withJson) {
      const { approvals } = line.read;
      const signed =
        le(approvals.length, 4) + approvals.map(({ signer, signature }) => signer + signature).join('');
      const { kind, body } = transactionForLedger(line.read).request;
      expect(body.slice(-8)).toBe('00000000');
      expect(body.slice(0, -8) + signed, line.name).toBe(line.bytes);
      expect(kind, line.name).toBe(isEmptyModule(line) ? 'wasm-deploy' : KINDS[line.ins]);
    }
  });

  test('our rows are its screens: all of them for transfers and staking, else the hash', () => {
    const accepted = withJson.filter((line) => line.status === '9000' && !isEmptyModule(line));
    expect(accepted).toHaveLength(281);
    for (const line of accepted) expectScreens(transactionForLedger(line.read).screens, line);
  });

  test("so they are for the app's own transactions, which come as bytes", () => {
    const own = lines.filter(
      ({ source, ins, screens }) => source === 'LedgerHQ/app-casper' && ins === 2 && screens,
    );
    expect(own).toHaveLength(12);
    for (const line of own) expectScreens(screensOf(readBody(Buffer.from(line.bytes, 'hex'))), line);
  });

  test('and for its message', () => {
    const line = lines.find(({ ins, status }) => ins === 3 && status === '9000');
    const { request, screens } = messageForLedger('Please sign this CSPR token donation');
    expect(request.body).toBe(line.bytes);
    expectScreens(screens, line);
  });

  test('each answer becomes a signature that verifies, or advice with the reason', async () => {
    for (const line of lines) {
      const app = await CasperApp.open(recorded(line));
      const signing = app.sign(FIRST_KEY, { kind: KINDS[line.ins], body: line.bytes });
      if (line.status === '9000') {
        const signed = Buffer.from(line.signed, 'hex');
        expect(verifiedSignature(FIRST_KEY.publicKey, signed, await signing), line.name).toBeDefined();
      } else {
        const advice =
          line.error === 'Blind sign required' ? 'turn on blind signing' : `It says "${line.error}"`;
        await expect(signing, line.name).rejects.toThrow(advice);
      }
    }
  }, 60_000);
});
