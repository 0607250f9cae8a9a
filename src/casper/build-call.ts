import { loadSdk } from './sdk.ts';
import type { AccountRef } from './transaction.ts';

/** A CL value as a transaction's JSON has it, with its bytes in hex. */
export interface JsonArgument {
  cl_type: unknown;
  bytes: string;
}

export interface ContractCall {
  contractHash: string;
  entryPoint: string;
  args: Record<string, JsonArgument>;
}

interface Header {
  payer: AccountRef;
  chainName: string;
  /** In motes. */
  fee: bigint;
  /** In ms since 1970. */
  timestamp: number;
  /** In ms. */
  ttl: number;
}

/** The JSON of an unsigned TransactionV1. */
export async function buildCall(
  { contractHash, entryPoint, args }: ContractCall,
  header: Header,
): Promise<string> {
  const sdk = await loadSdk();
  const { publicKey, accountHash } = header.payer;
  const values = Object.entries(args).map(([name, json]) => [name, sdk.CLValueParser.fromJSON(json)]);
  const builder = new sdk.ContractCallBuilder()
    .byHash(contractHash)
    .entryPoint(entryPoint)
    .runtimeArgs(sdk.Args.fromMap(Object.fromEntries(values)))
    .chainName(header.chainName)
    .timestamp(new sdk.Timestamp(new Date(header.timestamp)))
    .ttl(header.ttl)
    .payment(Number(header.fee));
  if (publicKey) builder.from(sdk.PublicKey.fromHex(publicKey));
  else builder.fromAccountHash(sdk.AccountHash.fromString(`account-hash-${accountHash}`));
  return JSON.stringify(builder.build().toJSON());
}
