import { Buffer } from 'buffer';

// Ledger's transport expects Node's Buffer as a global.
Object.assign(globalThis, { Buffer });

export { Buffer };
