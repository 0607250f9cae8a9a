import { accountHashOf } from '../../casper/keys.ts';
import { SAMPLE_ACCOUNTS, SAMPLE_CONTRACTS } from '../world.ts';
import type { SampleChain } from './chain.ts';
import type { FigureName } from './png.ts';
import type { SampleSite } from './site.ts';
import { base64Key, cl, hashedKey, MOTES } from './values.ts';

const { shells, boats, tackle, charts, market } = SAMPLE_CONTRACTS;
const IDS = [1, 2, 3, 4, 5, 6, 7, 8, 9];

const idBytes = (id: number): string => cl.u256(BigInt(id)).bytes;
const cep95Key = (id: number): string => base64Key(idBytes(id));

export function giveItems(chain: SampleChain, publicKey: string): void {
  const owner = cl.accountKey(accountHashOf(publicKey));
  for (const id of IDS) {
    chain.setItem(shells, 'owners', String(id), cl.some(owner));
    chain.setItem(boats, 'token_owners', String(id), owner);
    chain.setItem(charts, 'owners', cep95Key(id), owner);
  }
}

function addItems(chain: SampleChain, site: SampleSite, id: number): void {
  const describe = (
    folder: string,
    name: string,
    figure: FigureName,
  ): Record<'name' | 'description' | 'image', string> => ({
    name: `${name} #${id}`,
    description: `Number ${id} of nine, each in a colour of its own.`,
    image: site.logo(`/${folder}/${id}.png`, figure, id * 40),
  });
  chain.setItem(
    shells,
    'metadata',
    String(id),
    cl.some(cl.stringMap(describe('shells', 'Scallop', 'shell'))),
  );

  const attributes = [
    { trait_type: 'Rig', value: 'Sloop' },
    { trait_type: 'Length in metres', value: 6 + id },
  ];
  const token_uri = site.set(`/boats/${id}.json`, { ...describe('boats', 'Sloop', 'boat'), attributes });
  const boat = { name: `Sloop #${id}`, token_uri, checksum: site.checksum(token_uri) };
  chain.setItem(boats, 'metadata_cep78', String(id), cl.string(JSON.stringify(boat)));

  site.set(`/tackle/${id}.json`, describe('tackle', 'Anchor', 'anchor'));

  const { image, ...chart } = describe('charts', 'Sea chart', 'compass');
  const stored = `ar://${site.addToArweave({ ...chart, image })}`;
  chain.setItem(
    charts,
    'token_metadata',
    cep95Key(id),
    cl.stringMap({ ...chart, asset_uri: image, token_uri: stored }),
  );
}

/** Every account has made it an operator of its boats. */
function addMarket(chain: SampleChain): void {
  chain.setPackage(market.packageHash, [market.contractHash], { kind: 'market' });
  chain.addDictionaries(market, 'listings');
  chain.addPurse(market, 10_000n * MOTES);
  chain.setValues(market, { price: cl.u512(180n * MOTES) });
  chain.welcomes.push((account) => {
    const key = hashedKey(`00${account}`, `01${market.packageHash}`);
    chain.offerItem(boats, 'operators', key, { cl_type: 'Bool', bytes: '01' });
  });
}

/** A collection of each standard, each pointing to its items' documents in another way. */
export function addCollections(chain: SampleChain, site: SampleSite): void {
  for (const [kind, contract, ...dictionaries] of [
    ['cep47', shells, 'allowances'],
    ['cep78', boats, 'approved', 'operators'],
    ['cep85', tackle, 'balances', 'operators'],
    ['cep95', charts, 'approvals', 'operators'],
  ] as const) {
    chain.setPackage(contract.packageHash, [contract.contractHash], { kind });
    chain.addDictionaries(contract, ...dictionaries);
  }
  chain.setValues(shells, {
    name: cl.string('Sea Shells'),
    symbol: cl.string('SHELL'),
    total_supply: cl.u256(9n),
  });
  chain.setValues(boats, {
    collection_name: cl.string('Harbour Boats'),
    collection_symbol: cl.string('BOAT'),
    total_token_supply: cl.u64(9),
    identifier_mode: cl.u8(0),
    nft_metadata_kind: cl.u8(0),
  });
  chain.setValues(tackle, {
    name: cl.string('Ship’s Tackle'),
    uri: cl.string(site.urlOf('/tackle/{id}.json')),
  });
  chain.welcomes.push((account) => {
    for (const id of IDS)
      chain.offerItem(tackle, 'balances', hashedKey(`00${account}`, idBytes(id)), cl.u256(25n));
  });
  chain.setValues(charts, { name: cl.string('Sea Charts'), symbol: cl.string('CHART') });
  for (const id of IDS) addItems(chain, site, id);
  giveItems(chain, SAMPLE_ACCOUNTS.friend);
  addMarket(chain);
}
