export { messageForLedger, transactionForLedger } from './requests.ts';
export { verifiedSignature } from './verify.ts';
