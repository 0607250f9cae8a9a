import type { ReactElement } from 'react';
import { ledgerObstacle, pairLedger } from '../../ledger/use-ledger.ts';
import { Notice } from '../../shared/Notice.tsx';
import type { Route } from '../navigation.ts';
import { Form } from '../parts/Form.tsx';
import { Page } from '../parts/Page.tsx';

export function FindLedger({ back, onFound }: { back: Route; onFound: () => Promise<void> }): ReactElement {
  const obstacle = ledgerObstacle();
  return (
    <Page
      title="Connect a Ledger"
      back={back}
      lead="Its keys stay on the device, which signs only when you approve there. Never type its recovery phrase into a computer."
    >
      {obstacle ? (
        <Notice severity="warning">{obstacle}</Notice>
      ) : (
        <Form action="Find my Ledger" onSubmit={() => pairLedger().then(onFound)}>
          <ol className="card steps">
            <li>Plug the Ledger in, and enter its PIN.</li>
            <li>Open the Casper app on it, and close Ledger Live.</li>
            <li>Press the button, and choose the Ledger in the list that the browser shows.</li>
          </ol>
        </Form>
      )}
    </Page>
  );
}
