// Notes on a sheet's headers. Their text is in one part, and Excel shows it only in boxes that a second part draws.
import { columnLetters } from '../../../importers/table/table.ts';
import type { SheetColumn } from './worksheet.ts';
import { DECLARATION, SPREADSHEET, textElement } from './xml.ts';

/** The size of a note's box. */
const BOX = { columns: 3, rows: 9 };
/** Each drawing numbers its shapes within a block of its own. */
const SHAPES_IN_BLOCK = 1024;
const OFFICE = 'urn:schemas-microsoft-com';

export function notesXml(columns: readonly SheetColumn[]): string {
  const notes = columns.map(({ note }, index) =>
    note === undefined
      ? ''
      : `<comment ref="${columnLetters(index)}1" authorId="0"><text><r>${textElement(note)}</r></text></comment>`,
  );
  const authors = '<authors><author>Loanwright</author></authors>';
  return `${DECLARATION}<comments xmlns="${SPREADSHEET}">${authors}<commentList>${notes.join('')}</commentList></comments>`;
}

function boxXml(column: number, block: number): string {
  const anchor = [column + 1, 6, 0, 6, column + 1 + BOX.columns, 6, BOX.rows, 6].join(', ');
  return (
    `<v:shape id="_x0000_s${block * SHAPES_IN_BLOCK + column + 1}" type="#_x0000_t202" fillcolor="#ffffe1" o:insetmode="auto"` +
    ' style="position:absolute;width:240pt;height:135pt;visibility:hidden"><v:fill color2="#ffffe1"/><v:textbox/>' +
    `<x:ClientData ObjectType="Note"><x:MoveWithCells/><x:SizeWithCells/><x:Anchor>${anchor}</x:Anchor>` +
    `<x:AutoFill>False</x:AutoFill><x:Row>0</x:Row><x:Column>${column}</x:Column></x:ClientData></v:shape>`
  );
}

/** In VML. `sheetNumber` counts from 1. */
export function noteBoxesXml(columns: readonly SheetColumn[], sheetNumber: number): string {
  return [
    `<xml xmlns:v="${OFFICE}:vml" xmlns:o="${OFFICE}:office:office" xmlns:x="${OFFICE}:office:excel">`,
    `<o:shapelayout v:ext="edit"><o:idmap v:ext="edit" data="${sheetNumber}"/></o:shapelayout>`,
    '<v:shapetype id="_x0000_t202" coordsize="21600,21600" o:spt="202" path="m,l,21600r21600,l21600,xe">',
    '<v:stroke joinstyle="miter"/><v:path gradientshapeok="t" o:connecttype="rect"/></v:shapetype>',
    ...columns.map(({ note }, index) => (note === undefined ? '' : boxXml(index, sheetNumber))),
    '</xml>',
  ].join('');
}
