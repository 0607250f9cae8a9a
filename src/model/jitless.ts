import * as z from 'zod';

// Extensions forbid eval. This must run before any schema is made.
z.config({ jitless: true });
