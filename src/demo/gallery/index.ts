import { DAPPS } from './dapps.ts';
import { HARMFUL } from './harmful.ts';
import { KINDS } from './kinds.ts';
import { OFF_CHAIN } from './off-chain.ts';
import { DRAINERS, OUTCOMES } from './outcomes.ts';
import type { Sample } from './sample.ts';
import { STAKING } from './staking.ts';
import { NFTS, TOKENS } from './tokens.ts';

export type { Sample, SampleRequest } from './sample.ts';

export const GALLERY: Sample[] = [
  ...KINDS,
  ...OUTCOMES,
  ...DAPPS,
  ...STAKING,
  ...TOKENS,
  ...NFTS,
  ...OFF_CHAIN,
  ...DRAINERS,
  ...HARMFUL,
];
