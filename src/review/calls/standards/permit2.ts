import { shorten } from '../../../text/shorten.ts';
import type { Inputs } from '../../draft/arguments.ts';
import type { Address } from '../../scene/address.ts';
import type { Scene } from '../../scene/scene.ts';
import { counted } from '../../words/wording.ts';
import { UNLIMITED } from '../allowance.ts';
import { amountField, namesToken, tokenAsset, tokenField } from '../assets.ts';
import { allows } from '../clues.ts';
import { address, entriesAt, integer, named, U256 } from '../params.ts';
import { type Family, type Given, type Meaning, type Shape, shape } from '../shape.ts';
import { bound, seconds } from '../time-params.ts';

// Uniswap's Permit2, which gives one contract's signatures power over any token that a member names.

const DETAILS = 'PermitDetails(address token,uint160 amount,uint48 expiration,uint48 nonce)';
const LASTING = [
  `PermitSingle(PermitDetails details,address spender,uint256 sigDeadline)${DETAILS}`,
  `PermitBatch(PermitDetails[] details,address spender,uint256 sigDeadline)${DETAILS}`,
];
/** A witness is the dApp's own struct, and adds conditions that only it knows. */
const ONE_TIME =
  /^Permit(Batch)?(Witness)?TransferFrom\(TokenPermissions(\[\])? permitted,address spender,uint256 nonce,uint256 deadline(,\w+ \w+)?\).*(?<=\))TokenPermissions\(address token,uint256 amount\)/;

function grant(token: Given<Address>, amount: Given<bigint>, spender: Given<Address>, scene: Scene): Meaning {
  const asset = tokenAsset([token.value.hash], scene);
  const unlimited = `an unlimited amount of ${asset.unit ?? `token ${shorten(token.value.hash)}`}`;
  const isUnlimited = amount.value >= UNLIMITED;
  const limit = amountField('Spending limit', asset, amount);
  return {
    action: isUnlimited ? unlimited : `up to ${asset.words(amount.value)}`,
    fields: [
      isUnlimited ? { ...limit, value: 'Unlimited', note: counted(amount.value, 'base unit') } : limit,
      tokenField('Token', token.value, token.row, scene),
    ],
    clues: [allows(spender, amount, token.value.hash), namesToken(token.value, token.row)],
  };
}

/** A batch may name one token more than once. */
function batchWords(hashes: string[]): string {
  const [first = '', ...others] = new Set(hashes);
  if (others.length > 0) return `${others.length + 1} different tokens`;
  return `token ${shorten(first)}, under ${hashes.length} limits`;
}

function permit(typeString: string, inputs: Inputs, isLasting: boolean): Shape {
  const member = isLasting ? 'details' : 'permitted';
  const paths = inputs.has(`${member}.token`) ? [`${member}.`] : entriesAt(member, 'token', inputs);
  const grants = paths.flatMap((path) => [
    [`${path}token`, { ...address(''), label: undefined }],
    [`${path}amount`, { ...integer('', U256), label: undefined }],
    ...(isLasting ? [[`${path}expiration`, seconds('Lasts until')]] : []),
  ]);
  const terms = {
    spender: address('Spender'),
    deadline: named([isLasting ? 'sigDeadline' : 'deadline'], seconds('Deadline')),
  };
  const params: typeof terms = { ...terms, ...Object.fromEntries(grants) };
  return shape(typeString, params, (given, scene) => {
    const members: Record<string, unknown> = given;
    const each = paths.map((path) =>
      grant(
        members[`${path}token`] as Given<Address>,
        members[`${path}amount`] as Given<bigint>,
        given.spender,
        scene,
      ),
    );
    const ends = bound('ends', given.deadline);
    if (each.length === 0) return { clues: [ends] };
    const hashes = paths.map((path) => (members[`${path}token`] as Given<Address>).value.hash);
    const what = each.length === 1 ? each[0]?.action : batchWords(hashes);
    return {
      action: `let ${given.spender.words} ${isLasting ? `spend ${what}` : `take ${what}, once`}`,
      namesItsToken: true,
      fields: each.flatMap(({ fields = [] }) => fields),
      clues: [...each.flatMap(({ clues = [] }) => clues), ends],
    };
  });
}

export const PERMIT_2: Family = {
  calls: [],
  typedData(typeString, inputs): Shape[] {
    const isLasting = LASTING.includes(typeString);
    return isLasting || ONE_TIME.test(typeString) ? [permit(typeString, inputs, isLasting)] : [];
  },
};
