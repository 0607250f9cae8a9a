import type { Address } from '../address.ts';
import { addressWords, namesOf } from '../names.ts';
import type { Scene } from '../scene.ts';
import type { Given } from './shape.ts';

export function asValidator({ value, words }: Pick<Given<Address>, 'value' | 'words'>, scene: Scene): string {
  return namesOf(value, scene).ownName === undefined ? `validator ${words}` : words;
}

export function validatorWords(validator: Address, scene: Scene): string {
  return asValidator({ value: validator, words: addressWords(validator, scene) }, scene);
}
