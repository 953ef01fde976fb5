import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../../src-engine/errors.ts';
import { readLogo } from '../../../src-main/importers/logo/read-logo.ts';
import { plainReport } from '../../../src-main/reports/documents/plain.ts';
import { renderReport } from '../../../src-main/reports/output.ts';
import { dataUrl, imagesIn, JPEG, png } from '../../support/images.ts';

const PALETTE = ['PLTE', Buffer.from([0, 0, 0, 255, 255, 255])];
const CLEAR = ['tRNS', Buffer.from([0])];
const DOT = { width: 1, height: 1, rows: [[0, 0]] };

async function printed(logo) {
  const blocks = [{ type: 'title', kicker: '', title: '', subtitle: '', letterhead: { logo } }];
  const printout = () => ({ title: '', footer: '', sections: [{ blocks }, { blocks }] });
  const { bytes } = await renderReport({ ...plainReport({ title: '', json: null, tables: [] }), printout }, 'pdf');
  return imagesIn(Buffer.from(bytes));
}

function withByte(bytes, at, value) {
  const copy = Buffer.from(bytes);
  copy[at] = value;
  return copy;
}

test.for([
  ['a PNG with transparency', png(), [60, 20]],
  ['a PNG with a transparent palette', png({ ...DOT, colourType: 3, chunks: [PALETTE, CLEAR] }), [1, 1]],
  // The seven passes over 8 × 8 pixels have 15 rows between them.
  [
    'an interlaced PNG',
    png({ width: 8, height: 8, colourType: 0, interlacing: 1, rows: Array(64 + 15).fill(0) }),
    [8, 8],
  ],
  ['a JPEG', JPEG, [96, 48]],
])('%s is printed, and a PDF holds it once for all its pages', async ([, bytes, size]) => {
  expect(await printed(await readLogo(bytes))).toEqual([size]);
});

test('an image’s type comes from its content', async () => {
  expect(await readLogo(JPEG)).toBe(dataUrl(JPEG, 'jpeg'));
});

const frame = JPEG.indexOf(Buffer.from([0xff, 0xc0]));

test.for([
  ['an empty file', Buffer.alloc(0), /not a PNG or JPEG/],
  ['a drawing', Buffer.from('<svg xmlns="http://www.w3.org/2000/svg"/>'), /not a PNG or JPEG/],
  ['a GIF', Buffer.from('GIF89a\x01\x00\x01\x00'), /not a PNG or JPEG/],
  ['a file of over 2 MB', Buffer.concat([png(), Buffer.alloc(2 ** 21)]), /larger than 2 MB/],
  ['a PNG cut short', png().subarray(0, -20), /damaged or cut short/],
  ['a PNG with a changed byte', withByte(png(), 50, 0x55), /damaged or cut short/],
  ['a PNG with too few rows', png({ height: 21 }), /damaged or cut short/],
  ['a PNG with an unknown filter', png({ ...DOT, colourType: 0, rows: [[5, 0]] }), /damaged or cut short/],
  ['a PNG without its palette', png({ ...DOT, colourType: 3 }), /damaged or cut short/],
  ['a PNG of huge size', png({ width: 50_000, height: 50_000 }), /50000 × 50000 pixels/],
  ['a PNG that would be garbled', png({ ...DOT, depth: 1, colourType: 3, chunks: [PALETTE, CLEAR] }), /PNG of 32 bits/],
  [
    'a PNG that the PDF library fails on',
    png({ width: 2, height: 2, colourType: 0, interlacing: 1, rows: [0, 9, 0, 9, 0, 9, 9] }),
    /cannot be printed/,
  ],
  ['a JPEG cut short', JPEG.subarray(0, -50), /damaged or cut short/],
  ['a JPEG of huge size', withByte(JPEG, frame + 5, 0xf0), /96 × 61488 pixels/],
  ['a lossless JPEG', withByte(JPEG, frame + 1, 0xc3), /unusual kind of JPEG/],
])('%s is refused with its cause', async ([, bytes, message]) => {
  await expect(readLogo(bytes)).rejects.toThrow(message);
});

test.for([
  ['PNG', png()],
  ['JPEG', JPEG],
])('whichever byte of a %s is changed, it is either refused or printed', async ([, bytes]) => {
  const change = fc.tuple(fc.nat(Math.min(bytes.length, 640) - 1), fc.nat(255));
  const isSafe = async ([at, value]) => {
    const logo = await readLogo(withByte(bytes, at, value)).catch((error) => error);
    if (!(logo instanceof InputError)) expect(await printed(logo)).toHaveLength(1);
  };
  await fc.assert(fc.asyncProperty(change, isSafe), { seed: 1, numRuns: 80 });
});
