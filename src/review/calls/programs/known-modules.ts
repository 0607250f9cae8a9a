import { cep78Receipts, cep78Session, odraProxy, type ProxyReader } from './proxied-call.ts';

export interface KnownModule {
  /** As it stands in a sentence. */
  name: string;
  read: ProxyReader;
}

const odra: KnownModule = { name: 'Odra’s proxy', read: odraProxy('contract_package_hash') };

const odra2: KnownModule = { name: odra.name, read: odraProxy('package_hash') };

function cep78(read: ProxyReader): KnownModule {
  return { name: 'CEP-78’s session code', read };
}

/** By the BLAKE2b-256 of their bytes. The hashes are of published files: none was rebuilt from its source. */
// biome-ignore format: a table
export const KNOWN_MODULES: Map<string, KnownModule> = new Map([
  // The crate odra-casper-rpc-client, resources/. Casper Wallet pins the second as CSPR.trade's.
  ['63f846d1914a27e2e90b09778e1cab8e60ad78ee3ca8b6badb2f9250641beed1', odra2], // with a return, 2.6.0 to 2.9.1
  ['ba596a894783dc42984c6e6846d8131322e592068f4dfe92a286c68e3e1bebf2', odra2], // with a return, 2.0.0 to 2.5.1
  ['3af0be2ce7a98638a912b3749ad7ce77c0b55676f38d53d2445eb2c3488ddece', odra2], // without, 2.0.0 to 2.4.0

  // odradev/odra, odra-casper/*/resources/proxy_caller.wasm.
  ['126cfd24c3c543cd1ee421029e544ad09afda0999a60519dfd76997a0c24fae6', odra], // 1.1.0 to 1.4.0
  ['57bed2cf5e8a9b95ff73261c4b6ec9fb230d534734ecceacc2d508bd609ac32b', odra], // 1.0.0
  ['1765381fefc16d3c30ac1aed5d46a4be618dbc66f8c29a274b3a9fc76f705906', odra], // 0.8.0 to 0.9.1
  ['7d86d420154fc22ce9d18e6c95fcc743fce40acc4b883551ca4f34a8c37adf15', odra], // 0.6.0 to 0.7.1
  ['070123fde1513f4c7d4a5c85dd68bcb4b5e066c4494f22a0ac70f56632d52152', odra], // 0.4.0, 0.5.0

  // The same, proxy_caller_with_return.wasm.
  ['155c07366c121f4ed305ab630ecc67c621b98919f345e69174fef0a9e7faf32a', odra], // 1.1.0 to 1.4.0
  ['7f3c26f762a0c0edbcaad4b53518295dbdee798caeab098fc79fe6945ba9691d', odra], // 1.0.0
  ['3ad41460edcffb642e6b37e9d0eacefb983848a23c9ff3adf8144a7ed2cf0505', odra], // 0.8.0 on
  ['abce4ee39c9ea98fe38dc484556d8537333fb9bb491fbeb617fe08f1b5157310', odra], // 0.6.0 to 0.7.1
  ['883bbeb977df5148c99d4a389ca166d5c948ac117bb304f909d894a0a34e6554', odra], // 0.4.0, 0.5.0

  // The npm package casper-cep78-js-client 1.5.1, wasm/.
  ['5dff1481dde817d0adfd0b393812738eac7f8eb06343508ef56ab75f4ae7c107', cep78(cep78Session('transfer'))],
  ['2731dca1655dd5726e8c1fb1d3b1350607084e082968f0ab7ee3c94c1882548c', cep78(cep78Session('mint'))],
  ['0de8e676aa335dbca2bc94a6a738a8d5a0b6c6516f1874d8d48930c8eceb3efd', cep78(cep78Session('balance_of'))],
  ['562c702271644eca8ec5643797147f4eaadb07cf1b4ea5fff581db9749c2e04f', cep78(cep78Session('owner_of'))],
  ['04fc0480a430688b76ca8a09b2e55ccb22b599aaafec2f17af6202f5e0dccd89', cep78(cep78Session('get_approved'))],
  ['2342a7a82a89b53ed583038ee7dd421bfb2aabf0a067742a9f98b11566c849ba', cep78(cep78Receipts)],

  // CasperDash/casperdash-extension, transfer_call.wasm.js. It registers the recipient first.
  ['5c7646f8b7706cd4d2dbc3adbd8c577962cd7f5492ed0e2a2366ad14caefe63e', cep78(cep78Session('transfer'))],
]);
