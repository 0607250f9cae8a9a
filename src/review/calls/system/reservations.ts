import { ByteReader, Undecodable } from '../../../casper/byte-reader.ts';
import { readPublicKey } from '../../../casper/cl-value.ts';
import { type Address, publicKeyAddress } from '../../scene/address.ts';
import { addressWords, showAddress } from '../../words/names.ts';
import { asValidator, validatorWords } from '../../words/validator-words.ts';
import { counted } from '../../words/wording.ts';
import { address, listOf, PUBLIC_KEY } from '../params.ts';
import { type MeaningField, type Param, type Shape, shape } from '../shape.ts';

// The auction declares these lists as `List<Any>`, and lays their items out as casper-types does.

/** More than the auction's lane has room for. */
const MAX_ITEMS = 100;

interface Reservation {
  delegator: Address;
  validator: Address;
  rate: number;
}

function readDelegator(reader: ByteReader): Address {
  if (!reader.flag('the kind of delegator')) return publicKeyAddress(readPublicKey(reader));
  const hash = reader.hex(32);
  return { kind: 'purse', text: hash, hash };
}

function readReservation(reader: ByteReader): Reservation {
  return {
    delegator: readDelegator(reader),
    validator: publicKeyAddress(readPublicKey(reader)),
    rate: reader.u8(),
  };
}

function packed<Item>(readItem: (reader: ByteReader) => Item): Param<Item[]> {
  return {
    types: [listOf({ name: 'Any' })],
    read(_, bytes = new Uint8Array()): Item[] | undefined {
      try {
        const reader = new ByteReader(bytes);
        const length = reader.u32();
        if (length > MAX_ITEMS) return undefined;
        const items = Array.from({ length }, () => readItem(reader));
        reader.expectEnd();
        return items;
      } catch (error) {
        if (error instanceof Undecodable) return undefined;
        throw error;
      }
    },
    words: (items) => counted(items.length, 'place'),
  };
}

export const RESERVATION_CALLS: Shape[] = [
  shape(
    ['AddReservations', 'add_reservations'],
    { reservations: packed(readReservation) },
    (given, scene) => {
      const { value: all, row: from, words } = given.reservations;
      const fields = all.flatMap(({ delegator, validator, rate }, index): MeaningField[] => [
        ...(validator.hash === all[index - 1]?.validator.hash
          ? []
          : [{ label: 'Validator', ...showAddress(validator, scene), from }]),
        { label: 'Reserved for', ...showAddress(delegator, scene), from },
        { label: 'Commission', value: `${rate}%`, from },
      ]);
      const [first] = all;
      if (!first) return { action: 'reserve no places for delegators' };
      if (all.length === 1) {
        return {
          action: `reserve a place for ${addressWords(first.delegator, scene)}, at ${first.rate}% commission`,
          fields,
        };
      }
      const isOneValidator = all.every(({ validator }) => validator.hash === first.validator.hash);
      const where = isOneValidator ? ` with ${validatorWords(first.validator, scene)}` : '';
      return { action: `reserve ${words} for delegators${where}`, fields };
    },
  ),
  shape(
    ['CancelReservations', 'cancel_reservations'],
    { validator: address('Validator', PUBLIC_KEY), delegators: packed(readDelegator) },
    ({ validator, delegators }, scene) => ({
      action: `cancel ${delegators.words} reserved with ${asValidator(validator, scene)}`,
      fields: delegators.value.map((each) => ({
        label: 'Reserved for',
        ...showAddress(each, scene),
        from: delegators.row,
      })),
    }),
  ),
];
