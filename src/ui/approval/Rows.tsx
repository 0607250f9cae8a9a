import { type ReactElement, type ReactNode, useContext, useState } from 'react';
import type { ArgumentRow as Argument, Field } from '../../model/review.ts';
import type { ReviewPart } from '../../model/review-parts.ts';
import { formatUnits } from '../../text/amount.ts';
import { CopyButton } from '../shared/CopyButton.tsx';
import { Icon } from '../shared/Icon.tsx';
import { Identifier } from '../shared/Identifier.tsx';
import { OutsideText } from '../shared/OutsideText.tsx';
import { Countdown, readableTime } from './Countdown.tsx';
import { LongText } from './LongText.tsx';
import { SEVERITY_WORDS } from './Risks.tsx';
import { RowFacts } from './RowFacts.tsx';
import { ReviewContext } from './review-context.ts';

const ROWS_AT_A_TIME = 100;
/** Holds a long run of hex, and is no longer than any hash or key. */
const PLAIN_IDENTIFIER = /^(?=.*[0-9a-f]{20})[\w-]{20,200}$/;

interface RowProps {
  row: Field | Argument;
  name: string;
  label: ReactNode;
  value?: ReactNode;
  copyable?: boolean;
}

function Value({ row, name, copyable }: Omit<RowProps, 'label'>): ReactElement {
  const what = name.slice(0, 60);
  if (row.value === '') return <span className="hint">empty</span>;
  if (row.display === 'time') return <span className="row-value">{readableTime(row.value)}</span>;
  if (row.display === 'identifier' && PLAIN_IDENTIFIER.test(row.value)) {
    // Shortened, a lookalike is the address that it imitates.
    return (
      <Identifier value={row.value} what={what} startWhole={row.risks?.includes('lookalike-recipient')} />
    );
  }
  return (
    <span className="row-value">
      <LongText text={row.value} what={what} prose={row.display === 'prose'} />
      {(copyable || row.display) && <CopyButton text={row.value} what={what} />}
    </span>
  );
}

function Row({ label, value, ...props }: RowProps): ReactElement {
  const { row } = props;
  // Risks come worst first, so the first one sets the row's tone.
  const causes = useContext(ReviewContext).risks.filter(({ id }) => row.risks?.includes(id));
  return (
    <div className={`row ${row.display === 'prose' ? 'wide' : ''} ${causes[0]?.severity ?? ''}`}>
      <dt>{label}</dt>
      <dd>{value ?? <Value {...props} />}</dd>
      {row.note && (
        <dd className="hint">
          <OutsideText text={row.note} />
        </dd>
      )}
      {'source' in row && row.source && <dd className="hint">Source: {row.source}</dd>}
      {row.subject && <RowFacts subject={row.subject} shown={row.value} />}
      {causes.map(({ id, severity, title }) => (
        <dd key={id} className={`row-cause ${severity}`}>
          <Icon name={severity} />
          <span className="for-screen-readers">{SEVERITY_WORDS[severity]}: </span>
          {title}
        </dd>
      ))}
    </div>
  );
}

export function FieldRow({ field }: { field: Field }): ReactElement {
  const countdown =
    field.countdownTo === undefined ? undefined : <Countdown to={field.countdownTo} exact={field.value} />;
  return <Row row={field} name={field.label} label={<OutsideText text={field.label} />} value={countdown} />;
}

export function ArgumentRow({ argument }: { argument: Argument }): ReactElement {
  const label = (
    <>
      <span className="argument-name">
        <LongText text={argument.name} what="name" />
      </span>
      <span className="argument-type">
        <LongText text={argument.type} what="type" />
      </span>
    </>
  );
  return <Row row={argument} name={argument.name} label={label} copyable />;
}

export function Section({
  title,
  after,
  children,
}: {
  title: string;
  after?: ReactNode;
  children: ReactNode;
}): ReactElement {
  return (
    <section className="section" aria-label={title}>
      <h2 className="eyebrow">{title}</h2>
      <dl className="card">{children}</dl>
      {after}
    </section>
  );
}

/** Draws a long list a part at a time, so that the window stays quick. */
export function RowList({ title, rows }: ReviewPart): ReactElement {
  const [limit, setLimit] = useState(ROWS_AT_A_TIME);
  const more = rows.length > limit && (
    <button type="button" className="button small" onClick={() => setLimit(limit + ROWS_AT_A_TIME)}>
      Show more ({formatUnits(BigInt(rows.length - limit))} not shown yet)
    </button>
  );
  return (
    <Section title={title} after={more}>
      {rows
        .slice(0, limit)
        .map((row, index) =>
          'label' in row ? <FieldRow key={index} field={row} /> : <ArgumentRow key={index} argument={row} />,
        )}
    </Section>
  );
}
