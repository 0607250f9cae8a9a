import { ASSET_RULES } from './assets.ts';
import { CONTROL_RULES } from './control.ts';
import { ORIGIN_RULES } from './origin.ts';
import { REQUEST_RULES } from './request.ts';
import type { Rule } from './rule.ts';

/** Within a severity, risks are shown in this order. */
export const RULES: Rule[] = [...CONTROL_RULES, ...ASSET_RULES, ...ORIGIN_RULES, ...REQUEST_RULES];
