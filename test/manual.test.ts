// The README and the manual, held against the product. A worked example's figures are what its commands and routes give.
import { execFile } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { slug } from 'github-slugger';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { PRESETS } from '../src-engine/loans/behaviour/presets.ts';
import { LOAN_FIELD_NAMES } from '../src-engine/loans/fields.ts';
import { fitOptionsOf } from '../src-engine/market/fits.ts';
import { ILLUSTRATIVE_BANK, ILLUSTRATIVE_RATE_MODEL, illustrativeMarket } from '../src-engine/market/illustrative.ts';
import { marketSchema } from '../src-engine/market/market.ts';
import { CAUSE_WORDS } from '../src-main/shared/labels/causes.ts';
import { DEFAULT_PREFERENCES } from '../src-main/shared/preferences.ts';
import { LAUNCHER } from './support/browser-host.ts';
import { withPortfolio } from './support/portfolio.ts';
import { pdfPages } from './support/read-exports.ts';
import { scratchFolder } from './support/scratch.ts';
import { sourceTexts } from './support/source-text.ts';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const read = (path, folder = ROOT) => readFileSync(join(folder, path), 'utf8').replaceAll('\r\n', '\n');

const DOCS = readdirSync(join(ROOT, 'docs')).flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : []));
const PAGES = ['README.md', ...DOCS];
const WORKED_EXAMPLES = ['docs/first-quote.md', 'docs/month-end.md'];
const FENCE = /^```(\w*)\n(.*?)^```$/gms;

const blocksOf = (page, language) =>
  [...read(page).matchAll(FENCE)].filter(([, kind]) => kind === language).map(([, , body]) => body);
const proseOf = (page) => read(page).replace(FENCE, '');
const linksIn = (text) => [...text.matchAll(/\]\(([^)]+)\)/g)].map(([, target]) => target);
const sentencesOf = (page) => proseOf(page).replaceAll('**', '').replace(/\s+/g, ' ');

