import { type ReactElement, useState } from 'react';
import { DEFAULT_SETTINGS } from '../../../model/defaults.ts';
import type { Network } from '../../../model/settings.ts';
import { ErrorNotice } from '../../shared/Notice.tsx';
import { TextField } from '../../shared/TextField.tsx';
import { useAction } from '../../shared/use-action.ts';
import { Form } from '../parts/Form.tsx';
import { Page } from '../parts/Page.tsx';
import { saveSettings } from './save-settings.ts';

/** Adds a network when `chainName` is none of `networks`. Of a public network, only the node and the explorer can change. */
export function EditNetwork({
  networks,
  chainName,
}: {
  networks: Network[];
  chainName: string;
}): ReactElement {
  const present = networks.find((network) => network.chainName === chainName);
  const builtIn = DEFAULT_SETTINGS.networks.find((network) => network.chainName === chainName);
  const [draft, setDraft] = useState<Network>(present ?? { chainName: '', label: '' });
  const { run, error } = useAction();

  const field = (name: keyof Network): { value: string; onChange: (value: string) => void } => ({
    value: draft[name] ?? '',
    onChange: (value) => setDraft({ ...draft, [name]: value }),
  });
  const save = (next: Network[]): Promise<void> => saveSettings({ networks: next }, 'networks');
  const servers = (
    <>
      <TextField
        label="Node URL"
        hint="https, or http on this computer. Leave it empty for no look-ups on this network."
        inputMode="url"
        {...field('nodeUrl')}
      />
      <TextField
        label="Block explorer (optional)"
        hint="The address of a transaction’s page, up to its hash. The history links there."
        inputMode="url"
        {...field('explorerUrl')}
      />
    </>
  );

  return (
    <Page
      title={present?.label ?? 'Add network'}
      back="networks"
      lead={builtIn && `Chain name: ${chainName}`}
    >
      <Form
        action="Save"
        onSubmit={() =>
          save(present ? networks.with(networks.indexOf(present), draft) : [...networks, draft])
        }
      >
        {builtIn ? (
          <>
            {servers}
            <button type="button" className="link-button" onClick={() => setDraft(builtIn)}>
              Use the defaults
            </button>
          </>
        ) : (
          <>
            <TextField label="Name" required {...field('label')} />
            <TextField
              label="Chain name"
              hint="Exactly as its transactions give it."
              required
              {...field('chainName')}
            />
            {servers}
            <TextField
              label="Auction contract (optional)"
              hint="Its hash, so that staking calls are recognised."
              {...field('auctionContract')}
            />
            <TextField
              label="Account info registry (optional)"
              hint="Its hash, so that accounts' profiles are found."
              {...field('accountInfoRegistry')}
            />
          </>
        )}
      </Form>
      <ErrorNotice message={error} />
      {present && !builtIn && (
        <button
          type="button"
          className="button destructive-text"
          onClick={() => run(() => save(networks.filter((network) => network !== present)))}
        >
          Remove network
        </button>
      )}
    </Page>
  );
}
