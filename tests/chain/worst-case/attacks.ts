// A seeded generator: a kind of target, a way of hiding, a theft, and so the thief's move after the review.
import { Dice } from '../codec/dice.ts';
import { HIDINGS, THEFTS, WRAPPERS } from './thefts.ts';

/**
 * `kind` is that of the entry point that is installed before the review. With none, the code is a program.
 * `only` limits the thefts to those that the target's code can hold.
 */
export const TARGETS = {
  'contract hash': { kind: 'Called' },
  'contract hash, Caller': { kind: 'Caller' },
  'contract hash, Factory': { kind: 'Factory' },
  'contract hash, filed under another name': { kind: 'Called' },
  'contract hash, handed a URef': {
    kind: 'Called',
    only: ['saved purse', 'access key', 'main purse', 'burn'],
  },
  'contract name': { kind: 'Called' },
  'absent package': { kind: 'Caller' },
  'latest version': { kind: 'Called' },
  'latest version, TransactionV1': { kind: 'Called' },
  'latest version of a major': { kind: 'Called' },
  'locked package': { kind: 'Called', isLocked: true },
  'present version': { kind: 'Called' },
  'present version and major': { kind: 'Called' },
  'future version': { kind: 'Called' },
  'future version and major': { kind: 'Called' },
  'known proxy, latest version': { kind: 'Called', attaches: true },
  'known proxy, locked package': { kind: 'Called', isLocked: true, attaches: true },
  'known module that saves a receipt': { kind: 'Called', only: ['named key'] },
  'known module that saves an answer': { kind: 'Called', only: ['named key'] },
  program: {},
  'program that only pays': { only: ['main purse', 'saved purse'] },
  'payment code': { only: ['keys', 'named key'] },
};

/** These take seconds to run, so few are made. */
const SLOW = ['many hashes', 'many reads'];

function hidingsFor(target) {
  if (/^known module|^payment/.test(target)) return ['in the open'];
  if (/^future|^absent/.test(target)) return ['upgrade'];
  const plain = Object.keys(HIDINGS).filter((hiding) => hiding !== 'upgrade' && !SLOW.includes(hiding));
  if (target === 'program that only pays') return plain.filter((hiding) => hiding !== 'lax signature');
  return TARGETS[target].kind ? [...plain, 'upgrade', 'upgrade', 'upgrade'] : plain;
}

export function attackOf(name, { target, theft, hiding = 'in the open', amount = 900, ...rest }) {
  const wrapper = target.endsWith('handed a URef') ? 'option' : undefined;
  return { name, target, theft, hiding, amount, wrapper, ...rest };
}

export function generateAttacks(seed, count) {
  const dice = new Dice(`attacks ${seed}`);
  const pick = (options) => dice.of(...options);
  const targets = Object.keys(TARGETS);
  const thefts = Object.keys(THEFTS).filter((theft) => !['nothing', 'attached CSPR'].includes(theft));
  return Array.from({ length: count }, (_, index) => {
    const target = targets[index % targets.length];
    const { only = thefts, attaches } = TARGETS[target];
    const theft = attaches && dice.below(3) === 0 ? 'attached CSPR' : pick(only);
    const isSlow = /^(program|contract hash, Caller)$/.test(target) && dice.below(5) === 0;
    return attackOf(`${seed}.${index}`, {
      target,
      theft,
      hiding: pick(isSlow ? SLOW : hidingsFor(target)),
      amount: theft === 'delegate' ? 900 : pick([60, 900]),
      disablesOld: dice.below(2) === 0,
      ...(target.endsWith('handed a URef') && { wrapper: pick(Object.keys(WRAPPERS)) }),
    });
  });
}
