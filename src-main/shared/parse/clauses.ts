import { parseClause } from '../../../src-engine/loans/clauses/clause.ts';
import { CLAUSE_PRESETS } from '../../../src-engine/loans/clauses/kinds.ts';
import { MOST_MONTHS } from '../../../src-engine/loans/field-types.ts';
import { shifted } from './numbers.ts';
import { plainText, vocabulary } from './words.ts';

const PREPAY = '(?:prepay|prepayment|prepayments)';
const YIELD_MAINTENANCE = 'ym|yield ?maint(?:enance)?|make[- ]?whole';

const DIFFERENTIAL = 'rd|ird|(?:interest )?rate differential|break (?:costs?|fee)';

const readWholeClause = vocabulary([
  [
    'open',
    `open(?:atpar|anytime)?|(?:${PREPAY}|prepayable|callable)?(?:at)?par|free|(?:freely|fully)?prepayable|nil|` +
      `(?:no|without|zero)${PREPAY}?(?:penalty|premium|fee|charge)|penaltyfree|` +
      'frei|offen|jederzeit(?:kue?ndbar)?|libre|sans(?:penalites?|indemnites?|frais)',
  ],
  [
    'none',
    `no${PREPAY}(?:allowed|permitted)?|no[nt](?:prepayable|callable|cancell?able|allowed|permitted)|nocall|prohibited|closed|` +
      'locked(?:out)?|(?:full)?lockout|unkue?ndbar|nichtkue?ndbar|ausgeschlossen|interdit',
  ],
  ['D(*)', 'defeasance'],
  ['yield-maintenance', YIELD_MAINTENANCE.replace(' ?', '').replace('[- ]?', '')],
  ['germany', '489(?:abs1nr2)?(?:bgb)?|bgb489|german'],
  [
    'france',
    'french|(?:ira|indemnite)?legales?|(?:6|six)(?:moisdinterets?|monthsinterest)(?:max|maxi|atmost|plafond|cappedat|ou|or)?3',
  ],
  ['canada', 'canadian|canadaclosed|closedmortgage'],
  ['australia', 'australian'],
  ['eu-consumer', 'eu|euconsumer|consumercredit|502(?:bgb)?'],
]);

/** In per cent. */
const LARGEST_STEP = 20;
const PERCENT = String.raw`(\d+(?:\.\d+)?)`;

/** How a part of a clause is named, and its code; `$1` is its percentage. */
const PART_NAMES: readonly (readonly [RegExp, string])[] = (
  [
    ['l|lo|lock|locked|locked out|lock-? ?out|nc|no call|closed', 'L'],
    ['d|def|defeasance', 'D'],
    ['o|open|par|free', 'O'],
    [YIELD_MAINTENANCE, 'YM'],
    [`(?:${YIELD_MAINTENANCE}) ?(?:or |with |min |floor )?${PERCENT} ?%?(?: floor| min| minimum)?`, 'YM$1'],
    [`(?:greater|grtr|>) ?(?:of ?)?(?:${YIELD_MAINTENANCE}) ?(?:or|and) ?${PERCENT} ?%`, 'YM$1'],
    [`(?:greater|grtr|>) ?(?:of ?)?${PERCENT} ?% ?(?:or|and) ?(?:${YIELD_MAINTENANCE})`, 'YM$1'],
    // Of defeasance and yield maintenance, only the second ends the loan.
    [`(?:d|def|defeasance) ?or ?ym ?(?:${PERCENT} ?%?)?`, 'YM$1'],
    [`ym ?(?:${PERCENT} ?%?)? ?or ?(?:d|def|defeasance)`, 'YM$1'],
    [`(?:${YIELD_MAINTENANCE}) ?(?:${PERCENT} ?%? ?)?(?:floor |min )?(?:at )?@(\\d+)`, 'YM$1+$2'],
    [String.raw`i(\d+)`, 'I$1'],
    [String.raw`(?:${DIFFERENTIAL})(\d*)`, 'RD$1'],
    [String.raw`(?:(?:greater|grtr|higher|>) ?(?:of )?)?i(\d+) (?:or|and) (?:${DIFFERENTIAL})`, 'RD$1'],
    [String.raw`(?:(?:greater|grtr|higher|>) ?(?:of )?)?(?:${DIFFERENTIAL}) (?:or|and|min) i(\d+)`, 'RD$1'],
    [`${PERCENT} ?%`, '$1%'],
  ] as const
).map(([name, code]) => [new RegExp(`^(?:${name})$`), code]);

