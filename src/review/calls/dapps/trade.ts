import type { Row } from '../../../model/review.ts';
import type { Clue, Outlay } from '../../draft/clue.ts';
import type { Address } from '../../scene/address.ts';
import { addressOf } from '../../scene/address.ts';
import type { Scene } from '../../scene/scene.ts';
import { isPayer } from '../../words/names.ts';
import { address, integer, KEY, U256 } from '../params.ts';
import type { Given, Meaning, Param } from '../shape.ts';
import { bound, milliseconds } from '../time-params.ts';

// What trades share, whichever dApp makes them.

/** An amount whose unit another argument gives, so the meaning writes its field. */
export const units: Param<bigint> = { ...integer('', U256), label: undefined };

export const token: Param<Address> = {
  ...address(''),
  label: undefined,
  read(value): Address | undefined {
    const read = addressOf(value);
    return read?.kind === 'contract' ? read : undefined;
  },
};

export function proceedsTo(to: Address | null, row: Row): Clue[] {
  return to ? [{ kind: 'proceeds', to, rows: [row] }] : [];
}

export function returns(gain: Outlay): Clue {
  return { kind: 'return', gain, rows: [] };
}

/** Who gets the proceeds. */
export const beneficiary: Param<Address> = {
  ...address('Recipient'),
  types: [KEY, { name: 'Option', inner: [KEY] }],
  cluesAlone: proceedsTo,
};

export const delivery = { to: beneficiary, deadline: milliseconds('Deadline') };

/** Says who gets the proceeds, unless it is the payer. */
export function paidTo(to: Given<Address>, meaning: Meaning, scene: Scene): Meaning {
  return {
    ...meaning,
    action:
      meaning.action &&
      (isPayer(to.value, scene) ? meaning.action : `${meaning.action}, paid to ${to.words}`),
    clues: [...(meaning.clues ?? []), ...proceedsTo(to.value, to.row)],
  };
}

export function delivered(
  { to, deadline }: { to: Given<Address>; deadline: Given<bigint> },
  meaning: Meaning,
  scene: Scene,
): Meaning {
  return paidTo(to, { ...meaning, clues: [...(meaning.clues ?? []), bound('ends', deadline, 1)] }, scene);
}
