import { quoted } from '../../../../src-engine/errors.ts';
import { listed } from '../findings.ts';
import type { Matching } from '../reading.ts';
import { ROLES } from '../roles.ts';
import { anyFigure, type Column } from './columns.ts';
import { isSettled, MOST_CODES, type Suspect, suspectsIn, unusualCell } from './suspects.ts';
import { TOPICS } from './topics.ts';

const MOST_OFFERED = 3;

/**
 * Asks, once for each term, about the columns that lie unused while a default stands in for that term. It gives those
 * columns. `span` is the loans' typical term in months.
 */
export function askAboutDefaults(matching: Matching, span: number | undefined): Column[] {
  const asked: Column[] = [];
  const outlastsTerm = ({ texts, column }: Suspect): boolean => {
    const scale = column.heading.units.includes('years') ? 12 : 1;
    const periods = texts.map((text) => scale * (anyFigure(text)?.value ?? 0)).sort((a, b) => a - b);
    return (periods[periods.length >> 1] ?? 0) > (span ?? Infinity) + 12;
  };
  const matters = (suspect: Suspect): boolean => {
    const { sign, texts, fits, isNamed, isPlain } = suspect;
    if (unusualCell(suspect) === undefined) return false;
    if (sign.role === 'amortizationMonths' && !outlastsTerm(suspect)) return false;
    if (!fits) return isPlain && sign.mayBeCodes === true && (texts.length <= MOST_CODES || sign.role === 'prepayment');
    return isNamed || [sign.hints, sign.telling].some((test) => test?.(texts));
  };
  for (const topic of TOPICS) {
    const { what, otherwise, settledBy = [], partlyToldBy = [], signs } = topic;
    // A flag alone does not say for how long, or how much.
    const roles = signs.map(({ role }) => role).filter((role) => role !== 'interestOnly' && role !== 'hasPenalty');
    if (isSettled(matching, [...settledBy, ...roles])) continue;
    const suspects = suspectsIn(matching, topic)
      .filter((suspect) => !isSettled(matching, [suspect.sign.role]) && !asked.includes(suspect.column))
      .sort((a, b) => Number(b.fits) - Number(a.fits))
      .filter((suspect, at, all) => all.findIndex(({ column }) => column === suspect.column) === at)
      .filter(matters);
    const [first] = suspects;
    if (first === undefined) continue;
    const labels = suspects.map(({ column }) => column.label);
    const question = {
      text: `${listed(labels.map(quoted))} may show ${what}, as in ${quoted(unusualCell(first))}. While ${labels.length > 1 ? 'none is' : 'it is not'} used, ${otherwise}.`,
      answers: [
        ...suspects.slice(0, MOST_OFFERED).map(({ column, sign }) => ({
          label: `Read ${labels.length > 1 ? column.label : 'it'} as “${ROLES[sign.role].label}”`,
          options: { map: { [sign.role]: column.label } },
        })),
        { label: `Leave ${labels.length > 1 ? 'them' : 'it'} unused`, options: { ignore: labels } },
      ],
    };
    const isWrong = suspects.some(({ sign, fits, isNamed }) => sign.trust === 'sure' && fits && isNamed);
    const isFilled = signs.some(({ role }) => matching.options.set?.[role]);
    if (isWrong && !isFilled && !isSettled(matching, partlyToldBy)) matching.findings.ask(question);
    else matching.findings.doubt(question);
    asked.push(...suspects.map(({ column }) => column));
  }
  return asked;
}
