import type { Letterhead } from '../../../shared/letterhead.ts';
import type { Canvas } from './canvas.ts';
import type { Frame, Slice } from './slice.ts';
import { COLOURS, GUTTER, TEXT, TONE_COLOURS } from './theme.ts';

/** The box that a logo is fitted into, and the space after it. */
const LOGO = { width: 150, height: 34, gap: 10 };
const RULE = { above: 4, below: 10, thickness: 1.2 };
const KICKER = { ...TEXT.body, colour: COLOURS.faint };
const PRODUCT = { ...TEXT.body, colour: TONE_COLOURS.accent, bold: true };

function logoSlice(canvas: Canvas, url: string): Slice & { readonly width: number } {
  const picture = canvas.picture(url);
  const shape = (picture.orientation ?? 1) > 4 ? picture.height / picture.width : picture.width / picture.height;
  const height = Math.min(LOGO.height, LOGO.width / shape);
  return { height, width: height * shape, draw: (x, y) => canvas.image(picture, x, y, height * shape, height) };
}

/** The head of a page, over a rule: whose page it is on the left, and `kicker` on the right. */
export function masthead({ canvas, width }: Frame, kicker: string, { bank = '', logo }: Letterhead = {}): Slice {
  const mark = logo ? logoSlice(canvas, logo) : undefined;
  const indent = mark ? mark.width + LOGO.gap : 0;
  const [name, style] = bank === '' && !mark ? ['Loanwright', PRODUCT] : [bank, TEXT.heading];
  const lines = canvas.wrap(name, style, width - indent - canvas.width(kicker, KICKER) - GUTTER);
  const height = Math.max(lines.length * style.leading, mark ? mark.height + RULE.above : 0);
  const draw = (x: number, y: number): void => {
    const top = (own: number): number => y + (height - own) / 2;
    mark?.draw(x, top(mark.height));
    canvas.lines(lines, x + indent, top(lines.length * style.leading), style);
    canvas.text(kicker, x + width, top(KICKER.leading), KICKER, 'right');
    canvas.rule(x, y + height + RULE.above, width, TONE_COLOURS.accent, RULE.thickness);
  };
  return { height: height + RULE.above + RULE.below, draw };
}
