// Draws test pictures, and writes them as files without the code under test.
import { crc32, deflateSync } from 'node:zlib';
import { contains } from '../../src/physics/shapes/shape.ts';

/** How much of each pixel the shapes cover, from the top row down. The picture is 1 m wide. */
export function draw(shapes, { width = 400, height = 300, samples = 1 } = {}) {
  const inside = (x, y) =>
    shapes.some((shape) => contains(shape, [x / width - 0.5, (height / 2 - y) / width]));
  const hard = Float32Array.from({ length: width * height }, (_, i) =>
    inside((i % width) + 0.5, Math.floor(i / width) + 0.5),
  );
  const cover = hard.map((value, i) => {
    if (samples === 1 || [1, -1, width, -width].every((step) => (hard[i + step] ?? value) === value))
      return value;
    let hits = 0;
    for (let k = 0; k < samples * samples; k++) {
      hits += inside(
        (i % width) + ((k % samples) + 0.5) / samples,
        Math.floor(i / width) + (Math.floor(k / samples) + 0.5) / samples,
      );
    }
    return hits / samples ** 2;
  });
  return { width, height, cover };
}

function packed(values, bits) {
  if (bits === 8) return Buffer.from(values);
  if (bits === 16) return Buffer.from(Uint16Array.from(values).buffer).swap16();
  const bytes = Buffer.alloc(Math.ceil((values.length * bits) / 8));
  values.forEach((value, i) => (bytes[(i * bits) >> 3] |= value << (8 - bits - ((i * bits) & 7))));
  return bytes;
}

const rowsOf = ({ width, height, cover }) =>
  Array.from({ length: height }, (_, y) => [...cover.subarray(y * width, (y + 1) * width)]);

/** Runs of one colour, with the first four pixels of each row given literally. */
function runLengths(indices, bits) {
  const bytes = [0, 4, ...packed(indices.slice(0, 4), bits)];
  for (let x = 4, count = 1; x < indices.length; x += count) {
    for (count = 1; count < 255 && indices[x + count] === indices[x];) count++;
    bytes.push(count, bits === 4 ? 17 * indices[x] : indices[x]);
  }
  return Buffer.from([...bytes, 0, 0]);
}

/** Black on white. */
export function bmpOf(picture, { bits = 24, rle = false, topDown = false } = {}) {
  const levels = bits <= 8 ? 2 ** bits : 0;
  const palette = Array.from({ length: levels }, (_, i) =>
    Buffer.alloc(4, (255 * i) / (levels - 1)).fill(0, 3),
  );
  const rows = rowsOf(picture).map((row) => {
    const indices = row.map((cover) => Math.round((1 - cover) * ((levels || 256) - 1)));
    if (rle) return runLengths(indices, bits);
    const direct = (grey) =>
      bits === 16
        ? [grey & 0x80 ? 0xff : 0, grey & 0x80 ? 0x7f : 0]
        : [grey, grey, grey, 0].slice(0, bits / 8);
    const bytes = levels ? packed(indices, bits) : Buffer.from(indices.flatMap(direct));
    return Buffer.concat([bytes, Buffer.alloc(-bytes.length & 3)]);
  });
  const header = Buffer.alloc(54);
  header.write('BM');
  const fields = {
    10: 54 + 4 * levels,
    14: 40,
    18: picture.width,
    22: picture.height * (topDown ? -1 : 1),
    26: 1 + (bits << 16),
    30: rle ? 3 - bits / 4 : 0,
  };
  for (const [at, value] of Object.entries(fields)) header.writeInt32LE(value, Number(at));
  return Buffer.concat([header, ...palette, ...(topDown ? rows : rows.toReversed())]);
}

function chunk(type, body) {
  const named = Buffer.concat([Buffer.from(type), Buffer.from(body)]);
  const word = (value) => Buffer.from(Uint32Array.of(value).buffer).swap32();
  return Buffer.concat([word(named.length - 4), named, word(crc32(named))]);
}

const ADAM7 = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

/** `pixel` gives the samples of a pixel from its cover; `extra` holds further chunks by type. */
export function pngOf(
  picture,
  {
    type = 0,
    depth = 8,
    interlaced = false,
    pixel = (cover) => [Math.round(255 * (1 - cover))],
    extra = {},
  } = {},
) {
  const rows = (interlaced ? ADAM7 : [[0, 0, 1, 1]]).flatMap(([left, top, across, down]) =>
    rowsOf(picture)
      .filter((_, y) => y % down === top)
      .flatMap((row) => [
        Buffer.of(0),
        packed(
          row.filter((_, x) => x % across === left).flatMap((cover) => pixel(cover)),
          depth,
        ),
      ]),
  );
  const size = Buffer.from(Uint32Array.of(picture.width, picture.height).buffer).swap32();
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    chunk('IHDR', [...size, depth, type, 0, 0, Number(interlaced)]),
    ...Object.entries(extra).map(([name, body]) => chunk(name, body)),
    chunk('IDAT', deflateSync(Buffer.concat(rows))),
    chunk('IEND', []),
  ]);
}
