import type { TokenStandard } from '../model/facts.ts';
import type { ArgumentRow, Field, Review, Row } from '../model/review.ts';
import type { Address } from './address.ts';
import type { Scene } from './scene.ts';

export type FeeClass = 'transfer' | 'staking' | 'token' | 'contract' | 'code';

/** What a request holds that a risk rule may care about. Clues come from the request alone, never from facts. */
export type Clue = { rows: Row[] } & (
  | { kind: 'session-code' | 'key-change' | 'custom-payment' | 'hidden-text' | 'contract' }
  | { kind: 'duplicate'; name: string }
  | { kind: 'payment'; asset: 'cspr' | 'token'; to: Address }
  /** With no `holder`, the paying account's own. */
  | { kind: 'spend'; asset: 'cspr' | 'token' | 'item'; amount: bigint; holder?: Address }
  /** With no `amount`, an approval for single items. */
  | { kind: 'allowance'; to: Address; amount?: bigint }
  | { kind: 'operator' | 'bid-handover'; to: Address }
  | { kind: 'burn'; what: 'CSPR' | 'tokens' | 'NFTs' }
  /** In ms since 1970. */
  | { kind: 'starts' | 'ends'; at: number }
  | { kind: 'network'; chainName: string }
  | { kind: 'fee'; motes: bigint; feeClass: FeeClass }
  | { kind: 'missing' | 'undecodable' | 'unreadable-code'; problem: string }
  | { kind: 'invalid-approval' | 'acts-for'; account: Address }
  /** `related` sites may share a domain with the one that asks; the others must be that very site. With no `site`, too many to check. */
  | { kind: 'sign-in'; site?: URL; related: boolean }
);

export interface DraftField extends Field {
  /** The argument that this field puts into words. The field shares its marks. */
  from?: Row;
  /** How a sentence has put this value. The field is `inHeadline` if that sentence became the headline. */
  words?: string;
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
}

export type WholeDraft = Draft & Pick<Review, 'hash' | 'format' | 'paymentArguments'>;

export function joinParts(...parts: Part[]): Part {
  return {
    fields: ([] as DraftField[]).concat(...parts.map((part) => part.fields)),
    clues: ([] as Clue[]).concat(...parts.map((part) => part.clues)),
  };
}

/** The spending that a looked-up token balance is about. */
export function tokenSpend(clues: Clue[]): (Clue & { kind: 'spend' }) | undefined {
  return cluesOf(clues, 'spend').find(({ asset }) => asset !== 'cspr');
}

export function cluesOf<Kind extends Clue['kind']>(clues: Clue[], kind: Kind): (Clue & { kind: Kind })[] {
  return clues.filter((clue): clue is Clue & { kind: Kind } => clue.kind === kind);
}
