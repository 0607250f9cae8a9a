import type { ExecutableDeployItem, PublicKey, Transaction } from 'casper-js-sdk';
import { accountHashOf } from '../../casper/keys.ts';
import { SAMPLE_CHAIN, type SampleContract } from '../world.ts';
import type { SampleRequest } from './sample.ts';
import { sdk } from './sdk.ts';
import { cspr, MOTES_PER_CSPR, publicKey, type Values } from './values.ts';

export function item(variant: Partial<ExecutableDeployItem>): ExecutableDeployItem {
  return Object.assign(new sdk.ExecutableDeployItem(), variant);
}

export function transferItem(recipient: string, amount: number, id?: number): ExecutableDeployItem {
  const idValue = sdk.CLValue.newCLOption(
    id === undefined ? null : sdk.CLValue.newCLUint64(id),
    sdk.CLTypeUInt64,
  );
  const args = sdk.Args.fromMap({ amount: cspr(amount), target: publicKey(recipient), id: idValue });
  return item({ transfer: new sdk.TransferDeployItem(args) });
}

export function contractItem(hash: string, entryPoint: string, values: Values): ExecutableDeployItem {
  const call = new sdk.StoredContractByHash(
    sdk.ContractHash.newContract(hash),
    entryPoint,
    sdk.Args.fromMap(values),
  );
  return item({ storedContractByHash: call });
}

export function wasmItem(code: Uint8Array, values: Values = {}): ExecutableDeployItem {
  return sdk.ExecutableDeployItem.newModuleBytes(code, sdk.Args.fromMap(values));
}

/** `payment` is a fee in CSPR, or a payment program. */
export function deploy(
  payer: string,
  session: ExecutableDeployItem,
  payment: number | ExecutableDeployItem = 2.5,
): SampleRequest {
  const header = sdk.DeployHeader.default();
  header.account = sdk.PublicKey.fromHex(payer);
  header.chainName = SAMPLE_CHAIN;
  const paymentItem =
    typeof payment === 'number'
      ? sdk.ExecutableDeployItem.standardPayment(String(payment * MOTES_PER_CSPR))
      : payment;
  return {
    method: 'sign',
    json: { deploy: sdk.Deploy.toJSON(sdk.Deploy.makeDeploy(header, paymentItem, session)) },
  };
}

export function call(
  payer: string,
  { contractHash }: SampleContract,
  entryPoint: string,
  values: Values,
): SampleRequest {
  return deploy(payer, contractItem(contractHash, entryPoint, values));
}

/** Its fee is enough for a call that pays CSPR out. */
export function callPackage(
  signer: string,
  { packageHash }: SampleContract,
  entryPoint: string,
  values: Values,
): SampleRequest {
  const hash = sdk.ContractHash.newContract(packageHash);
  const stored = new sdk.StoredVersionedContractByHash(hash, entryPoint, sdk.Args.fromMap(values));
  return deploy(signer, item({ storedVersionedContractByHash: stored }), 5);
}

interface Builder {
  build(): Transaction;
  from(key: PublicKey): Builder;
  chainName(name: string): Builder;
  payment(motes: number): Builder;
}

export function transactionV1(payer: string, builder: Builder, fee = 2.5): SampleRequest {
  const transaction = builder
    .from(sdk.PublicKey.fromHex(payer))
    .chainName(SAMPLE_CHAIN)
    .payment(fee * MOTES_PER_CSPR)
    .build();
  return { method: 'sign', json: transaction.toJSON() as object };
}

/** Each member is its type, its name and its value. */
export function typedData(
  name: string,
  token: SampleContract,
  primaryType: string,
  members: [string, string, unknown][],
): SampleRequest {
  const data = {
    domain: {
      name,
      version: '1',
      chain_name: `casper:${SAMPLE_CHAIN}`,
      contract_package_hash: token.packageHash,
    },
    types: { [primaryType]: members.map(([type, name]) => ({ name, type })) },
    primaryType,
    message: Object.fromEntries(members.map(([, name, value]) => [name, value])),
  };
  return { method: 'signTypedData', params: { typedData: data } };
}

export function typedAccount(owner: string): string {
  return `00${accountHashOf(owner)}`;
}

export function secondsFromNow(seconds: number): number {
  return Math.floor(Date.now() / 1000) + seconds;
}
