/** A failure whose message is fit to show a user. It never quotes a key. */
export class WalletError extends Error {
  override readonly name: string = 'WalletError';
}

/** Stored data or a backup that is damaged, or from a newer version. */
export class UnreadableError extends WalletError {}
