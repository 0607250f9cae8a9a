import { type ReactElement, useState } from 'react';
import { TextField } from '../../shared/TextField.tsx';
import { insist } from '../../shared/worker.ts';
import { Form } from '../parts/Form.tsx';
import type { Grants } from './use-grants.ts';

interface Props {
  publicKey: string;
  chainName: string;
  read: Grants['read'];
}

export function CheckAnother({ publicKey, chainName, read }: Props): ReactElement {
  const [isOpen, setOpen] = useState(false);
  const [typed, setTyped] = useState({ token: '', spender: '', id: '' });
  const [news, setNews] = useState('');
  const field = (name: keyof typeof typed): { value: string; onChange: (value: string) => void } => ({
    value: typed[name],
    onChange: (value) => setTyped({ ...typed, [name]: value }),
  });

  async function check(): Promise<void> {
    setNews('');
    const rows = await read(await insist('permissions.check', { publicKey, chainName, ...typed }));
    const found = rows.find(({ status }) => status === 'standing');
    if (found) setNews(`${found.headline}. It is now in the list above.`);
    else if (rows.some(({ status }) => status === 'unreadable'))
      setNews('That could not be read. The list above says why.');
    else setNews('The token records no such permission for that spender.');
  }
  return (
    <section className="group" aria-label="Granted elsewhere">
      <h2 className="eyebrow">Granted elsewhere</h2>
      <p className="hint">
        Plainsign cannot list what you granted in another wallet, because the network has no such list. Name a
        token and a spender, and it asks the node.
      </p>
      {isOpen ? (
        <Form action="Check" onSubmit={check}>
          <TextField
            label="Token"
            hint="The hash of its contract or its package."
            required
            autoFocus
            {...field('token')}
          />
          <TextField
            label="Spender"
            hint="A contract’s hash, a public key or an account hash."
            required
            {...field('spender')}
          />
          <TextField
            label="Item (optional)"
            hint="The id of one NFT. Leave it empty for a token or a whole collection."
            {...field('id')}
          />
        </Form>
      ) : (
        <button type="button" className="button" onClick={() => setOpen(true)}>
          Check another
        </button>
      )}
      <p role="status">{news}</p>
    </section>
  );
}
