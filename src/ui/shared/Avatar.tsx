import type { ReactElement } from 'react';

/** Colours that help to tell one's own accounts apart. They prove nothing. */
export function Avatar({ publicKey }: { publicKey: string }): ReactElement {
  const hueAt = (offset: number): number => Number.parseInt(publicKey.slice(offset, offset + 4), 16) % 360;
  const background = `linear-gradient(135deg, oklch(0.78 0.11 ${hueAt(8)}), oklch(0.55 0.12 ${hueAt(16)}))`;
  return <span className="avatar" style={{ background }} />;
}
