import { lazy, type ReactNode, Suspense, useState } from 'react';

const LedgerSheet = lazy(async () => ({ default: (await import('./LedgerSheet.tsx')).LedgerSheet }));

interface LedgerSigning {
  /** `acknowledged` holds the ids of the dangers that the user ticked. */
  start: (acknowledged: string[]) => Promise<void>;
  sheet: ReactNode;
}

/** `substance` changes whenever the review does in a way that the user must read. */
export function useLedgerSigning(requestId: string, substance: string): LedgerSigning {
  const [started, setStarted] = useState<{ acknowledged: string[]; substance: string }>();
  return {
    start: async (acknowledged) => setStarted({ acknowledged, substance }),
    sheet: started && (
      <Suspense>
        <LedgerSheet
          requestId={requestId}
          acknowledged={started.acknowledged}
          isStale={started.substance !== substance}
          onClose={() => setStarted(undefined)}
        />
      </Suspense>
    ),
  };
}
