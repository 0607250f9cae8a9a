import type { Address } from '../scene/address.ts';
import type { Scene } from '../scene/scene.ts';
import { addressWords, namesOf } from './names.ts';

export function asValidator({ value, words }: { value: Address; words: string }, scene: Scene): string {
  return namesOf(value, scene).ownName === undefined ? `validator ${words}` : words;
}

export function validatorWords(validator: Address, scene: Scene): string {
  return asValidator({ value: validator, words: addressWords(validator, scene) }, scene);
}
