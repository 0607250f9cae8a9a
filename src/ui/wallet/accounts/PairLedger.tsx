import { type ReactElement, useState } from 'react';
import { Done } from '../parts/Page.tsx';
import { FindLedger } from '../start/FindLedger.tsx';

/** Lets this browser reach a Ledger whose accounts the wallet has already. */
export function PairLedger(): ReactElement {
  const [isFound, setFound] = useState(false);
  if (!isFound) return <FindLedger back="home" onFound={async () => setFound(true)} />;
  return (
    <Done title="Your Ledger was found" next="home">
      <p className="lead">Go back to where you were, and try again.</p>
    </Done>
  );
}
