// The structure of a PNG file, as in ISO/IEC 15948.
import { inflateSync } from 'node:zlib';
import { checkPixels, damaged, unprintable } from './faults.ts';

const SIGNATURE = Buffer.from('89504e470d0a1a0a', 'hex');
/** A chunk's length, type and checksum. */
const CHUNK_FRAME = 12;
const HEADER_LENGTH = 13;
const PALETTE = 3;
const LAST_FILTER = 4;

/** By colour type: grey, colour, palette, and the first two with transparency. */
const PIXELS: Readonly<Record<number, { samples: number; depths: readonly number[] }>> = {
  0: { samples: 1, depths: [1, 2, 4, 8, 16] },
  2: { samples: 3, depths: [8, 16] },
  [PALETTE]: { samples: 1, depths: [1, 2, 4, 8] },
  4: { samples: 2, depths: [8, 16] },
  6: { samples: 4, depths: [8, 16] },
};

type Pass = readonly [left: number, top: number, across: number, down: number];

const ONE_PASS: readonly Pass[] = [[0, 0, 1, 1]];
const ADAM7: readonly Pass[] = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

export function isPng(bytes: Buffer): boolean {
  return bytes.subarray(0, SIGNATURE.length).equals(SIGNATURE);
}

/** The chunks' contents by their type, up to the closing chunk. */
function chunksOf(bytes: Buffer): Map<string, Buffer[]> {
  const chunks = new Map<string, Buffer[]>();
  for (let at = SIGNATURE.length; at + CHUNK_FRAME <= bytes.length;) {
    const [length, type] = [bytes.readUInt32BE(at), bytes.toString('latin1', at + 4, at + 8)];
    if (type === 'IEND') return chunks;
    if (!chunks.has(type)) chunks.set(type, []);
    chunks.get(type)?.push(bytes.subarray(at + 8, at + 8 + length));
    at += CHUNK_FRAME + length;
  }
  throw damaged();
}

/** In bytes, each with the byte that names its filter. */
function rowLengths(width: number, height: number, pixelBits: number, passes: readonly Pass[]): number[] {
  return passes.flatMap(([left, top, across, down]) => {
    const [columns, rows] = [Math.ceil((width - left) / across), Math.ceil((height - top) / down)];
    return columns > 0 && rows > 0 ? Array<number>(rows).fill(1 + Math.ceil((columns * pixelBits) / 8)) : [];
  });
}

/** Unpacking tests the data's own checksum. */
function checkRows(packed: Buffer, lengths: readonly number[]): void {
  const size = lengths.reduce((sum, length) => sum + length, 0);
  let rows: Buffer;
  try {
    rows = inflateSync(packed, { maxOutputLength: size });
  } catch {
    throw damaged();
  }
  if (rows.length < size) throw damaged();
  let at = 0;
  for (const length of lengths) {
    if (rows.readUInt8(at) > LAST_FILTER) throw damaged();
    at += length;
  }
}

export function checkPng(bytes: Buffer): void {
  const chunks = chunksOf(bytes);
  const content = (type: string): Buffer => Buffer.concat(chunks.get(type) ?? []);
  const [header, palette] = [content('IHDR'), content('PLTE')];
  if (header.length !== HEADER_LENGTH) throw damaged();
  const [width, height] = [header.readUInt32BE(0), header.readUInt32BE(4)];
  const [depth = 0, colourType = 0, compression, filtering, interlacing = 0] = header.subarray(8);
  const pixel = PIXELS[colourType];
  if (!pixel?.depths.includes(depth) || compression !== 0 || filtering !== 0 || interlacing > 1) throw damaged();
  if (colourType === PALETTE && (palette.length === 0 || palette.length % 3 !== 0)) throw damaged();
  checkPixels(width, height);
  checkRows(content('IDAT'), rowLengths(width, height, pixel.samples * depth, interlacing ? ADAM7 : ONE_PASS));

  // The PDF library garbles these.
  const remedy = 'a PNG of 24 or 32 bits';
  if (interlacing && depth < 8) throw unprintable('an interlaced PNG of 16 colours or fewer', remedy);
  if (colourType !== PALETTE && palette.length > 0) throw unprintable('a PNG with a suggested palette', remedy);
  if (chunks.has('tRNS') && !(colourType === PALETTE && depth === 8)) {
    throw unprintable('a PNG with a transparent colour in place of an alpha channel', 'a PNG of 32 bits');
  }
}
