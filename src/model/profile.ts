// Profiles are plain JSON data. Their text has been through `visible`, and each `url` through `safeLink`.

export type ProfileFormat = 'account-info' | 'extended-token-info' | 'enhanced-asset-info' | 'cip-25' | 'nft';

/**
 * `on-chain`: read from the chain itself, so there was no file to check. `unverified`: an item's `checksum` is not
 * this file's, and may never have been meant as that.
 */
export type Integrity = 'checksum-matched' | 'unverified' | 'no-checksum' | 'on-chain';

/** One row of a section. It has `text`, `url` or both. */
export interface ProfileEntry {
  label: string;
  text?: string;
  url?: string;
  /** Set when `text` is a key, which a view may shorten. */
  display?: 'identifier';
  note?: string;
}

export interface ProfileSection {
  title: string;
  note?: string;
  /** Never empty. */
  entries: ProfileEntry[];
}

/** Something that is requested only when the user asks. */
export interface Offer {
  /** What to give `LookupRun.open`. */
  id: string;
  /** Where the request would go. */
  url: string;
  /** Why the last try failed. */
  failure?: string;
}

export type Picture = { label: string } & (
  | { status: 'offered'; offer: Offer }
  /** `image` is a `data:` image, and `source` the host that sent it. */
  | { status: 'loaded'; image: string; source: string; integrity: Integrity }
  /** It cannot be requested, so it is only a link. */
  | { status: 'refused'; url: string; reason: string }
);

export interface Description {
  format: 'text' | 'markdown';
  text: string;
  /** An ISO 639-1 code, where the document names one. */
  language?: string;
}

/** What an owner publishes about an account, a token or an item, whatever the format. */
export interface Profile {
  format: ProfileFormat;
  /** The host that sent it. */
  source: string;
  integrity: Integrity;
  /** How many fields were left out because they do not fit the format. */
  dropped: number;
  name?: string;
  /** A `data:` image. */
  logo?: string;
  description?: Description;
  tags: string[];
  sections: ProfileSection[];
  pictures: Picture[];
  /** The owner's own markup, untouched. Only the sandboxed page may draw it. */
  html?: string;
}

/** What a pointer led to. */
export type DocumentView =
  | { kind: 'profile'; profile: Profile }
  | { kind: 'offer'; storage: 'IPFS' | 'Arweave'; offer: Offer }
  | { kind: 'picture'; picture: Picture }
  /** A button that opens the issuer's chosen viewer; `gatewayUrl` is the same file without it. */
  | { kind: 'viewer'; label: string; url: string; gatewayUrl: string }
  | { kind: 'link'; label: string; url: string; note?: string }
  /** Only in a view's note on an item: what the chain holds of it, and what that points to. */
  | { kind: 'both'; onChain: Profile; pointedTo?: DocumentView };
