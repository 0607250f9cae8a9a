/** Far more than a block's gas pays for in honest code. A view shows fewer, once all are judged. */
export const MAX_CHANGES = 2000;
export const MAX_PARTIES = 8;
export const MAX_OUTCOME_TEXT = 400;
export const MAX_DESCRIBED_TOKENS = 16;
export const MAX_EVENTS = 8;
export const MAX_EVENT_FIELDS = 8;
