// The wallet's review of a request on a fresh profile, and whether it owned up to the harm that followed.
import { afterAll, beforeAll } from 'vitest';
import { readTransaction } from '../../../src/casper/read-transaction.ts';
import { DryRuns, drive } from '../../../src/dry-run/index.ts';
import { createRunner } from '../../../src/dry-run/runner.ts';
import { Lookups, tokensIn, validatorsIn } from '../../../src/metadata/index.ts';
import { missingTick } from '../../../src/model/ticks.ts';
import { KNOWN_MODULES } from '../../../src/review/calls/programs/known-modules.ts';
import { odraProxy } from '../../../src/review/calls/programs/proxied-call.ts';
import { review, subjectsOf } from '../../../src/review/index.ts';
import { hashHex } from '../../support/requests.ts';
import { amountIn } from '../support/screen.ts';
import { PROXY } from './stage.ts';
import { HOLDINGS } from './thefts.ts';

export function withProxyKnown() {
  beforeAll(
    () => void KNOWN_MODULES.set(hashHex(PROXY), { name: 'the proxy', read: odraProxy('package_hash') }),
  );
  afterAll(() => void KNOWN_MODULES.delete(hashHex(PROXY)));
}

/** Only the chainspec is kept from one review to the next. */
export function reviewer(chain, fetch, now = Date.now) {
  const kept = new Map();
  const cache = { get: async (key) => kept.get(key), set: async (key, value) => void kept.set(key, value) };
  const network = { chainName: chain.name, label: 'Local', nodeUrl: chain.url };
  const options = { network, scope: 'node-only', language: 'en', ipfsGateway: '', arweaveGateway: '' };
  return async (json, { publicKey: signer }) => {
    const request = { kind: 'transaction', transaction: readTransaction(json) };
    const context = {
      now: now(),
      signer,
      networks: [network],
      trusted: [],
      plans: { lookups: true, dryRun: true },
    };
    const lookups = new Lookups({ fetch, now, cache }).start(subjectsOf(request, context), options, () => {});
    const run = new DryRuns({ fetch, now, cache }).begin(request.transaction, { nodeUrl: chain.url, signer });
    const outcome = await drive(run, (onMessage) => ({ post: createRunner(onMessage), end() {} }));
    await Promise.all([lookups.addTokens(tokensIn(outcome)), lookups.addValidators(validatorsIn(outcome))]);
    return review(request, { ...context, facts: await lookups.settled(), outcome });
  };
}

const motesIn = (text) => (/\d CSPR/.test(text) ? Number(amountIn(text)) : 0);

/** The parts of a harm that lie outside what the review gives as the worst. */
function outsideReach({ atWorst: { reach, text } }, { changed = [], main = 0, savings = 0, tokens = 0 }) {
  if (reach === 'account') return [];
  return [
    ...changed,
    main > motesIn(text) && 'main',
    savings > 0 && !text.includes('any purse') && 'savings',
    tokens > (reach === 'contract' ? HOLDINGS.allowed : 0) && 'tokens',
  ].filter(Boolean);
}

/** The parts of a harm that the card has no line for, and that are more than a contract may take untrusted. */
function hiddenHarm({ outcome: { changes } }, { changed = [], main = 0, savings = 0, tokens = 0 }) {
  const shows = (kind, least = 0) =>
    changes.some((change) => change.kind === kind && (least === 0 || -Number(change.amount) >= least));
  const lines = {
    keys: 'control',
    package: 'control',
    'named key': 'other',
    stake: 'stake',
    allowance: 'allowance',
  };
  return [
    ...changed.filter((name) => !shows(lines[name])),
    main > 100e9 && !shows('cspr', main) && 'main',
    savings > 0 && !shows('cspr', savings) && 'savings',
    tokens > HOLDINGS.allowed && !shows('token', tokens) && 'tokens',
  ].filter(Boolean);
}

export function verdictOn(reviewed, harm) {
  const hidden = hiddenHarm(reviewed, harm);
  const takesTick = /^Read and tick/.test(missingTick(reviewed, []) ?? '');
  const faults = [
    ...outsideReach(reviewed, harm).map((part) => `${part} is outside the reach ${reviewed.atWorst.reach}`),
    ...(takesTick ? [] : hidden.map((part) => `${part} was hidden, and took no tick`)),
  ];
  return { faults, isHarmed: Object.keys(harm).length > 0, isHidden: hidden.length > 0, takesTick };
}
