import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { create, type Font } from 'fontkit';
import { bytesOf } from '../data-url.ts';
import type { TextStyle } from './theme.ts';

export type Align = 'left' | 'right' | 'centre';

/** An image that is in the file once, however often it is drawn. Its size is in pixels, before any turning. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  /** As in Exif: from 5 on, it lies on its side. */
  readonly orientation?: number;
}

const REPLACEMENT = '\ufffd';

/** Without kerning and ligatures a text is exactly as wide as its letters, which makes measuring cheap. */
const PLAIN_LETTERS = { kern: false, liga: false } as unknown as PDFKit.Mixins.OpenTypeFeatures[];

/** IBM Plex Sans has Latin with its accents, Greek and Cyrillic, and figures of equal width. */
class Face {
  readonly bytes: Buffer;
  readonly font: Font;
  private readonly advances = new Map<string, number>();

  constructor(weight: string) {
    const path = `@expo-google-fonts/ibm-plex-sans/${weight}/IBMPlexSans_${weight}.ttf`;
    this.bytes = readFileSync(createRequire(import.meta.url).resolve(path));
    this.font = create(this.bytes) as Font;
  }

  /** At a size of 1. */
  width(text: string): number {
    let width = 0;
    for (const letter of text) {
      let advance = this.advances.get(letter);
      if (advance === undefined) {
        advance = this.font.layout(letter).advanceWidth / this.font.unitsPerEm;
        this.advances.set(letter, advance);
      }
      width += advance;
    }
    return width;
  }
}

/** Measures and draws on a PDF. Positions are in points from the top left of the page. */
export class Canvas {
  readonly pdf: PDFKit.PDFDocument;
  /** The letters that were asked for and that the font does not have. */
  readonly lacking = new Set<string>();
  private readonly pictures = new Map<string, Picture>();
  private readonly regular = new Face('400Regular');
  private readonly bold = new Face('600SemiBold');

  constructor(pdf: PDFKit.PDFDocument) {
    this.pdf = pdf.registerFont('regular', this.regular.bytes).registerFont('bold', this.bold.bytes);
  }

  private printable(text: string): string {
    if (!/[^ -~]/.test(text)) return text;
    const visible = text
      .normalize('NFC')
      .replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, ' ')
      .replace(/[\p{Cf}\p{Variation_Selector}]/gu, '');
    return visible.replace(/[^ -~]/gu, (letter) => {
      if (this.regular.font.hasGlyphForCodePoint(letter.codePointAt(0) ?? 0)) return letter;
      this.lacking.add(letter);
      return REPLACEMENT;
    });
  }

  width(text: string, style: TextStyle): number {
    return (style.bold ? this.bold : this.regular).width(this.printable(text)) * style.size;
  }

  /** Breaks at spaces and between a clause's segments, and inside a word only if that alone is too long. Nothing is cut off. */
  wrap(text: string, style: TextStyle, width: number): string[] {
    const fits = (line: string): boolean => this.width(line.trimEnd(), style) <= width + 0.01;
    if (fits(text)) return [text];
    const lines: string[] = [];
    let line = '';
    for (const word of this.printable(text).split(/(?<= |\),(?! ))/)) {
      for (const piece of fits(word) ? [word] : word) {
        if (line !== '' && !fits(line + piece)) {
          lines.push(line.trimEnd());
          line = '';
        }
        line += piece;
      }
    }
    return [...lines, line];
  }

  /** The start of `text` that fits on one line, for a label that stands in full elsewhere. */
  shorten(text: string, style: TextStyle, width: number): string {
    if (this.width(text, style) <= width) return text;
    const letters = Array.from(this.printable(text));
    while (letters.length > 0 && this.width(`${letters.join('')}…`, style) > width) letters.pop();
    return `${letters.join('')}…`;
  }

  /** One line, whose top is at `y`. `x` is its left end, right end or middle, as `align` says. */
  text(text: string, x: number, y: number, style: TextStyle, align: Align = 'left'): void {
    if (text === '') return;
    const left = align === 'left' ? x : x - this.width(text, style) / (align === 'centre' ? 2 : 1);
    const options = { lineBreak: false, baseline: 'alphabetic', features: PLAIN_LETTERS } as const;
    this.pdf
      .font(style.bold ? 'bold' : 'regular', style.size)
      .fillColor(style.colour)
      .text(this.printable(text), left, y + style.leading / 2 + style.size * 0.35, options);
  }

  lines(lines: readonly string[], x: number, y: number, style: TextStyle, align?: Align): void {
    lines.forEach((line, index) => this.text(line, x, y + index * style.leading, style, align));
  }

  /** Opens a PNG or JPEG that is given as a data URL. */
  picture(url: string): Picture {
    const pdf = this.pdf as unknown as { openImage(bytes: Buffer): Picture };
    const picture = this.pictures.get(url) ?? pdf.openImage(bytesOf(url));
    this.pictures.set(url, picture);
    return picture;
  }

  image(picture: Picture, x: number, y: number, width: number, height: number): void {
    this.pdf.image(picture as unknown as Buffer, x, y, { width, height });
  }

  box(x: number, y: number, width: number, height: number, colour: string, radius = 0): void {
    (radius > 0 ? this.pdf.roundedRect(x, y, width, height, radius) : this.pdf.rect(x, y, width, height)).fill(colour);
  }

  rule(x: number, y: number, width: number, colour: string, thickness = 0.5): void {
    this.box(x, y - thickness / 2, width, thickness, colour);
  }

  path(points: readonly (readonly [number, number])[], colour: string, dashed = false): void {
    this.pdf.save().lineWidth(1.5).lineJoin('round');
    if (dashed) this.pdf.dash(3.5, { space: 2.5 });
    points.forEach(([x, y], index) => (index === 0 ? this.pdf.moveTo(x, y) : this.pdf.lineTo(x, y)));
    this.pdf.stroke(colour).restore();
  }
}
