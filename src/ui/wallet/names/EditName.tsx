import { type ReactElement, useState } from 'react';
import { type AddressName, savedName } from '../../../model/address-names.ts';
import { visible } from '../../../text/visible.ts';
import { ErrorNotice } from '../../shared/Notice.tsx';
import { TextField } from '../../shared/TextField.tsx';
import { useAction } from '../../shared/use-action.ts';
import { insist } from '../../shared/worker.ts';
import { navigate, type Route } from '../navigation.ts';
import { Form } from '../parts/Form.tsx';
import { Page } from '../parts/Page.tsx';

interface Props {
  names: AddressName[];
  /** Empty when the user is to enter the address. */
  given: string;
  back: Route;
}

export function EditName({ names, given, back }: Props): ReactElement {
  const [present] = useState(() => savedName(names, given));
  const [address, setAddress] = useState(given);
  const [name, setName] = useState(present?.name ?? '');
  const { run, error } = useAction();

  async function save(): Promise<void> {
    const other = given ? undefined : savedName(names, address);
    if (other) throw new Error(`You have already named that address "${other.name}".`);
    await insist('wallet.nameAddress', { address, name });
    navigate(back);
  }
  const forget = (): Promise<void> => insist('wallet.forgetAddress', { address }).then(() => navigate(back));
  return (
    <Page
      title={present ? 'Rename an address' : 'Name an address'}
      back={back}
      lead="Check the whole address with its owner first. From now on you will see the name, and trust it."
    >
      <Form action="Save the name" onSubmit={save}>
        {given ? (
          <p className="card item mono">{visible(given)}</p>
        ) : (
          <TextField
            label="Address"
            hint="A public key or an account hash. For a contract, put hash- before its hash."
            required
            value={address}
            onChange={setAddress}
          />
        )}
        <TextField label="Name" required value={name} onChange={setName} />
      </Form>
      <ErrorNotice message={error} />
      {present && (
        <button type="button" className="button destructive-text" onClick={() => run(forget)}>
          Forget this name
        </button>
      )}
    </Page>
  );
}
