import { type ReactElement, useState } from 'react';
import type { LookupScope, Settings } from '../../../model/settings.ts';
import { TextField } from '../../shared/TextField.tsx';
import { Form } from '../parts/Form.tsx';
import { Choices } from '../parts/fields.tsx';
import { Page } from '../parts/Page.tsx';
import { saveSettings } from './save-settings.ts';

export const SCOPES: { value: LookupScope; title: string; hint: string }[] = [
  {
    value: 'node-and-sites',
    title: 'Node and sites',
    hint: 'The node learns your IP address, and the accounts and contracts in each request. Sites that these point to learn your IP address and when you looked. You get names, logos and profiles.',
  },
  {
    value: 'node-only',
    title: 'Node only',
    hint: 'The node learns the same, and no site is asked. You get balances, token symbols and decimals.',
  },
  {
    value: 'nothing',
    title: 'Nothing',
    hint: 'Nobody learns anything. You see only what the request itself says, with token amounts in base units.',
  },
];

export function Privacy({ settings }: { settings: Settings }): ReactElement {
  const [lookups, setLookups] = useState(settings.lookups);
  const [ipfsGateway, setIpfsGateway] = useState(settings.ipfsGateway);
  const [arweaveGateway, setArweaveGateway] = useState(settings.arweaveGateway);
  return (
    <Page
      title="Look-ups and privacy"
      back="settings"
      lead="Look-ups add context to a request. Plainsign has no server of its own."
    >
      <Form action="Save" onSubmit={() => saveSettings({ lookups, ipfsGateway, arweaveGateway }, 'settings')}>
        <Choices legend="Look-ups may reach" options={SCOPES} chosen={lookups} onChange={setLookups} />
        <TextField
          label="IPFS gateway"
          inputMode="url"
          required
          value={ipfsGateway}
          onChange={setIpfsGateway}
        />
        <TextField
          label="Arweave gateway"
          hint="A gateway is asked only after you click. It learns your IP address and what you opened."
          inputMode="url"
          required
          value={arweaveGateway}
          onChange={setArweaveGateway}
        />
      </Form>
    </Page>
  );
}
