import { type ReactElement, useState } from 'react';
import type { SignScreen as Screen, ShownRequest } from '../../model/approval.ts';
import type { Risk } from '../../model/review.ts';
import { shownChanges } from '../../model/review-outcome.ts';
import { dangerTick, missingTick, trustTick } from '../../model/ticks.ts';
import { useLedgerSigning } from '../ledger/use-ledger-signing.tsx';
import { Icon } from '../shared/Icon.tsx';
import { insist } from '../shared/worker.ts';
import { AtWorstLine, TRUST_TICK_ID } from './AtWorstLine.tsx';
import { arrange } from './arrange.ts';
import { OutcomeCard } from './dry-run/OutcomeCard.tsx';
import { useDryRun } from './dry-run/use-dry-run.ts';
import { Folds } from './Folds.tsx';
import { Frame } from './Frame.tsx';
import { LookupSource, LookupTrouble, lookUp } from './LookupStatus.tsx';
import { MessageGoesOn } from './MessageGoesOn.tsx';
import { RawRequest } from './RawRequest.tsx';
import { Risks, tickId } from './Risks.tsx';
import { RowList } from './Rows.tsx';
import { ReviewContext } from './review-context.ts';
import { SignerBar } from './SignerBar.tsx';
import { useAfterPaint } from './use-while-due.ts';

/** Leads to the first tick that is still needed, which may be out of view. */
function TicksDue({ due, isTrustDue }: { due: Risk[]; isTrustDue: boolean }): ReactElement | null {
  const [first] = due;
  if (!first && !isTrustDue) return null;
  const dangers =
    due.length === 1 ? 'Accept the danger above to sign' : `Accept ${due.length} dangers above to sign`;
  return (
    <button
      type="button"
      className={`footer-hint ${first ? 'danger' : 'warning'}`}
      onClick={() => document.getElementById(tickId(first?.id ?? TRUST_TICK_ID))?.focus()}
    >
      {first && <Icon name="danger" />}
      {first ? dangers : 'Tick the box above to sign'}
    </button>
  );
}

export function SignScreen({ request, screen }: { request: ShownRequest; screen: Screen }): ReactElement {
  const { id } = request;
  const { review, facts, canLookUp, awaitsOutcome, onLedger, sends } = screen;
  const { risks, headline, outcome } = review;
  const [ticked, setTicked] = useState<string[]>([]);
  // The review is whole without facts, so a failure to start leaves only the button in Details.
  useAfterPaint(canLookUp && !facts, () => lookUp(id, false).catch(() => undefined));
  useDryRun(id, screen);

  const arrangement = arrange(review);
  const dangers = risks.filter(({ severity }) => severity === 'danger');
  const due = dangers.filter((danger) => !ticked.includes(dangerTick(danger)));
  const trust = trustTick(review);
  // The worst case says what this warning would, and more exactly.
  const shownRisks = risks.filter(
    (risk) => risk.id !== 'wasm' || risk.severity === 'info' || review.atWorst?.reach !== 'account',
  );
  const substance = JSON.stringify([
    headline,
    risks.map((risk) => [risk.id, risk.severity]),
    dangers.map(dangerTick),
    [trust, review.atWorst?.trust?.note],
    [outcome?.status, outcome && shownChanges(outcome).map(({ text }) => text)],
  ]);
  const ledger = useLedgerSigning(id, substance);
  const sign = (): Promise<void> =>
    onLedger ? ledger.start(ticked) : insist('approval.sign', { id, acknowledged: ticked });
  const confirmation = {
    label: sends
      ? 'Sign and send'
      : awaitsOutcome
        ? 'Sign without the result'
        : onLedger
          ? 'Sign on Ledger'
          : 'Sign',
    run: missingTick(review, ticked) ? undefined : sign,
    destructive: dangers.length > 0,
    armedFor: substance,
  };
  const footing = (
    <>
      {review.format === 'Message' && <MessageGoesOn />}
      <TicksDue
        due={due}
        isTrustDue={trust !== undefined && !ticked.includes(trust) && shownRisks.length > 0}
      />
      <SignerBar {...arrangement} risks={risks} isFeeCeiling={outcome?.isRefunded === true} />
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
      <ReviewContext value={{ requestId: id, risks: shownRisks, facts, canName: !request.isPrivate }}>
        <Risks risks={shownRisks} ticked={ticked} onTick={setTicked} />
        {(awaitsOutcome || outcome) && <OutcomeCard review={review} />}
        <AtWorstLine review={review} ticked={ticked} onTick={setTicked} />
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
