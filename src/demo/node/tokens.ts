import { SAMPLE_ACCESS_KEY, SAMPLE_CONTRACTS, type SampleContract } from '../world.ts';
import type { SampleChain } from './chain.ts';
import type { SampleSite } from './site.ts';
import { urefFor } from './state.ts';
import { cip25, enhancedAssetInfo, extendedTokenInfo, viewerPointer } from './token-documents.ts';
import { base64Key, cl, hashedKey, MOTES } from './values.ts';

/** In whole tokens. */
const SUPPLY = 21_000_000n;
const EVERYONES_BALANCE = 5000n;
const EVERYONES_ALLOWANCE = 1000n;

const { kelp, pearl, coral, drift, fakeCspr, murk, wrapped, staking, exchange, rewards } = SAMPLE_CONTRACTS;
const EXCHANGE_KEY = `01${exchange.packageHash}`;
/** What the exchange holds, in whole tokens, against a million CSPR. */
const RESERVES = new Map([
  [kelp, 4_880_000n],
  [pearl, 12_200_000n],
  [coral, 250_000n],
]);

function addExchange(chain: SampleChain, site: SampleSite): void {
  const versions = ['d3'.repeat(32), 'd4'.repeat(32), exchange.contractHash];
  const purse = urefFor(exchange.packageHash, 'purse');
  chain.setPackage(exchange.packageHash, versions, { disabled: [1], kind: 'exchange' });
  for (const contractHash of versions) {
    chain.addPurse({ contractHash }, 1_000_000n * MOTES, purse);
    chain.setValues(
      { contractHash },
      {
        contract_name: cl.string('Tide Exchange'),
        contract_description: cl.string('Swaps one token for another at the price of a shared pool.'),
        contract_icon_uri: cl.string(site.logo('/tide/icon.png', 'waves', 225, 128)),
        contract_project_uri: cl.string('https://tide.example'),
      },
    );
  }
}

function addRewards(chain: SampleChain): void {
  chain.setPackage(rewards.packageHash, [rewards.contractHash], { kind: 'rewards' });
  chain.addPurse(rewards, 1_000_000n * MOTES);
  chain.setValues(rewards, { kept: cl.unit });
  chain.state.setValue(SAMPLE_ACCESS_KEY, cl.unit);
}

/** The fungible tokens, the exchange and the bait. */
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
      locked: contract === kelp,
      kind: contract === wrapped ? 'wrapped' : contract === staking ? 'staking' : 'cep18',
    });
    chain.setValues(contract, {
      name: cl.string(name),
      symbol: cl.string(symbol),
      decimals: cl.u8(decimals),
      total_supply: cl.u256(SUPPLY * unit),
      contract_project_uri: pointer ? cl.string(pointer) : undefined,
    });
    chain.addDictionaries(contract, 'balances', 'allowances');
    const reserve = RESERVES.get(contract);
    if (reserve) chain.setItem(contract, 'balances', base64Key(EXCHANGE_KEY), cl.u256(reserve * unit));
    chain.welcomes.push((account) => {
      chain.offerItem(contract, 'balances', base64Key(`00${account}`), cl.u256(EVERYONES_BALANCE * unit));
      const allowance = hashedKey(`00${account}`, EXCHANGE_KEY);
      if (reserve) chain.offerItem(contract, 'allowances', allowance, cl.u256(EVERYONES_ALLOWANCE * unit));
    });
  };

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

  add(wrapped, 'Wrapped CSPR', 'WCSPR', 9);
  chain.addPurse(wrapped, SUPPLY * MOTES);
  add(staking, 'Sample Staking', 'sCSPR', 9);
  addExchange(chain, site);
  addRewards(chain);
}