const anchorsOf = (page) => [...proseOf(page).matchAll(/^#+ (.+)$/gm)].map(([, heading]) => slug(heading));

/** The arguments of each line of a page's shell blocks, but for npm's. */
function commandsOf(page) {
  const lines = blocksOf(page, 'sh').flatMap((block) => block.trim().split('\n'));
  return lines
    .filter((line) => !line.startsWith('npm '))
    .map((line) => {
      const [, rest] = /^(?:loanwright|node bin\/loanwright\.js) ([\w ./=-]+)$/.exec(line) ?? [];
      if (rest === undefined) throw new Error(`${page} has a line that this test cannot run: ${line}`);
      return rest.split(' ');
    });
}

/** What the command prints. Any exit status but 0 fails the test. */
const run = async (cwd, args) => (await promisify(execFile)(process.execPath, [LAUNCHER, ...args], { cwd })).stdout;

/** Runs a page's commands in order, in a new folder that has only the samples. */
async function follow(page) {
  const folder = scratchFolder();
  cpSync(join(ROOT, 'samples'), join(folder, 'samples'), { recursive: true });
  const printed = [];
  for (const args of commandsOf(page)) {
    printed.push(await run(folder, args));
    const made = args.includes('--out') ? read(args[args.indexOf('--out') + 1], folder) : printed.at(-1);
    expect(made, args.join(' ')).not.toBe('');
  }
  return { folder, printed };
}

const whole = (amount) => Math.round(amount).toLocaleString('en-US').replace('-', '−');
const percent = (share, digits = 2) => `${(100 * share).toFixed(digits)}%`;

describe.each(PAGES)('%s', (page) => {
  test('has a title, and its links lead somewhere', () => {
    expect(read(page)).toMatch(/^# \S/);
    for (const link of linksIn(proseOf(page))) {
      const [path, anchor] = link.split('#');
      const target = path === '' ? page : posix.join(posix.dirname(page), path);
      expect(existsSync(join(ROOT, target)), link).toBe(true);
      // The application shows only what is in docs.
      if (DOCS.includes(page)) expect(target).toMatch(/^docs\//);
      if (anchor !== undefined) expect(anchorsOf(target), link).toContain(anchor);
    }
  });

  if (commandsOf(page).length > 0 && !WORKED_EXAMPLES.includes(page))
    test('has commands that run as they are written', async () => void (await follow(page)));
});

test('the README’s table of contents lists every page once, with the worked examples first', () => {
  const listed = linksIn(/^## Manual$(.*?)^## /ms.exec(read('README.md'))[1]);
  expect(listed.toSorted()).toEqual(DOCS.toSorted());
  expect(listed.slice(0, 3)).toEqual([...WORKED_EXAMPLES, 'docs/glossary.md']);
});

test('the guide has a heading for each screen that links to it', () => {
  const screens = ['portfolios', 'quote', 'markets', 'history', 'analysis', 'settings'];
  expect(anchorsOf('docs/guide.md')).toEqual(expect.arrayContaining(screens));
});

/** In these, bold marks parts of the code or the model, or another program's buttons. */
const PAGES_WITHOUT_LABELS = ['docs/architecture.md', 'docs/installing.md', 'docs/model.md'];
const NOT_LABELS = [
  'this manual inside the application',
  'Electron and the installers have never been run',
  'prepay',
  'Anchoring',
  'Burnout',
  'Par',
  'Clauses',
  'change report',
  'US Treasury par yields',
  'Overnight swaps',
  'Other swaps and FRAs',
  'ECB, Bundesbank, Bank of England, EIOPA and Federal Reserve',
];

test('every bold label is a text of the window', () => {
  const plain = (text) => text.replace(/…$/, '').replace(/^./, (first) => first.toUpperCase());
  const folders = ['src-renderer', 'src-main/shared', 'src-engine/loans'];
  const texts = new Set(folders.flatMap((folder) => sourceTexts(join(ROOT, folder))).map(({ text }) => plain(text)));
  const labels = PAGES.filter((page) => !PAGES_WITHOUT_LABELS.includes(page))
    .flatMap((page) => [
      ...proseOf(page)
        .replace(/\s+/g, ' ')
        .matchAll(/\*\*(.+?)\*\*/g),
    ])
    .flatMap(([, bold]) => bold.split(' → '))
    // A sentence, or the lead of a list's item.
    .filter((bold) => !/[.,:%]$/.test(bold));
  expect(new Set(labels.filter((label) => !texts.has(plain(label))))).toEqual(new Set(NOT_LABELS));
});

test('every npm script that is named exists', () => {
  const named = PAGES.flatMap((page) => [...read(page).matchAll(/\bnpm (?:run\s+([\w:]+)|(start|test))/g)]);
  expect(named.length).toBeGreaterThan(0);
  const { scripts } = JSON.parse(read('package.json'));
  for (const [, script, builtIn] of named) expect(Object.keys(scripts)).toContain(script ?? builtIn);
});

test('the first quote has the figures of its command, and of the window on the sample market', async () => {
  const page = 'docs/first-quote.md';
  const market = illustrativeMarket('2027-01-04');
  expect(JSON.parse(read('samples/sample-market.json'))).toEqual({ ...market, bank: ILLUSTRATIVE_BANK });
  const { folder } = await follow(page);
  const [quote] = JSON.parse(await run(folder, [...commandsOf(page)[0], '--format', 'json'])).loans;

  const { usualTerms, usualBehaviour: behaviour } = DEFAULT_PREFERENCES;
  const shown = { ...usualTerms, behaviour, start: market.valuationDate, rating: 'BBB' };
  const typed = { principal: 2e6, rate: 0.0625, amortizationMonths: 300, prepayment: '3-2-1' };
  const { job, marketId } = await withPortfolio([], { market });
  const ask = (route, changes?) => job(route, { marketId, loan: { ...shown, ...typed, ...changes } });
  const fairRateUnder = async (prepayment) => (await ask('/quote', { prepayment })).fairRate;
  expect(await fairRateUnder('3-2-1')).toBe(quote.fairRate);
  const ways = Object.assign({}, ...(await ask('/quote/ways')).map(({ sets }) => sets));

  for (const words of [
    `fair rate is ${percent(quote.fairRate)}`,
    `${percent(quote.fairRateWithoutOption)} without prepayment`,
    `${whole(1e4 * (typed.rate - quote.fairRate))} basis points above fair, which is worth $${whole(quote.value - 2e6)}`,
    `option cost is $${whole(quote.optionValue)}`,
    `only ${percent(quote.returnOnCapital)}, against a hurdle of ${percent(quote.hurdle, 0)}`,
    `${percent(await fairRateUnder('open'))} for an open loan`,
    `${percent(await fairRateUnder('5-4-3-2-1'))} under 5-4-3-2-1`,
    `a rate of ${percent(ways.rate)}, an upfront fee of ${percent(ways.fee)}, or a term of ${ways.termMonths} months`,
  ])
    expect(sentencesOf(page)).toContain(words);
});

test('the month end has the figures of the window, and its commands report the same values', async () => {
  const page = 'docs/month-end.md';
  const { folder } = await follow(page);
  const marketOf = (month) => JSON.parse(read(`${month}.json`, folder));
  const book = await withPortfolio([], { market: marketOf('november'), behaviour: PRESETS.typical });
  const close = async (month) => {
    await book.importTape(read(`samples/loans-${month}.csv`).split('\n'));
    const valued = await book.value();
    const [summary] = await pdfPages(readFileSync(join(folder, `${month}.pdf`)));
    expect(summary).toContain(whole(valued.totals.value));
    return { ...valued, summary };
  };
  const november = await close('november');
  await book.call('PATCH', `/markets/${book.marketId}`, { market: marketOf('december') });
  await book.call('POST', `${book.path}/loans`, { remove: ['1005'] });
  const december = await close('december');

  const { loans, balance, value, price, optionValue } = november.totals;
  for (const words of [
    `${loans} loans have a balance of $${whole(balance)} and a fair value of $${whole(value)}`,
    `price of ${price.toFixed(2)}`,
    `option cost is $${whole(optionValue)}`,
    `duration is ${/Duration\D*([\d.]+)/.exec(november.summary)[1]}`,
    `rose by $${whole(december.totals.value - value)}, to $${whole(december.totals.value)}`,
  ])
    expect(sentencesOf(page)).toContain(words);
  const { causes } = await book.job(`/runs/${december.id}/explain/${november.id}`);
  const rows = [...read(page).matchAll(/^\| (.+?) +\| +\+?(−?[\d,]+) \|/gm)].map(([, cause, change]) => [
    cause,
    change,
  ]);
  const changes = causes.map(({ cause, change }) => [CAUSE_WORDS[cause].label, whole(change)]);
  expect(rows).toEqual(changes.filter(([, change]) => !/^−?0$/.test(change)));
});

test('the example loan is valued on the example market file', async () => {
  const folder = scratchFolder();
  expect(PAGES.flatMap((page) => blocksOf(page, 'json'))).toHaveLength(2);
  writeFileSync(join(folder, 'loans.json'), blocksOf('docs/loans.md', 'json')[0]);
  writeFileSync(join(folder, 'market.json'), blocksOf('docs/market-file.md', 'json')[0]);
  const result = JSON.parse(await run(folder, ['value', 'loans.json', '--market', 'market.json', '--format', 'json']));
  expect(result).toMatchObject({ loans: [{ id: 'A-17' }], rejected: [] });
});

/** The name of every property at any depth of a JSON schema. */
function fieldsIn(schema) {
  if (typeof schema !== 'object' || schema === null) return [];
  return [...Object.keys(schema.properties ?? {}), ...Object.values(schema).flatMap(fieldsIn)];
}

test('every field of a loan and of a market file is documented', () => {
  const missingFrom = (pages, names) =>
    names.filter((name) => !pages.some((page) => read(page).includes(`\`${name}\``)));
  expect(missingFrom(['docs/loans.md', 'docs/model.md'], LOAN_FIELD_NAMES)).toEqual([]);
  const fields = fieldsIn(z.toJSONSchema(marketSchema, { io: 'input', unrepresentable: 'any' }));
  expect(fields).toContain('hazard');
  const ofLoans = new Set([...LOAN_FIELD_NAMES, 'payments', 'interest', 'redemption', 'assumed']);
  expect(missingFrom(['docs/market-file.md'], fields).filter((name) => !ofLoans.has(name))).toEqual([]);
});

test('both displacements are stated as they are', () => {
  const text = sentencesOf('docs/markets.md');
  expect(text).toContain(`A calibration's displacement is ${percent(fitOptionsOf().displacement, 0)}`);
  expect(text).toContain(`The illustrative market's is ${percent(ILLUSTRATIVE_RATE_MODEL.displacement, 0)}`);
});
