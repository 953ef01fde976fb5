function isList(value: unknown): value is Iterable<unknown> {
  return typeof value === 'object' && value !== null && Symbol.iterator in value;
}

function* listText(items: Iterable<unknown>): Generator<string> {
  let before = '[\n    ';
  for (const item of items) {
    yield before + JSON.stringify(item);
    before = ',\n    ';
  }
  yield before.startsWith('[') ? '[]' : '\n  ]';
}

/** JSON in pieces, with a line for each item of a top-level list, so that no string has to hold a whole book. */
export function* jsonText(value: unknown): Generator<string> {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    yield `${JSON.stringify(value, undefined, 2)}\n`;
    return;
  }
  const members = Object.entries<unknown>({ ...value }).filter(([, member]) => member !== undefined);
  yield '{';
  for (const [index, [key, member]] of members.entries()) {
    yield `${index === 0 ? '' : ','}\n  ${JSON.stringify(key)}: `;
    if (isList(member)) yield* listText(member);
    else yield JSON.stringify(member, undefined, 2).replaceAll('\n', '\n  ');
  }
  yield '\n}\n';
}
