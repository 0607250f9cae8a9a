import { KNOWN_CHAINS } from '../../casper/chains.ts';
import { text } from '../calls/params.ts';
import { shape } from '../calls/shape.ts';
import { callsOwnContract, type Dapp } from './dapp.ts';

export const ACCOUNT_INFO: Dapp = {
  // From the README of make-software/casper-account-info-contract.
  deployments: Array.from(KNOWN_CHAINS, ([chainName, { accountInfoRegistry }]) => ({
    chainName,
    name: 'Account info registry',
    hash: accountInfoRegistry,
    isContractHash: true,
  })),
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
