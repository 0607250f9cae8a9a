/** What an owner publishes about an account, a token or an item, whatever the format. */
export interface Profile {
  name?: string;
}

/** What a pointer led to. */
export type DocumentView = { kind: 'profile'; profile: Profile };
