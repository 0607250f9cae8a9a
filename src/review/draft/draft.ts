import type { Call } from '../../casper/transaction.ts';
import type { TokenStandard } from '../../model/facts.ts';
import type { ArgumentRow, Field, Review } from '../../model/review.ts';
import type { Address } from '../scene/address.ts';
import type { Scene } from '../scene/scene.ts';
import type { Clue, OpenEnd, Outlay } from './clue.ts';
import type { Program } from './program.ts';

export interface DraftField extends Field {
  /** The argument that this field puts into words. The field shares its marks. */
  from?: ArgumentRow;
}

/** A part of a review, and the clues found in it. */
export interface Part {
  fields: DraftField[];
  clues: Clue[];
}

/** What a request asks for, before its signing section and its risks. */
export interface Draft extends Part {
  scene: Scene;
  headline: string;
  arguments: ArgumentRow[];
  innerArguments?: ArgumentRow[];
  standard?: TokenStandard;
  /** Whom the headline says is paid. */
  recipients?: Address[];
  /** What the headline says may leave the account. Absent when it names no amount. */
  outlays?: Outlay[];
  openEnd?: OpenEnd;
  /** The call that the headline words: the request's own, or the one that its program makes or claims to make. */
  statedCall?: Call;
  program?: Program;
  /** Clues that count only if a look-up confirms the contract. What they name is looked up with it. */
  mayBe?: Clue[];
  /** The inner call is made by a module whose hash is known, so it is no mere claim. */
  isInnerCertain?: boolean;
}

export type WholeDraft = Draft &
  Pick<Review, 'hash' | 'format' | 'paymentArguments' | 'outcome' | 'atWorst' | 'undescribedTokens'>;

export function joinParts(...parts: Part[]): Part {
  return {
    fields: ([] as DraftField[]).concat(...parts.map((part) => part.fields)),
    clues: ([] as Clue[]).concat(...parts.map((part) => part.clues)),
  };
}
