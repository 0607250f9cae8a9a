import type { ReactElement } from 'react';
import type { Settings } from '../../../model/settings.ts';
import { Icon } from '../../shared/Icon.tsx';
import { ErrorNotice } from '../../shared/Notice.tsx';
import { useAction } from '../../shared/use-action.ts';
import { insist } from '../../shared/worker.ts';
import { Link } from '../parts/Link.tsx';
import { Page } from '../parts/Page.tsx';
import { Pickable } from '../parts/Pickable.tsx';

export function Networks({ settings }: { settings: Settings }): ReactElement {
  const { run, error } = useAction();
  return (
    <Page
      title="Networks"
      back="settings"
      lead="Mainnet holds real funds, and Testnet worthless ones for trying things out. Select the one that you mean to use. A request for any other gets a warning."
    >
      <ErrorNotice message={error} />
      <ul className="card list">
        {settings.networks.map(({ chainName, label, nodeUrl }) => (
          <Pickable
            key={chainName}
            picked={chainName === settings.selectedChain}
            badge="Selected"
            onPick={() => run(() => insist('wallet.updateSettings', { selectedChain: chainName }))}
            tools={
              <Link
                to={`network/${chainName}`}
                className="icon-button"
                aria-label={`Edit ${label}`}
                title="Edit"
              >
                <Icon name="chevronRight" />
              </Link>
            }
          >
            <span className="item-text">
              <strong>{label}</strong>{' '}
              <span className="hint">{nodeUrl ? new URL(nodeUrl).host : 'No look-ups'}</span>
            </span>
          </Pickable>
        ))}
      </ul>
      <Link to="network" className="button">
        Add network
      </Link>
    </Page>
  );
}
