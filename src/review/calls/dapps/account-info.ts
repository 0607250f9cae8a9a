import { text } from '../params.ts';
import { callsOwnContract, type Family, shape } from '../shape.ts';

export const ACCOUNT_INFO: Family = {
  dapp: 'account-info',
  calls: [
    shape('set_url', { url: text('Site') }, ({ url }, scene) => ({
      action: callsOwnContract(ACCOUNT_INFO, scene)
        ? `publish ${url.words} as the account’s site`
        : `set a site’s address to ${url.words}`,
    })),
    shape('delete_url', {}, (_, scene) => ({
      action: callsOwnContract(ACCOUNT_INFO, scene)
        ? 'remove the account’s published site'
        : 'remove a site’s address',
    })),
  ],
};
