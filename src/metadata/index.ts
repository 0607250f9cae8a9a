export { checkNode, type NodeCheck } from './check-node.ts';
export type { LookupEnvironment, LookupOptions } from './environment.ts';
export { type LookupRun, Lookups } from './lookups.ts';
export { tokensIn } from './resolve/other-tokens.ts';
export { validatorsIn } from './resolve/other-validators.ts';
