export const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
export const SCHEMAS = 'http://schemas.openxmlformats.org';
export const SPREADSHEET = `${SCHEMAS}/spreadsheetml/2006/main`;
export const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;

/** What XML cannot hold or would change, and an underscore that Excel would take for the start of `_x0041_`. */
const UNWRITABLE = /(?![\t\n])[\p{Cc}\ufffe\uffff]|_(?=x[\dA-Fa-f]{4})/gu;
const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Text for an element or an attribute, as ECMA-376's `ST_Xstring`. */
export function escaped(text: string): string {
  return text
    .replace(UNWRITABLE, (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`)
    .replace(/[&<>"]/g, (character) => ENTITIES[character] ?? character);
}

export function textElement(text: string): string {
  return `<t xml:space="preserve">${escaped(text)}</t>`;
}

/** An element that states how many children it has; nothing if it has none. */
export function counted(name: string, children: readonly string[]): string {
  return children.length === 0 ? '' : `<${name} count="${children.length}">${children.join('')}</${name}>`;
}

/** The number of `key`, counted from 0 in the order of first use. */
export function numbered<Key>(numbers: Map<Key, number>, key: Key): number {
  let number = numbers.get(key);
  if (number === undefined) numbers.set(key, (number = numbers.size));
  return number;
}
