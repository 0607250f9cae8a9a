import { type ReactElement, useState } from 'react';
import { decodeFile } from '../../../text/decode-file.ts';
import { ErrorNotice } from '../../shared/Notice.tsx';
import { useAction } from '../../shared/use-action.ts';
import { Form } from '../parts/Form.tsx';
import { FileField, SecretArea } from '../parts/fields.tsx';

/** Past the reader's own limit, which then names it, and within what a message to the worker can carry. */
const MAX_FILE_BYTES = 20_000_000;

interface Props {
  fileLabel: string;
  action: string;
  onText: (text: string) => Promise<void>;
}

/** Takes a transaction from a file, at once, or from pasted text. */
export function AddCopy({ fileLabel, action, onText }: Props): ReactElement {
  const [pasted, setPasted] = useState('');
  const { run, error } = useAction();
  async function open(file: File): Promise<void> {
    if (file.size > MAX_FILE_BYTES) throw new Error('This file is too large to be a transaction.');
    await onText(decodeFile(new Uint8Array(await file.arrayBuffer())));
  }
  return (
    <div className="stack">
      <FileField label={fileLabel} onChange={(file) => file && run(() => open(file))} />
      <ErrorNotice message={error} />
      <Form action={action} onSubmit={() => onText(pasted).then(() => setPasted(''))}>
        <SecretArea label="Or paste its JSON" value={pasted} onChange={setPasted} />
      </Form>
    </div>
  );
}
