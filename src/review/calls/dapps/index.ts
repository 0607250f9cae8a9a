import type { Family } from '../shape.ts';
import { ACCOUNT_INFO } from './account-info.ts';
import { CSPR_MARKET } from './cspr-market.ts';
import { CSPR_NAME } from './cspr-name.ts';
import { CSPR_TRADE } from './cspr-trade.ts';
import { LIQUID_STAKING } from './liquid-staking.ts';
import { ODRA_CONTROL, ODRA_ERC_20, ODRA_ERC_721 } from './odra-modules.ts';
import { WRAPPED_CSPR } from './wrapped-cspr.ts';

/** Their shapes also word requests to contracts that are not known. */
export const DAPPS: Family[] = [
  CSPR_TRADE,
  WRAPPED_CSPR,
  LIQUID_STAKING,
  CSPR_MARKET,
  CSPR_NAME,
  ACCOUNT_INFO,
  ODRA_CONTROL,
  ODRA_ERC_20,
  ODRA_ERC_721,
];
