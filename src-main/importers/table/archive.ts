import { unzipSync } from 'fflate/browser';
import { SaxesParser } from 'saxes';
import { checkUnpackedSize } from './limits.ts';

export type Attributes = Readonly<Partial<Record<string, string>>>;

export interface XmlVisitor {
  open(name: string, attributes: Attributes): void;
  text?(text: string): void;
  close?(name: string): void;
}

const CHUNK_BYTES = 2 ** 20;

/** The names of the parts of a ZIP file. It is refused, before anything is unpacked, if they add up to too much. */
export function listParts(archive: Uint8Array): string[] {
  const names: string[] = [];
  let unpacked = 0;
  unzipSync(archive, {
    filter: ({ name, originalSize }) => {
      names.push(name);
      checkUnpackedSize((unpacked += originalSize));
      return false;
    },
  });
  return names;
}

function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

/** Walks through an XML part, if there is one at `path`. Elements are named without their prefix. */
export function visitPart(archive: Uint8Array, path: string, visitor: XmlVisitor): void {
  const [bytes] = Object.values(
    unzipSync(archive, { filter: ({ name }) => name.toLowerCase() === path.toLowerCase() }),
  );
  if (bytes === undefined) return;
  const parser = new SaxesParser({ xmlns: false, position: false });
  parser.on('opentag', ({ name, attributes }) => visitor.open(localName(name), attributes));
  parser.on('text', (text) => visitor.text?.(text));
  parser.on('cdata', (text) => visitor.text?.(text));
  parser.on('closetag', ({ name }) => visitor.close?.(localName(name)));
  const decoder = new TextDecoder();
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    parser.write(decoder.decode(bytes.subarray(at, at + CHUNK_BYTES), { stream: true }));
  }
  parser.close();
}
