import { readFileSync } from 'node:fs';
import { crc32, deflateSync } from 'node:zlib';

/** 96 × 48 pixels. */
export const JPEG = readFileSync(new URL('../fixtures/logo.jpg', import.meta.url));

function chunk([type, content]) {
  const [body, frame] = [Buffer.concat([Buffer.from(type), content]), Buffer.alloc(8)];
  frame.writeUInt32BE(content.length);
  frame.writeUInt32BE(crc32(body), 4);
  return Buffer.concat([frame.subarray(0, 4), body, frame.subarray(4)]);
}

/** A half-transparent blue PNG of 60 × 20 pixels. A header that is given other figures keeps those pixels. */
export function png({ width = 60, height = 20, depth = 8, colourType = 6, interlacing = 0, rows, chunks = [] } = {}) {
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, depth, colourType, 0, 0, interlacing]);
  header.writeUInt32BE(width);
  header.writeUInt32BE(height, 4);
  const blue = Array(20).fill([0, ...Array(60).fill([20, 70, 160, 128]).flat()]);
  const data = deflateSync(Buffer.from((rows ?? blue).flat()));
  const parts = [['IHDR', header], ...chunks, ['IDAT', data], ['IEND', Buffer.alloc(0)]];
  return Buffer.concat([Buffer.from('89504e470d0a1a0a', 'hex'), ...parts.map(chunk)]);
}

export const dataUrl = (bytes, type = 'png') => `data:image/${type};base64,${bytes.toString('base64')}`;

/** The sizes in pixels of the images that a PDF holds. Their masks are left out. */
export function imagesIn(pdf) {
  const images = pdf.toString('latin1').match(/\/Subtype \/Image.*?stream/gs) ?? [];
  return images
    .filter((image) => !image.includes('/Decode [0 1]'))
    .map((image) => ['Width', 'Height'].map((side) => Number(new RegExp(`/${side} (\\d+)`).exec(image)[1])));
}
