import type { OpenFile } from '../../../messages/files.ts';
import { counted } from '../words.ts';

type Signer = OpenFile['signers'][number];

export interface Merge {
  file: OpenFile;
  /** The signers that are new, or whose signature is now a better one. */
  added: Signer[];
}

/** Gives the open file with something more in it. */
export type MergeInto = (text: string) => Promise<OpenFile>;

async function mergeOnce(before: OpenFile, into: MergeInto): Promise<Merge> {
  const merged = await into(before.text);
  // The text no longer holds a signature that was cut, and the user must go on being told.
  const isLeftOut = ({ publicKey }: Signer): boolean =>
    !merged.signers.some((signer) => signer.publicKey === publicKey);
  const isNew = ({ publicKey, standing }: Signer): boolean =>
    !before.signers.some((signer) => signer.publicKey === publicKey && signer.standing === standing);
  return {
    file: { ...merged, signers: [...merged.signers, ...before.signers.filter(isLeftOut)] },
    added: merged.signers.filter(isNew),
  };
}

/** Merges one at a time, each into what the last one left. Of two that began from one text, one would be lost. */
export function mergingInTurn(first: OpenFile): (into: MergeInto) => Promise<Merge> {
  let latest = Promise.resolve(first);
  return (into) => {
    const before = latest;
    const merge = before.then((file) => mergeOnce(file, into));
    latest = merge.then(
      ({ file }) => file,
      () => before,
    );
    return merge;
  };
}

export function mergeNews({ added }: Merge): string {
  const count = added.filter(({ standing }) => standing === 'valid').length;
  if (count > 0)
    return `Merged ${counted(count, 'new signature')}. Save the file to keep ${count === 1 ? 'it' : 'them'}.`;
  return `That copy adds no signature${added.length > 0 ? ' that verifies' : ''}.`;
}
