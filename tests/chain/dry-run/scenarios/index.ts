import { contractCalls } from './calls.ts';
import { factsAndCryptography } from './facts.ts';
import { accountKeys } from './keys.ts';
import { randomControlFlow, unsoundModules } from './modules.ts';
import { packagesAndMessages } from './packages.ts';
import { randomContracts, randomSessions } from './random-calls.ts';
import {
  nativeStakeLimits,
  nativeStaking,
  stakeLimitsByContract,
  stakingByCode,
  stakingByContract,
} from './staking.ts';
import { storage } from './storage.ts';
import { collection, fungibleToken } from './tokens.ts';
import { nativeTransfers } from './transfers.ts';
import { transfersByCode } from './transfers-by-code.ts';

/** Each has accounts of its own, so they can share blocks. Only one burns, and only one sends messages. */
export const SCENARIOS = {
  'unsound modules': unsoundModules,
  packages: packagesAndMessages,
  calls: contractCalls,
  storage,
  'random sessions': randomSessions,
  'random contracts': randomContracts,
  'random control flow': randomControlFlow,
  'CEP-18': fungibleToken,
  'CEP-78': collection,
  facts: factsAndCryptography,
  'transfers by code': transfersByCode,
  'native transfers': nativeTransfers,
  'native staking': nativeStaking,
  'staking by contract': stakingByContract,
  'native stake limits': nativeStakeLimits,
  'stake limits by contract': stakeLimitsByContract,
  'staking by code': stakingByCode,
  keys: accountKeys,
};
