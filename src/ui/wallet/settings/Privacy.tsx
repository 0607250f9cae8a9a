import { type ReactElement, useState } from 'react';
import browser from 'webextension-polyfill';
import type { LookupScope, Settings } from '../../../model/settings.ts';
import { TextField } from '../../shared/TextField.tsx';
import { Form } from '../parts/Form.tsx';
import { Choices, Tick } from '../parts/fields.tsx';
import { Page } from '../parts/Page.tsx';
import { saveSettings } from './save-settings.ts';

export const SCOPES: { value: LookupScope; title: string; hint: string }[] = [
  {
    value: 'node-and-sites',
    title: 'Node and sites',
    hint: 'The node learns your IP address, your accounts, whom each request involves, and what you signed when you open the history or your permissions. The sites of tokens and validators learn your IP address and when you looked. You get names, logos and profiles.',
  },
  {
    value: 'node-only',
    title: 'Node only',
    hint: 'The node learns the same, and no site is asked. You get balances, token symbols and decimals.',
  },
  {
    value: 'nothing',
    title: 'Nothing',
    hint: 'Nobody learns anything. You see only what the request itself says: no balances or outcomes, and token amounts without their decimal point. Nothing can be revoked or sent.',
  },
];

const DRY_RUN_HINT =
  'Each transaction is tried on this computer before you sign. The node is not sent it, but learns which contracts, balances and records it reads, and can guess much from that.';

function whyNoDryRun(lookups: LookupScope): string | undefined {
  if (browser.runtime.getURL('').startsWith('moz-extension:')) return 'Plainsign cannot do this in Firefox.';
  return lookups === 'nothing' ? 'This needs the node.' : undefined;
}

export function Privacy({ settings }: { settings: Settings }): ReactElement {
  const [lookups, setLookups] = useState(settings.lookups);
  const [dryRun, setDryRun] = useState(settings.dryRun);
  const [ipfsGateway, setIpfsGateway] = useState(settings.ipfsGateway);
  const [arweaveGateway, setArweaveGateway] = useState(settings.arweaveGateway);
  const noDryRun = whyNoDryRun(lookups);
  return (
    <Page
      title="Look-ups and privacy"
      back="settings"
      lead="Plainsign has no server of its own. To explain a request it can ask a node, which is a server of the Casper Network."
    >
      <Form
        action="Save"
        pinned
        onSubmit={() => saveSettings({ lookups, dryRun, ipfsGateway, arweaveGateway }, 'settings')}
      >
        <Choices legend="Look-ups may reach" options={SCOPES} chosen={lookups} onChange={setLookups} />
        <div className="card list">
          <Tick checked={dryRun && !noDryRun} disabled={Boolean(noDryRun)} onChange={setDryRun}>
            <span className="item-text">
              <strong>Show what would happen</strong> <span className="hint">{noDryRun ?? DRY_RUN_HINT}</span>
            </span>
          </Tick>
        </div>
        <TextField
          label="IPFS gateway"
          inputMode="url"
          required
          value={ipfsGateway}
          onChange={setIpfsGateway}
        />
        <TextField
          label="Arweave gateway"
          hint="Gateways fetch tokens’ pictures and documents. One is asked only after you click. It learns your IP address and what you opened."
          inputMode="url"
          required
          value={arweaveGateway}
          onChange={setArweaveGateway}
        />
      </Form>
    </Page>
  );
}
