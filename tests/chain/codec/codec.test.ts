import { setImmediate } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { formatValue } from '../../../src/casper/format-value.ts';
import { signedSize } from '../../../src/casper/size.ts';
import { ENTRY_POINTS } from '../../support/requests.ts';
import { compare } from './compare.ts';
import { TTL_UNITS } from './requests.ts';
import { KEY_TAGS } from './values.ts';

const FIRST_SEED = Number(process.env.CODEC_SEED ?? 0);
const BATCHES = 18;
const SEEDS_IN_BATCH = 2000;

/** What docs/transactions.md says that Plainsign refuses, though a node reads it. */
function documentedRefusal({ refusal, change }) {
  const after = JSON.stringify(change?.after) ?? '';
  if (/must be a safe integer/.test(refusal.message) && change?.after >= 2 ** 53) return 'a number past 2^53';
  if (refusal.code === 'unsupported' && /VmCasperV2|Bytesrepr/.test(after))
    return 'the second virtual machine';
  if (refusal.code === 'too-large' && /years|zero-size/.test(refusal.message)) return 'past a limit';
  if (Array.isArray(change?.after) && !Array.isArray(change.before) && typeof change.before === 'object') {
    return 'an object written as a list';
  }
}

const sessionArguments = ({ Deploy, Version1 }) =>
  Deploy ? Object.values(Deploy.session)[0].args : Version1.payload.fields.args.Named;

function valuesDiffer({ theirs, transaction, change }) {
  return sessionArguments(theirs.written).some(([, { cl_type, parsed }], index) => {
    const argument = transaction.session.args[index];
    // A mutation can fill a key's padding, which the node drops and Plainsign shows.
    const isComparable =
      ['U128', 'U256', 'U512', 'URef', 'PublicKey'].includes(cl_type) || (cl_type === 'Key' && !change);
    if (parsed === null || parsed === undefined) return false;
    return argument.value.kind === 'undecodable' || (isComparable && formatValue(argument) !== parsed);
  });
}

/** Of a signed request: with no approval, Plainsign counts the one to come. */
const sizesDiffer = ({ theirs, transaction }) =>
  transaction.approvals[0]?.signature.length === 130 && signedSize(transaction) !== theirs.size;

/** Undefined for a disagreement. */
function outcomeOf(one) {
  const { theirs, transaction, change } = one;
  if (theirs.isIntact && !transaction) return documentedRefusal(one);
  if (theirs.isIntact)
    return theirs.hash === transaction.hash && !valuesDiffer(one) && !sizesDiffer(one)
      ? 'both accept'
      : undefined;
  if (!change) return undefined;
  if (!transaction) return 'both refuse';
  return theirs.error ? 'only Plainsign reads' : undefined;
}

/** The kinds that an accepted case holds. */
function kindsIn({ json, theirs }) {
  const {
    ttl,
    pricing_mode = {},
    initiator_addr = {},
    fields,
  } = json.Deploy?.header ?? json.Version1.payload;
  const keys = sessionArguments(theirs.written).filter(
    ([, value]) => value.cl_type === 'Key' && value.parsed,
  );
  return [
    ...(ttl.match(/[a-z]+/gi) ?? []),
    ...Object.keys({ ...pricing_mode, ...initiator_addr, ...json.Deploy?.session }),
    ...keys.map(([, { bytes }]) => Number.parseInt(bytes.slice(0, 2), 16)),
    fields?.entry_point.Custom === undefined ? fields?.entry_point : 'Custom',
  ];
}

test('over 100,000 requests are read as casper-types reads them', { timeout: 900_000 }, async () => {
  const counts = {};
  const kinds = new Set();
  for (let batch = 0; batch < BATCHES; batch++) {
    const seeds = Array.from(
      { length: SEEDS_IN_BATCH },
      (_, index) => FIRST_SEED + batch * SEEDS_IN_BATCH + index,
    );
    for (const one of compare(seeds)) {
      const outcome = outcomeOf(one);
      if (!outcome)
        expect.fail(
          JSON.stringify({ ...one, transaction: Boolean(one.transaction), refusal: one.refusal?.message }),
        );
      counts[outcome] = (counts[outcome] ?? 0) + 1;
      if (outcome === 'both accept') for (const kind of kindsIn(one)) kinds.add(kind);
    }
    await setImmediate();
  }
  console.table(counts);
  const wanted = [
    ...TTL_UNITS,
    ...ENTRY_POINTS,
    ...Array(KEY_TAGS).keys(),
    ...'Prepaid Fixed PaymentLimited AccountHash PublicKey ModuleBytes StoredVersionedContractByName'.split(
      ' ',
    ),
  ];
  expect(wanted.filter((kind) => !kinds.has(kind))).toEqual([]);
  expect(counts['both accept'] + counts['both refuse']).toBeGreaterThan(100_000);
});