const LENGTH = /\((\d+|\*)\)|(\d+)[- ]?(?:(months?|mos?|mths?|m|monate?|mois)|years?|yrs?|y|jahre?|ans?)\b/;
const LOAN_YEARS = /\b(?:years?|yrs?|y) ?(\d+)(?:-(\d+))?\b/;
const IDLE_WORDS =
  /\b(?:for|the|first|next|in|during|flat|fixed|penalty|premium|fee|prepay|prepayment|period|thereafter|of balance)\b|:/g;

/** The months of one part and the words that are left. `from` is where the parts before it end. */
function lengthOf(part: string, from: number): [months: string, rest: string] | undefined {
  const length = LENGTH.exec(part);
  if (length) {
    const [all, bracketed, count, inMonths] = length;
    return [bracketed ?? String(Number(count) * (inMonths ? 1 : 12)), part.replace(all, ' ')];
  }
  const [all, first, last = first] = LOAN_YEARS.exec(part) ?? [];
  if (all === undefined) return ['*', part];
  return (Number(first) - 1) * 12 === from ? [String(Number(last) * 12 - from), part.replace(all, ' ')] : undefined;
}

function readSteps(text: string): string[] | undefined {
  // A lone number in brackets counts months.
  if (/\(\d+\)/.test(text)) return undefined;
  const steps = text
    .replace(/step[- ]?down|declining|sliding|[():]/g, ' ')
    .replace(IDLE_WORDS, ' ')
    .trim();
  // 54321 is a step-down only while its digits fall gently.
  const digits = /^[1-9]{3,10}$/.test(steps) ? Array.from(steps, Number) : [];
  if (digits.length > 0) {
    return digits.every((digit, at) => [0, 1].includes(digit - (digits[at + 1] ?? 1))) ? digits.map(String) : undefined;
  }
  const parts = steps
    .replaceAll('%', ' ')
    .trim()
    .split(/^\d(?:\.\d){2,}$/.test(steps) ? '.' : / ?[-/,;|] ?| +/);
  if (parts.length < 2 || !parts.every((part) => /^(?:0|[1-9]\d?)(?:\.\d+)?$/.test(part))) return undefined;
  const sizes = parts.map(Number);
  // A step-down does not rise, so 12/24 or 1/5/30 is something else.
  if (sizes.some((size, at) => size > (sizes[at - 1] ?? LARGEST_STEP))) return undefined;
  const areFractions = !steps.includes('%') && sizes.every((size) => size <= 0.1);
  return areFractions ? sizes.map((size) => String(shifted(size, 2))) : parts;
}

const COUNTS = new Map(Object.entries({ one: 1, two: 2, three: 3, six: 6 }));

/** Shortens the phrases that would otherwise be taken for a part's length, or be cut at their plus sign. */
function withShortPhrases(text: string): string {
  return text
    .replace(
      /\b(\d+|one|two|three|six)[- ]?(months?|mos?|mths?|days?)'?s? (?:of )?int(?:erest)?\b/g,
      (all, count: string, unit: string) => {
        const months = (COUNTS.get(count) ?? Number(count)) / (unit.startsWith('d') ? 30 : 1);
        return Number.isInteger(months) ? `i${months}` : all;
      },
    )
    .replace(
      /(?<=ym|ym\d|maintenance|whole|[ (]t|ust|treasury|treasuries) ?(?:\+|plus) ?(\d+)(?![\d.]| ?%)(?: ?bps?)?/g,
      '@$1',
    )
    .replace(/ \(?(?:t|ust|treasury|treasuries)(@\d+)\)?/g, ' $1');
}

function readParts(text: string): string | undefined {
  const segments: string[] = [];
  let from = 0;
  const parts = withShortPhrases(text).split(/[,;+]|\bthen\b|followed by|(?<=\))[ /_-]*|(?<=[a-z])\s?\/\s?/);
  for (const part of parts.map((some) => some.trim()).filter((some) => some !== '')) {
    const [months, rest = ''] = lengthOf(part, from) ?? [];
    const name = rest.replace(/[()]/g, ' ').replace(IDLE_WORDS, ' ').replace(/ +/g, ' ').trim();
    const [pattern, code] = PART_NAMES.find(([some]) => some.test(name)) ?? [];
    const steps = months === '*' ? readSteps(name) : undefined;
    const isBare = /^\d+(?:\.\d+)?$/.test(name) && part.includes('(');
    if (steps) segments.push(...steps.map((percent) => `${percent}%(12)`));
    else if (months === undefined) return undefined;
    else if (pattern && code) segments.push(`${name.replace(pattern, code)}(${months})`);
    else if (isBare) segments.push(`${name}%(${months})`);
    else return undefined;
    from += steps ? 12 * steps.length : Number(months);
  }
  return segments.join(',');
}

