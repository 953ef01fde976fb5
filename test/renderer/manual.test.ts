import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { topicAt } from '../../src-renderer/lib/help.ts';
import { pageOrder, renderPage } from '../../src-renderer/screens/manual/render.ts';
import { searchManual } from '../../src-renderer/screens/manual/search.ts';

const addresses = { topic: (topic) => `#/manual/${topic.join('/')}`, image: (path) => `/built/${path}` };

test('links stay inside the window, headings have GitHub’s anchors, and HTML stays text', () => {
  const markdown = `# Tapes

See [below](#whats-a-tape), [clauses](loans.md#clauses), [loans](loans.md) and [the web](https://example.com/a.md).

## What's a \`tape\`?

![A tape](images/tape.png) <script>alert(1)</script>`;
  const { title, html, sections } = renderPage('tapes', markdown, addresses);
  expect(title).toBe('Tapes');
  expect(Array.from(html.matchAll(/(?:href|src|id)="([^"]*)"/g), ([, value]) => value)).toEqual([
    '#/manual/tapes/whats-a-tape',
    '#/manual/loans/clauses',
    '#/manual/loans',
    'whats-a-tape',
    '/built/images/tape.png',
  ]);
  expect(html).toContain('&lt;script&gt;');
  expect(sections.map(({ heading, topic }) => [heading, topic])).toEqual([
    ['Tapes', ['tapes']],
    ["What's a tape?", ['tapes', 'whats-a-tape']],
  ]);
});

test('a search counts a page’s title, and puts first the section that says most', () => {
  const sections = [
    ['quote', '# A quote\n\nA prepayment penalty, and a PDF.'],
    ['clauses', '# Prepayment clauses\n\n## Segments\n\nEach has a penalty.'],
    ['reports', '# Reports\n\nThe PDF has [a link](prepayment-penalty.md). The PDF is short.'],
  ].flatMap(([name, markdown]) => renderPage(name, markdown, addresses).sections);
  const found = (search) => searchManual(sections, search).map(({ heading }) => heading);
  expect(found('Prepayment penalty')).toEqual(['Segments', 'A quote']);
  expect(found('pdf')).toEqual(['Reports', 'A quote']);
});

test('the window has every page of the manual', () => {
  const listed = pageOrder(readFileSync('README.md', 'utf8')).map((name) => `${name}.md`);
  expect(listed.toSorted()).toEqual(readdirSync('docs').filter((name) => name.endsWith('.md')));
});

test.each([
  '',
  'portfolios/1',
  'portfolios/1/loans/A',
  'portfolios/1/month-end',
  'quote/saved',
  'markets',
  'markets/1/curve',
  'history/3',
  'analysis/checks',
  'first-steps',
  'data',
  'settings',
])('the help of “#/%s” leads to a heading that exists', (address) => {
  const topic = topicAt(address.split('/').filter(Boolean));
  const { sections } = renderPage(topic[0], readFileSync(`docs/${topic[0]}.md`, 'utf8'), addresses);
  expect(sections.map((section) => section.topic)).toContainEqual(topic);
});
