/** Code that the user has chosen to trust on one chain. */
export interface Trust {
  chainName: string;
  /** `contract` is a call's own hash, trusted while look-ups were off. A `program` goes by the BLAKE2b-256 of its code. */
  kind: 'package' | 'contract' | 'program';
  hash: string;
  /** For a program: the site that sent it. Absent for one from a file. */
  origin?: string;
  /** For a program: the hash of the contract or package that it claims to call. */
  target?: string;
  /** Set where it is trusted only to be handed up to so many motes. Absent where it is trusted with the account. */
  motes?: string;
  /** For a package: the contract that it led to at the last signature, by which an upgrade is noticed. */
  contractHash?: string;
  /** Of the last signature, in ms since 1970. */
  time: number;
}

/** The same for two records of one decision. A later record replaces an earlier one, and keeps the larger `motes`. */
export function trustKey({ chainName, kind, hash, origin, target, motes }: Omit<Trust, 'time'>): string {
  return JSON.stringify([chainName, kind, hash, origin, target, motes === undefined]);
}
