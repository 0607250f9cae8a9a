import browser from 'webextension-polyfill';
import { clearLookupCache } from '../approval/environment.ts';
import { withQueue } from '../queue/state.ts';
import { editPrivateGrants } from './private-sites.ts';

/** Once the last private window has closed, nothing that the worker holds tells of what was done in it. */
export async function forgetClosedPrivateWindows(): Promise<void> {
  if (!(await browser.extension.isAllowedIncognitoAccess())) return;
  if ((await browser.windows.getAll()).some(({ incognito }) => incognito)) return;
  await editPrivateGrants(() => undefined);
  await clearLookupCache();
  await withQueue(({ state: { fruitless, withdrawal, window }, save }) =>
    save({
      fruitless: fruitless.filter(({ caller }) => !caller.isPrivate),
      withdrawal: withdrawal?.caller.isPrivate && !window ? undefined : withdrawal,
    }),
  );
}
