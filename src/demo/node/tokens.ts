import { SAMPLE_CONTRACTS, type SampleContract } from '../world.ts';
import type { SampleChain } from './chain.ts';
import type { SampleSite } from './site.ts';
import { cip25, enhancedAssetInfo, extendedTokenInfo, viewerPointer } from './token-documents.ts';
import { cl } from './values.ts';

/** In whole tokens. */
const SUPPLY = 21_000_000n;
const EVERYONES_BALANCE = 5000n;

/** The fungible tokens and the exchange. */
export function addTokens(chain: SampleChain, site: SampleSite): void {
  const add = (
    contract: SampleContract,
    name: string,
    symbol: string,
    decimals: number,
    pointer?: string,
  ): void => {
    const unit = 10n ** BigInt(decimals);
    chain.setPackage(contract.packageHash, [contract.contractHash], {
      locked: contract === SAMPLE_CONTRACTS.kelp,
    });
    chain.setValues(contract, {
      name: cl.string(name),
      symbol: cl.string(symbol),
      decimals: cl.u8(decimals),
      total_supply: cl.u256(SUPPLY * unit),
      contract_project_uri: pointer ? cl.string(pointer) : undefined,
    });
    chain.dictionary(contract, 'balances').fallback = cl.u256(EVERYONES_BALANCE * unit);
  };
  const { kelp, pearl, coral, drift, fakeCspr, murk, exchange } = SAMPLE_CONTRACTS;

  const kelpUrl = site.set('/kelp/token.json', extendedTokenInfo(site));
  add(kelp, 'Kelp Token', 'KELP', 6, `${kelpUrl}?sha256sum=${site.checksum(kelpUrl)}`);

  add(pearl, 'Pearl Points', 'PEARL', 2, 'https://pearl.example');
  chain.setValues(pearl, {
    contract_description: cl.string(site.set('/pearl/asset.json', enhancedAssetInfo(site))),
  });

  const coralUrl = site.set('/coral/asset.json', cip25(site));
  add(coral, 'Coral Reef Fund', 'CORAL', 9, `${coralUrl};${site.checksum(coralUrl)}`);

  add(drift, 'Driftwood', 'DRIFT', 0, `ipfs://${site.addToIpfs(viewerPointer(site))}`);
  add(fakeCspr, 'Casper', 'CSPR', 9);

  const murkUrl = site.set('/murk/asset.json', { asset: 'MURK', website: 'https://murk.example' });
  add(murk, 'Murk', 'MURK', 6, `${murkUrl}?sha256sum=${site.checksum(murkUrl)}`);
  site.set('/murk/asset.json', { asset: 'MURK', website: 'https://lurk.example' });

  const versions = ['d3'.repeat(32), 'd4'.repeat(32), exchange.contractHash];
  chain.setPackage(exchange.packageHash, versions, { disabled: [1] });
  for (const contractHash of versions) {
    chain.setValues(
      { contractHash },
      {
        contract_name: cl.string('Tide Exchange'),
        contract_description: cl.string('Swaps one token for another at the price of a shared pool.'),
        contract_icon_uri: cl.string(site.logo('/exchange/icon.png', 'waves', 225, 128)),
        contract_project_uri: cl.string('https://tide.example'),
      },
    );
  }
}
