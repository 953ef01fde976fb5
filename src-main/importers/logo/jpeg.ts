// The structure of a JPEG file, as in ITU-T T.81, annex B. A PDF holds the file as it is, and its reader unpacks it.
import { checkPixels, damaged, unprintable } from './faults.ts';

const START = Buffer.from('ffd8ff', 'hex');
const END = Buffer.from('ffd9', 'hex');
const [QUANTISATION, HUFFMAN, SCAN] = [0xdb, 0xc4, 0xda];
/** Baseline, extended and progressive. The other kinds of frame are lossless or arithmetic. */
const FRAMES = [0xc0, 0xc1, 0xc2];
const FRAME_HEADER = 6;
/** Grey, colour and CMYK. */
const CHANNELS = [1, 3, 4];

export function isJpeg(bytes: Buffer): boolean {
  return bytes.subarray(0, START.length).equals(START);
}

/** The segments before the image's data, by their markers. The data must reach its closing marker. */
function segmentsOf(bytes: Buffer): Map<number, Buffer> {
  const segments = new Map<number, Buffer>();
  for (let at = 2; at + 4 <= bytes.length && bytes[at] === 0xff;) {
    const [marker, end] = [bytes.readUInt8(at + 1), at + 2 + bytes.readUInt16BE(at + 2)];
    if (marker === SCAN && bytes.indexOf(END, end) > end) return segments;
    if (marker === SCAN) break;
    if (!segments.has(marker)) segments.set(marker, bytes.subarray(at + 4, end));
    at = end;
  }
  throw damaged();
}

export function checkJpeg(bytes: Buffer): void {
  const segments = segmentsOf(bytes);
  const frame = FRAMES.map((marker) => segments.get(marker)).find(Boolean);
  if (frame?.[0] !== 8) throw unprintable('an unusual kind of JPEG', 'a standard JPEG or a PNG');
  const channels = frame[FRAME_HEADER - 1] ?? 0;
  if (!CHANNELS.includes(channels) || frame.length !== FRAME_HEADER + 3 * channels) throw damaged();
  if (!segments.has(QUANTISATION) || !segments.has(HUFFMAN)) throw damaged();
  checkPixels(frame.readUInt16BE(3), frame.readUInt16BE(1));
}
