import { type ReactElement, type ReactNode, useEffect, useRef, useState } from 'react';
import { formatUnits } from '../../text/amount.ts';
import { Icon } from '../shared/Icon.tsx';
import type { Arrangement } from './arrange.ts';
import { RowList } from './Rows.tsx';
import { Unfolded } from './review-context.ts';

type Fold = 'arguments' | 'details';

interface Props extends Pick<Arrangement, 'foldedArguments' | 'details'> {
  /** Where the looked-up facts and the outcome came from. */
  sources: ReactNode;
  /** One more button for the row. */
  children: ReactNode;
}

/** What most people do not need, each a click away. */
export function Folds({ foldedArguments, details, sources, children }: Props): ReactElement {
  const [open, setOpen] = useState<Fold>();
  const bar = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (open) bar.current?.scrollIntoView({ block: 'start' });
  }, [open]);

  const toggle = (fold: Fold, label: string): ReactElement => (
    <button
      type="button"
      className="fold"
      aria-expanded={open === fold}
      onClick={() => setOpen(open === fold ? undefined : fold)}
    >
      <Icon name={open === fold ? 'chevronDown' : 'chevronRight'} />
      {label}
    </button>
  );
  const argumentCount = foldedArguments.reduce((sum, { rows }) => sum + rows.length, 0);
  return (
    <>
      <div ref={bar} className="folds">
        {argumentCount > 0 && toggle('arguments', `Arguments (${formatUnits(BigInt(argumentCount))})`)}
        {(details.length > 0 || sources) && toggle('details', 'Details')}
        {children}
      </div>
      <Unfolded value={true}>
        {open === 'arguments' &&
          foldedArguments.map(({ title, rows }) => (
            <RowList key={title} title={`${title}, as signed`} rows={rows} />
          ))}
        {open === 'details' && details.length > 0 && <RowList title="Details" rows={details} />}
        {open === 'details' && sources}
      </Unfolded>
    </>
  );
}
