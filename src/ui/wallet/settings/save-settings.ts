import type { Settings } from '../../../model/settings.ts';
import { insist } from '../../shared/worker.ts';
import { navigate, type Route } from '../navigation.ts';

export async function saveSettings(change: Partial<Settings>, next: Route): Promise<void> {
  await insist('wallet.updateSettings', change);
  navigate(next);
}
