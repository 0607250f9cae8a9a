export interface KnownChain {
  label: string;
  nodeUrl: string;
  /** Where it is not on record, a look-up reads it from the chain's own registry. */
  mintContract?: string;
  auctionContract: string;
  associatedKeysContract: string;
  associatedKeysPackage?: string;
  accountInfoRegistry: string;
}

/** The public networks, by chain name. */
export const KNOWN_CHAINS: ReadonlyMap<string, KnownChain> = new Map([
  [
    'casper',
    {
      label: 'Mainnet',
      nodeUrl: 'https://node.mainnet.casper.network/rpc',
      mintContract: '7cc1b1db4e08bbfe7bacf8e1ad828a5d9bcccbb33e55d322808c3a88da53213a',
      auctionContract: 'ccb576d6ce6dec84a551e48f0d0b7af89ddba44c7390b690036257a04a3ae9ea',
      associatedKeysContract: 'b2ec4f982efa8643c979cb3ab42ad1a18851c2e6f91804cd3e65c079679bdc59',
      accountInfoRegistry: 'fb8e0215c040691e9bbe945dd22a00989b532b9c2521582538edb95b61156698',
    },
  ],
  [
    'casper-test',
    {
      label: 'Testnet',
      nodeUrl: 'https://node.testnet.casper.network/rpc',
      auctionContract: '93d923e336b20a4c4ca14d592b60e5bd3fe330775618290104f9beb326db7ae2',
      associatedKeysContract: '676794cbbb35ff5642d0ae9c35302e244a7236a614d7e9ef58d0fb2cba6be3ed',
      associatedKeysPackage: 'ff9c3c0c447d2e3a79c02e13d048c03f6fac8a911fdc04118cc754c84ef6259e',
      accountInfoRegistry: '2f36a35edcbaabe17aba805e3fae42699a2bb80c2e0c15189756fdc4895356f8',
    },
  ],
]);
