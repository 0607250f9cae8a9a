// The reference CEP-18 and CEP-78 contracts, from the packages of their JavaScript clients.
import { readFileSync } from 'node:fs';
import { cl, session } from '../../support/requests.ts';
import { cspr } from './accounts.ts';
import { ifAbsent } from './rpc.ts';
import { compileWat, decompile } from './wat.ts';

/** Cut out of the text, since importing these files would need version 2 of the SDK. */
function packagedModule(path) {
  const text = readFileSync(new URL(`../../../node_modules/${path}`, import.meta.url), 'utf8');
  return Buffer.from(/AGFzbQ[\w+/=]*/.exec(text)[0], 'base64').toString('hex');
}

/**
 * These are 1.x builds, which revert with 17 unless `add_contract_version` writes the size of the new hash. A 2.x
 * node does not, so the call goes through a function that does.
 */
function installable(module) {
  const text = decompile(module);
  const [, index, type] = /"casper_add_contract_version" \(func \(;(\d+);\) \(type (\d+)\)/.exec(text);
  const parameters = Array.from({ length: 10 }, (_, position) => `(local.get ${position})`).join(' ');
  const wrapper = `(func $sized (type ${type}) (call ${index} ${parameters}) (i32.store (local.get 9) (i32.const 32)))`;
  const redirected = text.replaceAll(new RegExp(`call ${index}$`, 'gm'), () => 'call $sized');
  return compileWat(`${redirected.trimEnd().slice(0, -1)} ${wrapper})`);
}

export const cep18Module = () => installable(packagedModule('casper-cep18-js-client/dist/wasm/cep18.js'));

/** The installer, or by its name session code such as `transfer_call`. */
export function cep78Module(name = 'contract') {
  const module = packagedModule(`casper-cep78-js-client/dist/wasm/${name}.wasm.js`);
  return name === 'contract' ? installable(module) : module;
}

/** The hashes behind two of an owner's named keys, with those names. */
export async function installed(chain, owner, contractName, packageName) {
  const hashOf = async (name) => (await chain.namedKey(owner, name)).slice(-64);
  return {
    contractHash: await hashOf(contractName),
    packageHash: await hashOf(packageName),
    contractName,
    packageName,
  };
}

/** The owner gets the whole supply, in base units. */
export async function installCep18(chain, owner, options = {}) {
  const { name = 'Kelp', symbol = 'KELP', decimals = 9, supply = 10n ** 15n } = options;
  const args = {
    name: cl.string(name),
    symbol: cl.string(symbol),
    decimals: cl.u8(decimals),
    total_supply: cl.u256(supply),
    events_mode: cl.u8(0),
    enable_mint_burn: cl.u8(1),
    ...options.args,
  };
  await chain.run(chain.deploy(owner, session.wasm(cep18Module(), args), { fee: cspr(500) }), owner);
  return installed(chain, owner, `cep18_contract_hash_${name}`, `cep18_contract_package_${name}`);
}

/** Transferable items, numbered from 0, with metadata of any form, which anyone may mint. */
export async function installCep78(chain, owner, options = {}) {
  const { name = 'Tidepool', symbol = 'TIDE' } = options;
  const args = {
    collection_name: cl.string(name),
    collection_symbol: cl.string(symbol),
    total_token_supply: cl.u64(1000),
    ownership_mode: cl.u8(2),
    nft_kind: cl.u8(1),
    nft_metadata_kind: cl.u8(2),
    identifier_mode: cl.u8(0),
    metadata_mutability: cl.u8(0),
    minting_mode: cl.u8(1),
    ...options.args,
  };
  await chain.run(chain.deploy(owner, session.wasm(cep78Module(), args), { fee: cspr(600) }), owner);
  return installed(chain, owner, `cep78_contract_hash_${name}`, `cep78_contract_package_${name}`);
}

export function mintCep78(chain, { contractHash }, owner, metadata = {}) {
  const args = {
    token_owner: cl.accountKey(owner.accountHash),
    token_meta_data: cl.string(JSON.stringify(metadata)),
  };
  return chain.run(chain.deploy(owner, session.byHash(contractHash, 'mint', args), { fee: cspr(20) }), owner);
}

/** An item of one of a contract's dictionaries, as the node parses it, or undefined. */
export async function dictionaryItem(chain, { contractHash }, dictionary_name, dictionary_item_key) {
  const { state_root_hash } = await chain.rpc('chain_get_state_root_hash');
  const dictionary_identifier = {
    ContractNamedKey: { key: `hash-${contractHash}`, dictionary_name, dictionary_item_key },
  };
  const params = { state_root_hash, dictionary_identifier };
  return (await chain.rpc('state_get_dictionary_item', params).catch(ifAbsent({}))).stored_value?.CLValue
    .parsed;
}

export async function tokenBalance(chain, token, { accountHash }) {
  const key = Buffer.from(`00${accountHash}`, 'hex').toString('base64');
  return BigInt((await dictionaryItem(chain, token, 'balances', key)) ?? 0);
}
