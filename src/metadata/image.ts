import { base64 } from '@scure/base';
import { MAX_IMAGE_SIDE } from './limits.ts';

/** `icon`: a 48 x 48 PNG, RGB or RGBA. */
export type ImageRule = 'png' | 'icon';

type Size = [width: number, height: number];

const PNG_COLOUR_TYPE_AT = 25;
const RGB_AND_RGBA = [2, 6];

function jpegSize(view: DataView): Size {
  for (let at = 2; ; ) {
    const marker = view.getUint8(at + 1);
    const startsFrame = marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker);
    if (startsFrame) return [view.getUint16(at + 7), view.getUint16(at + 5)];
    at += marker === 0xff ? 1 : 2 + view.getUint16(at + 2);
  }
}

function webpSize(view: DataView): Size {
  const bits = (at: number, shift: number, count: number): number =>
    (view.getUint32(at, true) >>> shift) % 2 ** count;
  const variant = String.fromCharCode(view.getUint8(15));
  if (variant === 'X') return [bits(23, 8, 24) + 1, bits(26, 8, 24) + 1];
  if (variant === 'L') return [bits(21, 0, 14) + 1, bits(21, 14, 14) + 1];
  return [bits(26, 0, 14), bits(26, 16, 14)];
}

// No SVG: it is a document, which can hold script and name other files.
const TYPES: [type: string, opening: RegExp, size: (view: DataView) => Size][] = [
  ['png', /^\x89PNG\r\n.\n.{4}IHDR/s, (view) => [view.getUint32(16), view.getUint32(20)]],
  ['jpeg', /^\xff\xd8\xff/, jpegSize],
  ['gif', /^GIF8[79]a/, (view) => [view.getUint16(6, true), view.getUint16(8, true)]],
  ['webp', /^RIFF.{4}WEBPVP8/s, webpSize],
];

function typeOf(bytes: Uint8Array): (typeof TYPES)[number] | undefined {
  const opening = String.fromCharCode(...bytes.subarray(0, 16));
  return TYPES.find(([, pattern]) => pattern.test(opening));
}

export function isImage(bytes: Uint8Array): boolean {
  return typeOf(bytes) !== undefined;
}

/** A `data:` image, typed by the file's first bytes and never by what the server called it. */
export function toDataImage(bytes: Uint8Array, rule?: ImageRule): string {
  const [type, , readSize] = typeOf(bytes) ?? [];
  if (!readSize) throw new Error('The file is not a PNG, JPEG, GIF or WebP image.');
  let size: Size;
  try {
    size = readSize(new DataView(bytes.buffer, bytes.byteOffset, bytes.length));
  } catch {
    throw new Error('The image is cut short.');
  }
  if (Math.max(...size) > MAX_IMAGE_SIDE) {
    throw new Error(`The image is more than ${MAX_IMAGE_SIDE} pixels wide or high.`);
  }
  if (rule && type !== 'png') throw new Error('The image must be a PNG.');
  const isIcon = size.every((side) => side === 48) && RGB_AND_RGBA.includes(bytes[PNG_COLOUR_TYPE_AT] ?? 0);
  if (rule === 'icon' && !isIcon) throw new Error('The image must be 48 x 48 pixels, in RGB or RGBA.');
  return `data:image/${type};base64,${base64.encode(bytes)}`;
}
