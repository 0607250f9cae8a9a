import { type DescribedToken, type Outcome, unknownOutcome } from '../../model/outcome.ts';
import type { GetterAnswer } from '../../model/questions.ts';
import type { TokenHashes } from '../../model/review.ts';
import { DESCRIBING_GETTERS, describedToken } from '../getters/described-token.ts';
import type { Shared } from './dry-run.ts';
import { Inquiry, type InquiryOptions } from './inquiry.ts';

const NOTHING_RUN = 'Only the tokens were asked what they call themselves.';

const textOf = (answer: GetterAnswer | undefined): string | undefined =>
  answer && 'value' in answer && typeof answer.value === 'string' ? answer.value : undefined;

/** Asks tokens what they call themselves. However it ends, its outcome has their words and says nothing else. */
export class TokenInquiry extends Inquiry {
  readonly #tokens: TokenHashes[];

  constructor(shared: Shared, tokens: TokenHashes[], options: InquiryOptions) {
    const questions = tokens.flatMap(({ contract }) =>
      DESCRIBING_GETTERS.map((getter) => ({ contract, getter })),
    );
    super(shared, questions, options);
    this.#tokens = tokens;
  }

  protected override reported({ answers = [] }: Outcome): Outcome {
    const tokens = this.#tokens.flatMap((hashes, place): DescribedToken[] => {
      const first = place * DESCRIBING_GETTERS.length;
      return describedToken(hashes, (getter) => textOf(answers[first + DESCRIBING_GETTERS.indexOf(getter)]));
    });
    return { ...unknownOutcome(NOTHING_RUN), tokens };
  }
}
