import { MODULES } from '../contracts/modules.ts';
import { SAMPLE_ACCOUNTS, SAMPLE_CONTRACTS } from '../world.ts';
import { call, deploy, item, transactionV1, transferItem, wasmItem } from './builders.ts';
import { group, type Sample } from './sample.ts';
import { sdk } from './sdk.ts';
import { cspr, list, MOTES_PER_CSPR, packageKey, u256, type Values } from './values.ts';

const { exchange, kelp, pearl, wrapped } = SAMPLE_CONTRACTS;

function swap(): Values {
  return {
    amount_in: u256(5_000_000),
    amount_out_min: u256(1_200),
    path: list(packageKey(kelp), packageKey(pearl)),
  };
}

export const KINDS: Sample[] = group('Kinds of request', [
  [
    'transfer',
    'Send CSPR',
    (signer) => deploy(signer, transferItem(SAMPLE_ACCOUNTS.harbourStake, 250, 42), 0.1),
  ],
  ['contract-by-hash', 'Call a contract by its hash', (signer) => call(signer, exchange, 'swap', swap())],
  [
    'contract-by-name',
    'Call a contract by its name',
    (signer) => {
      const stored = new sdk.StoredContractByName(
        `${exchange.alias}_contract`,
        'swap',
        sdk.Args.fromMap(swap()),
      );
      return deploy(signer, item({ storedContractByName: stored }));
    },
  ],
  [
    'package-by-hash',
    'Call version 2 of a package',
    (signer) => {
      const hash = sdk.ContractHash.newContract(exchange.packageHash);
      const stored = new sdk.StoredVersionedContractByHash(hash, 'swap', sdk.Args.fromMap(swap()), 2);
      return deploy(signer, item({ storedVersionedContractByHash: stored }));
    },
  ],
  [
    'package-by-name',
    'Call the latest version of a named package',
    (signer) => {
      const stored = new sdk.StoredVersionedContractByName(
        `${exchange.alias}_package`,
        'swap',
        sdk.Args.fromMap(swap()),
      );
      return deploy(signer, item({ storedVersionedContractByName: stored }));
    },
  ],
  [
    'wasm',
    'Run a program (WASM)',
    (signer) => {
      const path = list(packageKey(wrapped), packageKey(kelp));
      return deploy(
        signer,
        wasmItem(MODULES.buy, { amount: cspr(100), exchange: packageKey(exchange), path }),
        5,
      );
    },
  ],
  [
    'transaction-v1',
    'Send CSPR as a TransactionV1',
    (signer) => {
      const builder = new sdk.NativeTransferBuilder().target(sdk.PublicKey.fromHex(SAMPLE_ACCOUNTS.friend));
      return transactionV1(signer, builder.amount(String(12.5 * MOTES_PER_CSPR)), 0.1);
    },
  ],
  [
    'transaction-v1-call',
    'Call a package as a TransactionV1',
    (signer) => {
      const builder = new sdk.ContractCallBuilder().byPackageHash(exchange.packageHash).entryPoint('swap');
      return transactionV1(signer, builder.runtimeArgs(sdk.Args.fromMap(swap())));
    },
  ],
]);
