// The part of casper-js-sdk that look-ups use. Its own types include enums in .ts files, which do not compile
// under `erasableSyntaxOnly`.

export interface RpcRequest {
  method: string;
  params: object | null;
}

export interface RpcClient {
  getStatus(): Promise<unknown>;
  getStateRootHashLatest(): Promise<unknown>;
  queryLatestGlobalState(key: string, path: string[]): Promise<unknown>;
  getDictionaryItem(stateRoot: string, uref: string, key: string): Promise<unknown>;
  getAccountInfo(block: null, accountIdentifier: object): Promise<unknown>;
  getLatestEntity(entityIdentifier: object): Promise<unknown>;
  queryLatestBalance(purseIdentifier: object): Promise<unknown>;
}

export interface Sdk {
  RpcClient: new (handler: { processCall(request: RpcRequest): Promise<unknown> }) => RpcClient;
  AccountHash: { fromString(text: string): object };
  AccountIdentifier: new (accountHash: object) => object;
  EntityAddr: { fromPrefixedString(text: string): object };
  EntityIdentifier: { fromEntityAddr(address: object): object };
  PurseIdentifier: { fromAccountHash(accountHash: object): object };
}

export async function loadSdk(): Promise<Sdk> {
  const loaded: Sdk & { default?: Sdk } = await import('casper-js-sdk' as string);
  // A UMD bundle: Node and bundlers put its members under `default`.
  return loaded.default ?? loaded;
}
