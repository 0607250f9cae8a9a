import { KNOWN_CHAINS } from '../../casper/chains.ts';

export type DappId =
  'cspr-trade' | 'wrapped-cspr' | 'friendly-wrapped-cspr' | 'liquid-staking' | 'cspr-market' | 'account-info';

/** Where a known dApp is deployed. None of these has been checked against a public node. */
export interface Deployment {
  dapp: DappId;
  chainName: string;
  /** A package's, unless `isContractHash`. */
  hash: string;
  isContractHash?: true;
  /** Only where the operator's own published code gives the hash. */
  name?: string;
  token?: { symbol: string; decimals: number };
}

function packages(
  dapp: Omit<Deployment, 'chainName' | 'hash'>,
  hashes: Record<string, string>,
): Deployment[] {
  return Object.entries(hashes).map(([chainName, hash]) => ({ ...dapp, chainName, hash }));
}

const WCSPR = { symbol: 'WCSPR', decimals: 9 };

const DEPLOYMENTS: Deployment[] = [
  // These two are from make-software/casper-wallet-core, src/domain/constants/dex.ts.
  ...packages(
    { dapp: 'cspr-trade', name: 'CSPR.trade' },
    {
      casper: '1dbac65585475fec53e5b1f9110923c8d232921702097e83105b36751d682186',
      'casper-test': '04a11a367e708c52557930c4e9c1301f4465100d1b1b6d0a62b48d3e32402867',
    },
  ),
  ...packages(
    { dapp: 'wrapped-cspr', name: 'Wrapped CSPR', token: WCSPR },
    {
      casper: '8df5d26790e18cf0404502c62ce5dc9025800ad6975c97466e20506c39c505b6',
      'casper-test': '3d80df21ba4ee4d66a2a1f60c32570dd5685e4b279f6538162a5fd1314847c1e',
    },
  ),
  // From FriendlyMarket/token-list, tokenlist.json. A second real WCSPR, listed so that neither is taken for a copy.
  ...packages(
    { dapp: 'friendly-wrapped-cspr', name: 'Friendly Market’s WCSPR', token: WCSPR },
    {
      casper: 'b42a439eb81cc5bf250e30785eaa59c7285a919663a98a21217df0fd7dcb19a3',
    },
  ),
  // From a draft in ChainAgnostic/namespaces (casper/caip19.md), not from the operator, so it lends no name.
  ...packages(
    { dapp: 'liquid-staking' },
    {
      casper: 'a4f6d5e6ce046b7e8e32356b1395b69573ba2481fc86b85f9183f149366b60f1',
    },
  ),
  // From make-software/casper-wallet, src/constants.ts.
  ...packages(
    { dapp: 'cspr-market', name: 'CSPR.market' },
    {
      casper: '31cc023b17c903a963ec60eab96a60f1fa37cb74b4b3bafc91a441e0e9d70f97',
      'casper-test': '154ff59b5f9feec42d3a418058d66badcb2121dc3ffb2e3cf92596bf5aafbc88',
    },
  ),
  // From the README of make-software/casper-account-info-contract.
  ...Array.from(
    KNOWN_CHAINS,
    ([chainName, { accountInfoRegistry }]): Deployment => ({
      dapp: 'account-info',
      chainName,
      name: 'Account info registry',
      hash: accountInfoRegistry,
      isContractHash: true,
    }),
  ),
];

const NONE = new Map<string, Deployment>();
const BY_CHAIN = new Map<string | undefined, Map<string, Deployment>>();
for (const deployment of DEPLOYMENTS) {
  const known = BY_CHAIN.get(deployment.chainName) ?? new Map();
  BY_CHAIN.set(deployment.chainName, known.set(deployment.hash, deployment));
}

/** By hash. */
export function deploymentsOn(chainName: string | undefined): ReadonlyMap<string, Deployment> {
  return BY_CHAIN.get(chainName) ?? NONE;
}
