import { type ReactElement, type ReactNode, useContext, useState } from 'react';
import { factNote } from '../../model/fact-notes.ts';
import type { ArgumentRow as Argument, Field } from '../../model/review.ts';
import type { ReviewPart } from '../../model/review-parts.ts';
import { formatUnits } from '../../text/amount.ts';
import { CopyButton } from '../shared/CopyButton.tsx';
import { Icon } from '../shared/Icon.tsx';
import { Identifier } from '../shared/Identifier.tsx';
import { OutsideText } from '../shared/OutsideText.tsx';
import { Countdown, FromNow, readableTime } from './Countdown.tsx';
import { FactLines } from './FactLines.tsx';
import { LongText } from './LongText.tsx';
import { NameAddress } from './NameAddress.tsx';
import { Names } from './Names.tsx';
import { SEVERITY_WORDS } from './Risks.tsx';
import { ReviewContext, Unfolded } from './review-context.ts';
import { ValueWithAddresses } from './ValueWithAddresses.tsx';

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
  const isUnfolded = useContext(Unfolded);
  const what = name.slice(0, 60);
  if (row.value === '') return <span className="hint">empty</span>;
  if (row.display === 'time') {
    // "Never" is no moment, and neither is a time that may mean never.
    const moment = Date.parse(row.value);
    return (
      <>
        <span className="row-value">{readableTime(row.value)}</span>{' '}
        {moment > 0 && <FromNow moment={moment} />}
      </>
    );
  }
  if (row.display === 'identifier' && PLAIN_IDENTIFIER.test(row.value)) {
    // Shortened, a lookalike is the address that it imitates.
    const startWhole = isUnfolded || row.risks?.includes('lookalike-recipient');
    return (
      <Identifier key={String(startWhole)} value={row.value} what={what} startWhole={startWhole} quiet>
        <NameAddress row={row} />
      </Identifier>
    );
  }
  return (
    <span className="row-value">
      {row.addresses && !row.risks?.includes('lookalike-recipient') ? (
        <ValueWithAddresses text={row.value} addresses={row.addresses} what={what} />
      ) : (
        <LongText
          text={row.value}
          what={what}
          prose={row.display === 'prose'}
          layoutSigns={!row.display && !row.risks?.includes('hidden-characters')}
        />
      )}
      {(copyable || row.display) && <CopyButton text={row.value} what={what} />}
    </span>
  );
}

function layoutOf(row: Field | Argument): string {
  if (row.display === 'prose') return 'wide';
  return 'label' in row && row.label === 'It can' ? 'ability' : '';
}

function Row({ label, value, ...props }: RowProps): ReactElement {
  const { row } = props;
  const { risks, facts } = useContext(ReviewContext);
  // Risks come worst first, so the first one sets the row's tone.
  const cause = risks.find(({ id, severity }) => severity !== 'info' && row.risks?.includes(id));
  const note = facts && row.subject && factNote(row.subject, row.value, facts);
  return (
    <div className={`row ${layoutOf(row)} ${cause?.severity ?? ''}`}>
      <dt>
        {cause && (
          <span
            className="row-cause"
            role="img"
            aria-label={`${SEVERITY_WORDS[cause.severity]}: ${cause.title}`}
            title={cause.title}
          >
            <Icon name={cause.severity} />
          </span>
        )}
        <span>{label}</span>
      </dt>
      <dd className="row-main">
        <Names row={row} note={note} />
        {value ?? <Value {...props} />}
      </dd>
      {row.moment !== undefined && (
        <dd className="hint">
          As a time: {readableTime(new Date(row.moment).toISOString())}, <FromNow moment={row.moment} />
        </dd>
      )}
      {row.note && !row.isNoteMinor && (
        <dd className="hint">
          <OutsideText text={row.note} /> {'isFirstPayment' in row && <NameAddress row={row} asLink />}
        </dd>
      )}
      {note && note.lines.length > 0 && (
        <dd className="fact">
          <FactLines lines={note.lines} />
        </dd>
      )}
    </div>
  );
}

function FieldRow({ field }: { field: Field }): ReactElement {
  const countdown =
    field.countdownTo === undefined ? undefined : <Countdown to={field.countdownTo} exact={field.value} />;
  return (
    <Row
      row={field}
      name={field.label}
      label={<OutsideText text={field.caption ?? field.label} />}
      value={countdown}
    />
  );
}

function ArgumentRow({ argument }: { argument: Argument }): ReactElement {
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

/** Draws a long list a part at a time, so that the window stays quick. */
export function RowList({ title, rows }: ReviewPart): ReactElement {
  const [limit, setLimit] = useState(ROWS_AT_A_TIME);
  return (
    <section className="section" aria-label={title}>
      <h2 className="eyebrow">{title}</h2>
      <dl className="rows">
        {rows
          .slice(0, limit)
          .map((row, index) =>
            'label' in row ? (
              <FieldRow key={index} field={row} />
            ) : (
              <ArgumentRow key={index} argument={row} />
            ),
          )}
      </dl>
      {rows.length > limit && (
        <button type="button" className="button small" onClick={() => setLimit(limit + ROWS_AT_A_TIME)}>
          Show more ({formatUnits(BigInt(rows.length - limit))} not shown yet)
        </button>
      )}
    </section>
  );
}