function isClause(text: string | undefined): text is string {
  try {
    return text !== undefined && Array.isArray(parseClause(text, MOST_MONTHS));
  } catch {
    return false;
  }
}

/** "Lock/24_Defeasance/56_0%/4", as some servicers write it, with its months in brackets. */
function withBrackets(text: string): string {
  return /^[^/_]+\/\d+(?:_[^/_]+\/\d+)+$/.test(text) ? text.replace(/\/(\d+)/g, '($1)') : text;
}

function readSegments(written: string): string | undefined {
  // An asterisk before a part's length, as in O*(6), points to a footnote.
  const plain = withBrackets(plainText(written).replace(/\*+(?= ?\()/g, ''));
  // 3-2-01 is what a spreadsheet makes of 3-2-1 once it has taken it for a date.
  if (/^\d+[-/.]\d+[-/.](?:0\d|\d{4})$|^\d{4}-/.test(plain)) return undefined;
  // A comma between digits marks decimals where the steps are parted by something else, or a lone % follows.
  const hasDecimalComma =
    /^[^,]*\d,\d+ ?%[^,]*$|^\d+,\d+ ?\(/.test(plain) || /^[\d,% ]+(?:[-/;][\d,% ]+)+$/.test(plain);
  const text = (hasDecimalComma ? plain.replace(/(?<=\d),(?=\d)/g, '.') : plain).replace(
    /^nc[- ]?(\d|10)$/,
    'nc $1 years',
  );
  if (text === plain && !/^0\.[01]\d*-/.test(text) && isClause(written)) return written;
  const clause = readWholeClause(text) ?? readSteps(text)?.join('-') ?? readParts(text);
  return isClause(clause) ? clause : undefined;
}

const YEARLY = String.raw`(?:(?:a|per|each|every) (?:year|annum)|p\.? ?a\.?|annual(?:ly)?|yearly)`;
const FREE = String.raw`(?:(?:penalty[- ])?free(?: prepayment| repayment)?|(?:(?:over|pre)payment )?(?:allowance|privilege)|sondertilgung)`;
/** After a clause, as in "5-4-3-2-1, 10% free" or "3-2-1 with 10% annual allowance". */
const ALLOWANCE = new RegExp(
  String.raw`(?:[,;+(]| with| and| plus| mit)? ?(?<=[ ,;+(])(\d+(?:[.,]\d+)?) ?% (?:${YEARLY} )?${FREE}(?: ${YEARLY})?\)?$`,
  'i',
);

/** A clause as people write it, in the notation that the engine reads; undefined if it cannot be made out. */
export function readClause(written: string): string | undefined {
  if (written.length > 2000) return undefined;
  const plain = plainText(written);
  const preset = CLAUSE_PRESETS.find(({ name, label }) => plain === name || plain === plainText(label));
  if (preset) return preset.name;
  const allowance = ALLOWANCE.exec(written);
  if (allowance === null) return readSegments(written);
  const segments = readClause(written.slice(0, allowance.index).trim());
  const clause = segments && `${segments}, ${(allowance[1] ?? '').replace(',', '.')}% free`;
  return isClause(clause) ? clause : undefined;
}

const NAMES_A_PART = new RegExp(
  String.raw`\b(?:${YIELD_MAINTENANCE}|lock(?:ed)?[- ]?out|defeas\w*|step[- ]?down|declining|sliding|penalty|premium)\b|% ?,? (?:then|followed by)\b`,
);

/** Of words that are no clause: whether they name its parts, as "YM then open" does, but give no length. */
export function lacksLengths(written: string): boolean {
  const plain = plainText(written);
  return NAMES_A_PART.test(plain) && !LENGTH.test(plain) && !LOAN_YEARS.test(plain);
}
