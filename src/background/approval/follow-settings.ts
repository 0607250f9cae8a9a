import type { WalletState } from '../../model/wallet.ts';
import { withQueue } from '../queue/state.ts';
import { abandonDryRun } from './dry-runs.ts';
import { stopLookups } from './lookups.ts';
import { clearNodeCache } from './node-cache.ts';
import { stopReads } from './reads.ts';

function whoMayBeAsked(state: WalletState): string | undefined {
  if (state.status !== 'unlocked') return undefined;
  const { lookups, dryRun, networks } = state.settings;
  return JSON.stringify([lookups, dryRun, networks]);
}

/** Stops asking what may no longer be asked. What a replaced node said is forgotten, though the risks that it raised stay. */
export async function followSettings(before: WalletState, after: WalletState): Promise<void> {
  const [earlier, now] = [whoMayBeAsked(before), whoMayBeAsked(after)];
  if (earlier === now) return;
  stopLookups();
  abandonDryRun();
  stopReads();
  if (earlier) clearNodeCache().catch(console.error);
  if (!earlier || !now) return;
  await withQueue(({ state, save }) =>
    save({ entries: state.entries.map(({ hasFacts: _facts, outcomeAt: _outcome, ...entry }) => entry) }),
  );
}
