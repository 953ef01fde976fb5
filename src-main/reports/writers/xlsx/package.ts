// An XLSX file: the parts of ECMA-376's SpreadsheetML, in a ZIP archive that is compressed as they are written.
// The XML is written here because no maintained library for Node 20 streams several styled sheets.

// Its entry for Node declares a `require`, which clashes with the one that electron-vite adds to a bundle.
import { Zip, ZipDeflate } from 'fflate/browser';
import { inChunks } from '../chunks.ts';
import { noteBoxesXml, notesXml } from './notes.ts';
import { newStyles, stylesXml } from './styles.ts';
import { hasNotes, type SharedParts, type Worksheet, worksheetXml } from './worksheet.ts';
import { DECLARATION, escaped, RELATIONSHIPS, SCHEMAS, SPREADSHEET, textElement } from './xml.ts';

interface Part {
  readonly path: string;
  /** Its media type, unless its extension gives that. */
  readonly type?: string;
  readonly xml: Iterable<string>;
}

const TYPES = 'application/vnd.openxmlformats';
const SHEET_TYPES = `${TYPES}-officedocument.spreadsheetml`;

/** What a part refers to. The ids are rId1, rId2 and so on. */
function relationships(path: string, links: readonly (readonly [type: string, target: string])[]): Part {
  const elements = links.map(
    ([type, target], index) => `<Relationship Id="rId${index + 1}" Type="${type}" Target="${target}"/>`,
  );
  return {
    path,
    xml: [
      DECLARATION,
      `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">`,
      ...elements,
      '</Relationships>',
    ],
  };
}

function properties(): Part {
  const xml = [
    `${DECLARATION}<cp:coreProperties xmlns:cp="${SCHEMAS}/package/2006/metadata/core-properties"`,
    ' xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:dcterms="http://purl.org/dc/terms/"',
    ' xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">',
    '<dc:creator>Loanwright</dc:creator><cp:lastModifiedBy>Loanwright</cp:lastModifiedBy>',
    `<dcterms:created xsi:type="dcterms:W3CDTF">${new Date().toISOString().slice(0, 19)}Z</dcterms:created>`,
    '</cp:coreProperties>',
  ];
  return { path: 'docProps/core.xml', type: `${TYPES}-package.core-properties+xml`, xml };
}

function workbookParts(sheets: readonly Worksheet[]): Part[] {
  const xml = [
    `${DECLARATION}<workbook xmlns="${SPREADSHEET}" xmlns:r="${RELATIONSHIPS}"><bookViews><workbookView/></bookViews><sheets>`,
    ...sheets.map(
      ({ name }, index) => `<sheet name="${escaped(name)}" sheetId="${index + 1}" r:id="rId${index + 1}"/>`,
    ),
    '</sheets></workbook>',
  ];
  return [
    relationships('_rels/.rels', [
      [`${RELATIONSHIPS}/officeDocument`, 'xl/workbook.xml'],
      [`${SCHEMAS}/package/2006/relationships/metadata/core-properties`, 'docProps/core.xml'],
    ]),
    { path: 'xl/workbook.xml', type: `${SHEET_TYPES}.sheet.main+xml`, xml },
    relationships('xl/_rels/workbook.xml.rels', [
      ...sheets.map((_, index) => [`${RELATIONSHIPS}/worksheet`, `worksheets/sheet${index + 1}.xml`] as const),
      [`${RELATIONSHIPS}/styles`, 'styles.xml'],
      [`${RELATIONSHIPS}/sharedStrings`, 'sharedStrings.xml'],
    ]),
  ];
}

function sheetParts(sheet: Worksheet, number: number, shared: SharedParts): Part[] {
  const cells = {
    path: `xl/worksheets/sheet${number}.xml`,
    type: `${SHEET_TYPES}.worksheet+xml`,
    xml: worksheetXml(sheet, shared),
  };
  if (!hasNotes(sheet)) return [cells];
  const [boxes, notes] = [`drawings/vmlDrawing${number}.vml`, `comments${number}.xml`];
  return [
    cells,
    relationships(`xl/worksheets/_rels/sheet${number}.xml.rels`, [
      [`${RELATIONSHIPS}/vmlDrawing`, `../${boxes}`],
      [`${RELATIONSHIPS}/comments`, `../${notes}`],
    ]),
    { path: `xl/${boxes}`, xml: [noteBoxesXml(sheet.columns, number)] },
    { path: `xl/${notes}`, type: `${SHEET_TYPES}.comments+xml`, xml: [notesXml(sheet.columns)] },
  ];
}

/** They come after the sheets, and are made only then: writing the sheets fills them. */
function sharedParts({ strings, styles }: SharedParts): Part[] {
  function* stringsPart(): Generator<string> {
    yield `${DECLARATION}<sst xmlns="${SPREADSHEET}">`;
    for (const text of strings.keys()) yield `<si>${textElement(text)}</si>`;
    yield '</sst>';
  }
  function* stylesPart(): Generator<string> {
    yield stylesXml(styles.keys());
  }
  return [
    { path: 'xl/sharedStrings.xml', type: `${SHEET_TYPES}.sharedStrings+xml`, xml: stringsPart() },
    { path: 'xl/styles.xml', type: `${SHEET_TYPES}.styles+xml`, xml: stylesPart() },
  ];
}

function contentTypes(parts: readonly Part[]): Part {
  const xml = [
    `${DECLARATION}<Types xmlns="${SCHEMAS}/package/2006/content-types">`,
    `<Default Extension="rels" ContentType="${TYPES}-package.relationships+xml"/>`,
    '<Default Extension="xml" ContentType="application/xml"/>',
    `<Default Extension="vml" ContentType="${TYPES}-officedocument.vmlDrawing"/>`,
    ...parts.flatMap(({ path, type }) => (type ? `<Override PartName="/${path}" ContentType="${type}"/>` : [])),
    '</Types>',
  ];
  return { path: '[Content_Types].xml', xml };
}

function* zipped(parts: readonly Part[]): Generator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, bytes) => {
    if (error) throw error;
    ready.push(bytes);
  });
  for (const { path, xml } of parts) {
    const entry = new ZipDeflate(path, { level: 1 });
    zip.add(entry);
    for (const chunk of inChunks(xml)) {
      entry.push(Buffer.from(chunk));
      yield* ready.splice(0);
    }
    entry.push(new Uint8Array(), true);
  }
  zip.end();
  yield* ready;
}

/** The file's bytes, made as they are asked for. Only its distinct texts and styles are held until the end. */
export function xlsxChunks(sheets: readonly Worksheet[]): Iterable<Uint8Array> {
  const shared = { strings: new Map<string, number>(), styles: newStyles() };
  const parts = [
    ...workbookParts(sheets),
    properties(),
    ...sheets.flatMap((sheet, index) => sheetParts(sheet, index + 1, shared)),
    ...sharedParts(shared),
  ];
  return zipped([contentTypes(parts), ...parts]);
}
