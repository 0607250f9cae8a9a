export { revocationFee } from './fee.ts';
export { type Answers, questionsAbout, stateAnswered, withAnsweredNames } from './getters.ts';
export { readGrantState, UnknownLayout } from './layouts.ts';
export { type GrantNames, newestContract, readGrant, readGrantNames, tokenOf } from './read-grant.ts';
export { Irrevocable, revokingCall } from './revoking-call.ts';
export { termsMeant } from './typed-terms.ts';
