/** The steps to a typed-data digest, for a dApp that asks for them. Hashes are hex with `0x`. */
export interface HashArtifacts {
  domainTypeString: string;
  domain: Record<string, unknown>;
  domainSeparator: string;
  canonicalTypeString: string;
  typeHash: string;
  structHash: string;
}
