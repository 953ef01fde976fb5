import { counted, DECLARATION, escaped, numbered, SPREADSHEET } from './xml.ts';

const NAVY = 'FF16324F';

function font(size: number, bold = false, colour = 'FF000000'): string {
  return `<font>${bold ? '<b/>' : ''}<sz val="${size}"/><color rgb="${colour}"/><name val="Calibri"/><family val="2"/></font>`;
}

const FONTS = [font(11), font(13, true, NAVY), font(11, true), font(11, true, 'FFFFFFFF')];
/** Excel reserves the first two. */
const FILLS = [
  '<fill><patternFill patternType="none"/></fill>',
  '<fill><patternFill patternType="gray125"/></fill>',
  `<fill><patternFill patternType="solid"><fgColor rgb="${NAVY}"/></patternFill></fill>`,
];
const BORDERS = ['<top/>', '<top style="thin"/>'].map(
  (top) => `<border><left/><right/>${top}<bottom/><diagonal/></border>`,
);

/** Places in the three lists above. */
const LOOKS = {
  plain: 'fontId="0" fillId="0" borderId="0"',
  wrapped: 'fontId="0" fillId="0" borderId="0"',
  title: 'fontId="1" fillId="0" borderId="0"',
  total: 'fontId="2" fillId="0" borderId="1"',
  header: 'fontId="3" fillId="2" borderId="0"',
} as const;

export type Look = keyof typeof LOOKS;

export interface Style {
  readonly look: Look;
  /** Excel's code, such as `0.00%`. */
  readonly numberFormat: string;
  /** Without it, as Excel aligns the cell's type. */
  readonly align?: 'left' | 'right';
}

/** Excel's own numbers for these formats (ECMA-376, part 1, 18.8.30). A file numbers its others from 164. */
const BUILT_IN_FORMATS: Readonly<Record<string, number>> = {
  General: 0,
  '0': 1,
  '0.00': 2,
  '#,##0': 3,
  '#,##0.00': 4,
  '@': 49,
};
const FIRST_CUSTOM_FORMAT = 164;
const APPLIED = 'applyNumberFormat="1" applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1"';

/** Numbers the styles of a workbook as they are used. The first is that of a cell without a style. */
export function newStyles(): Map<Style, number> {
  return new Map([[{ look: 'plain', numberFormat: 'General' }, 0]]);
}

export function stylesXml(styles: Iterable<Style>): string {
  const custom = new Map<string, number>();
  const cellFormats = Array.from(styles, ({ look, numberFormat, align }) => {
    const id = BUILT_IN_FORMATS[numberFormat] ?? FIRST_CUSTOM_FORMAT + numbered(custom, numberFormat);
    const wraps = look === 'wrapped';
    const alignment = `${align ? ` horizontal="${align}"` : ''}${align || wraps ? ' vertical="top"' : ''}${wraps ? ' wrapText="1"' : ''}`;
    return `<xf numFmtId="${id}" ${LOOKS[look]} xfId="0" ${APPLIED}><alignment${alignment}/></xf>`;
  });
  const numberFormats = Array.from(
    custom,
    ([code, index]) => `<numFmt numFmtId="${FIRST_CUSTOM_FORMAT + index}" formatCode="${escaped(code)}"/>`,
  );
  return [
    `${DECLARATION}<styleSheet xmlns="${SPREADSHEET}">`,
    counted('numFmts', numberFormats),
    counted('fonts', FONTS),
    counted('fills', FILLS),
    counted('borders', BORDERS),
    counted('cellStyleXfs', [`<xf numFmtId="0" ${LOOKS.plain}/>`]),
    counted('cellXfs', cellFormats),
    counted('cellStyles', ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
    '</styleSheet>',
  ].join('');
}
