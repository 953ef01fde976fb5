import PDFDocument from 'pdfkit';
import type { Progress } from '../../../jobs/task.ts';
import type { Formatter } from '../../../shared/format.ts';
import type { Block, Printout } from '../../report.ts';
import { blockSlices } from './blocks.ts';
import { Canvas } from './canvas.ts';
import { fitPage } from './fit-page.ts';
import { type Frame, heightOf, type Slice, stack } from './slice.ts';
import { COLOURS, MARGIN, TEXT } from './theme.ts';

type PageSize = [width: number, height: number];

interface Page {
  readonly size: PageSize;
  readonly slices: Slice[];
}

const A4: PageSize = [595.28, 841.89];
const LETTER: PageSize = [612, 792];
const LETTER_REGIONS = ['US', 'CA', 'MX', 'PH'];
const FOOTER_HEIGHT = 10;

const LACKING_NOTE =
  'The PDF’s font has Latin, Greek and Cyrillic letters only. Others are printed as \ufffd; the workbook and the CSV keep them.';

function paperOf(locale: string): PageSize {
  return LETTER_REGIONS.includes(new Intl.Locale(locale).maximize().region ?? '') ? LETTER : A4;
}

function roomOn([, height]: PageSize): number {
  return height - 2 * MARGIN - FOOTER_HEIGHT;
}

function paginate(slices: Iterable<Slice>, size: PageSize, onPage: () => void): Page[] {
  const room = roomOn(size);
  let page: Page = { size, slices: [] };
  const pages = [page];
  let used = 0;
  for (const slice of slices) {
    const kept = page.slices.findLastIndex(({ keepWithNext }) => !keepWithNext) + 1;
    if (used + slice.height > room && kept > 0) {
      const carried = page.slices.splice(kept);
      const { header } = carried[0] ?? slice;
      page = { size, slices: header === undefined ? carried : [header, ...carried] };
      pages.push(page);
      used = heightOf(page.slices);
      onPage();
    }
    page.slices.push(slice);
    used += slice.height;
  }
  return pages;
}

function drawFooter(canvas: Canvas, [width, height]: PageSize, text: string, number: string, note: string): void {
  const [room, y] = [width - 2 * MARGIN, height - MARGIN];
  canvas.rule(MARGIN, y, room, COLOURS.rule);
  canvas.text(canvas.shorten(text, TEXT.tick, room - 80), MARGIN, y + 4, TEXT.tick);
  canvas.text(number, MARGIN + room, y + 4, TEXT.tick, 'right');
  canvas.text(note, MARGIN, y + 4 + TEXT.tick.leading, TEXT.tick);
}

/** Lays out every page first, so that each can say how many there are, and then draws them one by one. */
export async function drawPdf(
  printout: Printout,
  format: Formatter,
  locale = new Intl.NumberFormat().resolvedOptions().locale,
  onProgress?: (progress: Progress) => void,
): Promise<{ chunks: Uint8Array[]; notices: string[] }> {
  const pdf = new PDFDocument({
    autoFirstPage: false,
    displayTitle: true,
    lang: 'en',
    fontLayoutCache: false,
    info: { Title: printout.title, Creator: 'Loanwright' },
  });
  const canvas = new Canvas(pdf);
  const [short, long] = paperOf(locale);
  const onPage = (): void => onProgress?.({ label: 'Laying out pages', done: 0, total: 0 });
  const waiting: Block[] = [];
  const pages = printout.sections.flatMap(({ landscape, onePage, blocks: own }) => {
    const blocks = [...waiting.splice(0), ...own];
    if (blocks.length === 0) return [];
    const size: PageSize = landscape ? [long, short] : [short, long];
    const frame: Frame = { canvas, format, locale, width: size[0] - 2 * MARGIN };
    if (!onePage) return paginate(blockSlices(frame, blocks), size, onPage);
    const { slices, putOff } = fitPage(frame, blocks, roomOn(size));
    waiting.push(...putOff);
    return paginate(slices, size, onPage);
  });
  const notices = canvas.lacking.size > 0 ? [LACKING_NOTE] : [];
  pages.forEach(({ size, slices }, index) => {
    pdf.addPage({ size, margin: 0 });
    stack(slices).draw(MARGIN, MARGIN);
    drawFooter(canvas, size, printout.footer, `Page ${index + 1} of ${pages.length}`, notices.join(' '));
    onProgress?.({ label: 'Drawing pages', done: index + 1, total: pages.length });
  });
  pdf.end();
  const chunks: Uint8Array[] = [];
  for await (const chunk of pdf) chunks.push(chunk as Uint8Array);
  return { chunks, notices };
}
