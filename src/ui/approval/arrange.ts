import type { ArgumentRow, Field, Review } from '../../model/review.ts';
import { type ReviewPart, reviewParts } from '../../model/review-parts.ts';

type AnyRow = Field | ArgumentRow;

/** Where each row of a review goes on the screen. No row is left out. */
export interface Arrangement {
  signer?: Field;
  fee?: Field;
  /** Set when the signer is not the one who pays. */
  payer?: Field;
  parts: ReviewPart[];
  /** Arguments that rows put into words, and that wait for a click. */
  foldedArguments: ReviewPart[];
  details: Field[];
}

const isSigning = (row: AnyRow): row is Field => 'section' in row && row.section === 'signing';
const isWorded = (row: AnyRow): boolean => 'isWorded' in row && row.isWorded === true;

/** The payer, earlier signers and the weight that they have gathered. */
const isAboutSigners = ({ role, address }: Field): boolean =>
  role !== 'signer' && (address !== undefined || role === 'weight');

function filtered(parts: ReviewPart[], keep: (row: AnyRow) => boolean): ReviewPart[] {
  return parts
    .map(({ title, rows }) => ({ title, rows: rows.filter(keep) }))
    .filter(({ rows }) => rows.length > 0);
}

export function arrange(review: Review): Arrangement {
  const all = reviewParts(review);
  const signing = review.fields.filter(isSigning);
  const [signer, fee, payer] = ['signer', 'fee', 'payer'].map((role) =>
    signing.find((field) => field.role === role),
  );
  // What a module is able to do matters little once it is known what it does.
  const isKnownCode = review.risks.some(({ id, severity }) => id === 'wasm' && severity === 'info');
  const isAbility = (row: AnyRow): boolean =>
    isKnownCode && 'section' in row && row.section === 'code' && !row.risks?.some((id) => id !== 'wasm');
  const signers = { title: 'Who signs', rows: signing.filter(isAboutSigners) };
  return {
    signer,
    fee,
    payer,
    parts: [
      ...filtered(all, (row) => !isSigning(row) && !isWorded(row) && !isAbility(row)),
      ...filtered([signers], () => true),
    ],
    foldedArguments: filtered(all, isWorded),
    details: [
      ...signing.filter((field) => !isAboutSigners(field) && (!field.role || (field === fee && field.note))),
      ...review.fields.filter(isAbility),
    ],
  };
}
