import { type ReactElement, useContext, useState } from 'react';
import type { Row } from '../../model/review.ts';
import { MAX_NAME_LENGTH } from '../../model/wallet.ts';
import { Icon } from '../shared/Icon.tsx';
import { ErrorNotice } from '../shared/Notice.tsx';
import { Sheet } from '../shared/Sheet.tsx';
import { TextField } from '../shared/TextField.tsx';
import { useAction } from '../shared/use-action.ts';
import { insist } from '../shared/worker.ts';
import { ReviewContext } from './review-context.ts';

interface SheetProps {
  address: string;
  savedName?: string;
  onClose: () => void;
}

/** The field starts empty for a new name: what an owner calls itself must not become the user's word by one click. */
function NameSheet({ address, savedName = '', onClose }: SheetProps): ReactElement {
  const [name, setName] = useState(savedName);
  const { run, busy, error } = useAction();
  return (
    <Sheet title="Name this address" onClose={onClose}>
      <form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          run(() => insist('wallet.nameAddress', { address, name }).then(onClose));
        }}
      >
        <p className="card mono whole-text">{address}</p>
        <TextField
          label="Name"
          hint="This address comes from the request. Check it with its owner first: from now on Plainsign shows your name for it, on every site."
          maxLength={MAX_NAME_LENGTH}
          required
          value={name}
          onChange={setName}
        />
        <ErrorNotice message={error} />
        <button type="submit" className="button primary" disabled={busy}>
          Save the name
        </button>
      </form>
    </Sheet>
  );
}

export function NameAddress({ row, asLink }: { row: Row; asLink?: boolean }): ReactElement | null {
  const { canName, risks } = useContext(ReviewContext);
  const [isOpen, setOpen] = useState(false);
  const { address, savedName, ownName } = row;
  // A name would make a thief's lookalike look like a friend on every later screen.
  const isSuspect = risks.some(({ id, severity }) => severity !== 'info' && row.risks?.includes(id));
  if (!address || ownName || !canName || isSuspect || (asLink && savedName)) return null;
  const label = savedName ? 'Rename this address' : 'Name this address';
  return (
    <>
      <button
        type="button"
        className={asLink ? 'link-button' : 'icon-button'}
        aria-label={asLink ? undefined : label}
        title={label}
        onClick={() => setOpen(true)}
      >
        {asLink ? 'Name it' : <Icon name="tag" />}
      </button>
      {isOpen && <NameSheet address={address} savedName={savedName} onClose={() => setOpen(false)} />}
    </>
  );
}
