import { visible, visibleProse } from './visible.ts';

function clip(text: string, limit: number): string {
  if (text.length <= limit) return text;
  const characters = [...text.slice(0, 2 * limit + 1)];
  return characters.length > limit ? `${characters.slice(0, limit).join('')}…` : text;
}

/** One line of outside text, ready to draw. A cut is marked. */
export function line(text: string, limit = 255): string {
  return visible(clip(text, limit));
}

export function prose(text: string, limit = 2048): string {
  return visibleProse(clip(text, limit));
}
