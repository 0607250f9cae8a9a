import { crc32, deflateSync } from 'node:zlib';

type Colour = [red: number, green: number, blue: number];

/** Whether a point is part of the figure. Both coordinates run from -1 to 1, and y grows downwards. */
type Figure = (x: number, y: number) => boolean;

const { abs, atan2, cos, hypot, sin } = Math;

const FIGURES = {
  anchor: (x, y) =>
    abs(hypot(x, y + 0.47) - 0.12) < 0.05 ||
    (abs(x) < 0.055 && y > -0.36 && y < 0.55) ||
    (abs(x) < 0.25 && abs(y + 0.17) < 0.05) ||
    (abs(hypot(x, y - 0.05) - 0.5) < 0.055 && y > 0.15),
  lighthouse: (x, y) =>
    (y > -0.22 && y < 0.6 && abs(x) < 0.15 + y * 0.16 && abs(y - 0.17) > 0.045) ||
    hypot(x, y + 0.42) < 0.13 ||
    (abs(x) > 0.24 && abs(x) < 0.62 && abs(y + 0.42) < abs(x) * 0.2),
  fronds: (x, y) =>
    [-0.34, 0, 0.34].some(
      (at) => abs(x - at - 0.08 * sin(y * 7)) < 0.1 * (1 - (y / (0.66 - abs(at) / 2)) ** 2),
    ),
  pearl: (x, y) => hypot(x, y) < 0.52 && hypot(x + 0.18, y + 0.2) > 0.11,
  coral: (x, y) => hypot(x, y) < 0.44 + 0.17 * cos(7 * atan2(x, -y)) && hypot(x, y) > 0.13,
  waves: (x, y) => abs(x) < 0.6 && [-0.32, 0, 0.32].some((at) => abs(y - at - 0.08 * sin(x * 8)) < 0.06),
  shell: (x, y) =>
    hypot(x, y - 0.5) < 1 && abs(atan2(x, 0.5 - y)) < 0.7 && cos(22.4 * atan2(x, 0.5 - y)) > -0.75,
  boat: (x, y) =>
    (y > 0.28 && y < 0.52 && abs(x) < 0.9 - y) ||
    (y < 0.2 && x > 0.03 && x < (y + 0.62) * 0.6) ||
    (y < 0.2 && x < -0.05 && -x < (y + 0.45) * 0.65),
  compass: (x, y) => abs(x) ** 0.55 + abs(y) ** 0.55 < 0.85 && hypot(x, y) > 0.08,
} satisfies Record<string, Figure>;

export type FigureName = keyof typeof FIGURES;

function chunk(type: string, data: Buffer): Buffer {
  const body = Buffer.concat([Buffer.from(type), data]);
  const framed = Buffer.alloc(body.length + 8);
  framed.writeUInt32BE(data.length);
  body.copy(framed, 4);
  framed.writeUInt32BE(crc32(body), body.length + 4);
  return framed;
}

function colourAt(hue: number, lightness: number): Colour {
  const channel = (turn: number): number => 255 * (lightness + 0.22 * cos(((hue - turn) * Math.PI) / 180));
  return [channel(0), channel(120), channel(240)];
}

/** The share of a pixel that the figure covers, so that edges are smooth. Only an edge takes all nine samples. */
function coverage(figure: Figure, column: number, row: number, size: number): number {
  const sample = (across: number, down: number): number =>
    Number(figure((2 * (column + across)) / size - 1, (2 * (row + down)) / size - 1));
  const corners = sample(1 / 6, 1 / 6) + sample(5 / 6, 1 / 6) + sample(1 / 6, 5 / 6) + sample(5 / 6, 5 / 6);
  if (corners % 4 === 0) return corners / 4;
  const sides = sample(1 / 2, 1 / 6) + sample(1 / 6, 1 / 2) + sample(5 / 6, 1 / 2) + sample(1 / 2, 5 / 6);
  return (corners + sides + sample(1 / 2, 1 / 2)) / 9;
}

/** An RGB PNG: a white figure on a gradient of the given hue, in degrees. */
function draw(name: FigureName, hue: number, size: number): Buffer {
  const rows = Array.from({ length: size }, (_, row) => {
    const ground = colourAt(hue + (25 * row) / size, 0.46 - (0.16 * row) / size);
    // Each row opens with its filter type, here none.
    const bytes = Buffer.alloc(1 + 3 * size);
    for (let column = 0; column < size; column++) {
      const white = coverage(FIGURES[name], column, row, size);
      ground.forEach((value, channel) => {
        bytes[1 + 3 * column + channel] = Math.round(value + (255 - value) * white);
      });
    }
    return bytes;
  });
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, 2, 0, 0, 0]);
  header.writeUInt32BE(size, 0);
  header.writeUInt32BE(size, 4);
  return Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    chunk('IHDR', header),
    chunk('IDAT', deflateSync(Buffer.concat(rows))),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}

const drawn = new Map<string, Buffer>();

/** Each is drawn once, however many sample sites a process starts. */
export function drawLogo(name: FigureName, hue: number, size: number): Buffer {
  const id = [name, hue, size].join();
  const logo = drawn.get(id) ?? draw(name, hue, size);
  drawn.set(id, logo);
  return logo;
}
