import { type ReactElement, useState } from 'react';
import type { SignScreen as Screen, ShownRequest } from '../../model/approval.ts';
import type { Risk } from '../../model/review.ts';
import { useLedgerSigning } from '../ledger/use-ledger-signing.tsx';
import { Icon } from '../shared/Icon.tsx';
import { insist } from '../shared/worker.ts';
import { arrange } from './arrange.ts';
import { OutcomeCard } from './dry-run/OutcomeCard.tsx';
import { useDryRun } from './dry-run/use-dry-run.ts';
import { Folds } from './Folds.tsx';
import { Frame } from './Frame.tsx';
import { LookupSource, LookupTrouble, lookUp } from './LookupStatus.tsx';
import { MessageGoesOn } from './MessageGoesOn.tsx';
import { RawRequest } from './RawRequest.tsx';
import { Risks, tickId, tickOf } from './Risks.tsx';
import { RowList } from './Rows.tsx';
import { ReviewContext } from './review-context.ts';
import { SignerBar } from './SignerBar.tsx';
import { useAfterPaint } from './use-after-paint.ts';

/** Leads to the first danger that still needs its tick, which may be out of view. */
function TicksDue({ due }: { due: Risk[] }): ReactElement | null {
  const [first] = due;
  if (!first) return null;
  return (
    <button
      type="button"
      className="footer-hint danger"
      onClick={() => document.getElementById(tickId(first.id))?.focus()}
    >
      <Icon name="danger" />
      {due.length === 1 ? 'Accept the danger above to sign' : `Accept ${due.length} dangers above to sign`}
    </button>
  );
}

export function SignScreen({ request, screen }: { request: ShownRequest; screen: Screen }): ReactElement {
  const { id } = request;
  const { review, facts, canLookUp, awaitsOutcome, onLedger } = screen;
  const { risks, headline, outcome } = review;
  const [ticked, setTicked] = useState<string[]>([]);
  // The review is whole without facts, so a failure to start leaves only the button in Details.
  useAfterPaint(canLookUp && !facts, () => lookUp(id, false).catch(() => undefined));
  useDryRun(id, screen);

  const arrangement = arrange(review);
  const dangers = risks.filter(({ severity }) => severity === 'danger');
  const due = dangers.filter((danger) => !ticked.includes(tickOf(danger)));
  const acknowledged = dangers.filter((danger) => !due.includes(danger)).map((danger) => danger.id);
  const substance = JSON.stringify([
    headline,
    risks.map((risk) => [risk.id, risk.severity]),
    dangers.map(tickOf),
  ]);
  const ledger = useLedgerSigning(id, substance);
  const sign = (): Promise<void> =>
    onLedger ? ledger.start(acknowledged) : insist('approval.sign', { id, acknowledged });
  const confirmation = {
    label: awaitsOutcome ? 'Sign without the result' : onLedger ? 'Sign on Ledger' : 'Sign',
    run: due.length === 0 ? sign : undefined,
    destructive: dangers.length > 0,
    armedFor: JSON.stringify([substance, outcome?.status, outcome?.changes.map(({ text }) => text)]),
  };
  const footing = (
    <>
      {review.format === 'Message' && <MessageGoesOn />}
      <TicksDue due={due} />
      <SignerBar {...arrangement} risks={risks} />
    </>
  );
  return (
    <Frame
      request={request}
      headline={headline}
      network={review.network}
      confirmation={confirmation}
      footing={footing}
    >
      <ReviewContext value={{ requestId: id, risks, facts, canName: !request.isPrivate }}>
        <Risks risks={risks} ticked={ticked} onTick={setTicked} />
        {(awaitsOutcome || outcome) && <OutcomeCard review={review} />}
        {arrangement.parts.map((part) => (
          <RowList key={part.title} {...part} />
        ))}
        <LookupTrouble requestId={id} facts={facts} />
        <Folds
          {...arrangement}
          sources={canLookUp && <LookupSource requestId={id} facts={facts} basis={outcome?.basis} />}
        >
          <RawRequest requestId={id} review={review} />
        </Folds>
      </ReviewContext>
      {ledger.sheet}
    </Frame>
  );
}
