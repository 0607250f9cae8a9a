import type { ReactElement } from 'react';
import { insist } from '../../shared/worker.ts';
import { navigate } from '../navigation.ts';
import { Form } from '../parts/Form.tsx';
import { Page } from '../parts/Page.tsx';

export function ClearHistory(): ReactElement {
  return (
    <Page
      title="Clear the history?"
      back="history"
      lead="Plainsign also forgets whom you have paid and which tokens you have used, so it can no longer warn of look-alikes of them. Saved names and the list of permissions stay, and so does everything on the network. This cannot be undone."
    >
      <Form
        action="Clear history"
        destructive
        onSubmit={() => insist('wallet.clearHistory', {}).then(() => navigate('history'))}
      />
    </Page>
  );
}
