import { type ReactElement, useState } from 'react';
import type { SignScreen as Screen, ShownRequest } from '../../model/approval.ts';
import type { Risk } from '../../model/review.ts';
import { reviewParts } from '../../model/review-parts.ts';
import { Icon } from '../shared/Icon.tsx';
import { insist } from '../shared/worker.ts';
import { Frame } from './Frame.tsx';
import { LookupStatus } from './LookupStatus.tsx';
import { RawRequest } from './RawRequest.tsx';
import { Risks, tickId } from './Risks.tsx';
import { RowList } from './Rows.tsx';
import { ReviewContext } from './review-context.ts';

/** Leads to the first danger that still needs its tick, which may be out of view. */
function TicksDue({ due }: { due: Risk[] }): ReactElement | null {
  const [first] = due;
  if (!first) return null;
  return (
    <button
      type="button"
      className="ticks-due"
      onClick={() => document.getElementById(tickId(first.id))?.focus()}
    >
      <Icon name="danger" />
      {due.length === 1 ? 'Accept the danger above to sign' : `Accept ${due.length} dangers above to sign`}
    </button>
  );
}

export function SignScreen({ request, screen }: { request: ShownRequest; screen: Screen }): ReactElement {
  const { review, facts } = screen;
  const [ticked, setTicked] = useState<string[]>([]);
  const dangers = review.risks.filter(({ severity }) => severity === 'danger');
  const due = dangers.filter(({ id }) => !ticked.includes(id));
  const confirmation = {
    label: 'Sign',
    run:
      due.length === 0 ? () => insist('approval.sign', { id: request.id, acknowledged: ticked }) : undefined,
    obstacle: <TicksDue due={due} />,
    destructive: dangers.length > 0,
    armedFor: dangers.map(({ id }) => id).join(),
  };
  return (
    <Frame request={request} headline={review.headline} network={review.network} confirmation={confirmation}>
      <ReviewContext value={{ requestId: request.id, risks: review.risks, facts }}>
        <Risks risks={review.risks} ticked={ticked} onTick={setTicked} />
        {reviewParts(review).map((part) => (
          <RowList key={part.title} {...part} />
        ))}
        {screen.canLookUp && <LookupStatus requestId={request.id} facts={facts} />}
        <RawRequest requestId={request.id} review={review} />
      </ReviewContext>
    </Frame>
  );
}
