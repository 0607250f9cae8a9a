import { ASSET_RULES } from './assets.ts';
import { CONTROL_RULES } from './control.ts';
import { FEE_RULES } from './fee.ts';
import { NETWORK_RULES } from './network.ts';
import { ORIGIN_RULES } from './origin.ts';
import { OUTCOME_RULES } from './outcome.ts';
import { RECIPIENT_RULES } from './recipients.ts';
import { REQUEST_RULES } from './request.ts';
import type { Rule } from './rule.ts';

/** Within a severity, risks are shown in this order. */
export const RULES: Rule[] = [
  ...CONTROL_RULES,
  ...OUTCOME_RULES,
  ...ASSET_RULES,
  ...RECIPIENT_RULES,
  ...ORIGIN_RULES,
  ...NETWORK_RULES,
  ...FEE_RULES,
  ...REQUEST_RULES,
];
