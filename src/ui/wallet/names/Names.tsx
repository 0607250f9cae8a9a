import type { ReactElement } from 'react';
import type { AddressName } from '../../../model/address-names.ts';
import { shorten } from '../../../text/shorten.ts';
import { Empty } from '../parts/Empty.tsx';
import { Link, Menu, MenuItem } from '../parts/Link.tsx';
import { Page } from '../parts/Page.tsx';

export function Names({ names }: { names: AddressName[] }): ReactElement {
  return (
    <Page
      title="Saved names"
      back="settings"
      lead="Your name for an address is shown wherever it appears in a request, and Plainsign warns of addresses that only look like it. No site sees these names."
    >
      {names.length === 0 ? (
        <Empty title="No names yet">Name an address here, in the history, or as you sign.</Empty>
      ) : (
        <Menu>
          {names
            .toSorted((a, b) => a.name.localeCompare(b.name))
            .map(({ address, name }) => (
              <MenuItem key={address} to={`name/${address}`} title={name} hint={shorten(address)} />
            ))}
        </Menu>
      )}
      <Link to="name" className="button">
        Add a name
      </Link>
    </Page>
  );
}
