import { quoted } from '../../../../src-engine/errors.ts';
import { cellText } from '../../../shared/parse/cell.ts';
import { readStatus, STATUS_NAMES, type StatusReading } from '../../../shared/parse/statuses.ts';
import { plainText, readFlag } from '../../../shared/parse/words.ts';
import { ACTIVE } from '../columns/topics.ts';
import { listed } from '../findings.ts';
import { MOST_STATUSES } from '../options.ts';
import { cellsOf, type Reading } from '../reading.ts';

/** One of the values in a tape's column of statuses. */
export interface Status {
  readonly status: string;
  readonly rows: number;
  /** Undefined where neither its words nor the user say. Its loans are then taken as outstanding. */
  readonly reading: StatusReading | undefined;
}

const MOST_LISTED = 20;

const counted = ({ status, rows }: Status): string => `${quoted(status)} (${rows.toLocaleString('en-US')})`;

/** The tape's statuses, the commonest first. It says how each is read, and raises a doubt about the unknown ones. */
export function readStatuses(reading: Reading): Status[] {
  const { matches, options, findings } = reading;
  const column = matches.get('status');
  if (column === undefined) return [];
  const counts = new Map<string, number>();
  for (const text of cellsOf(reading, column).map(cellText)) counts.set(text, (counts.get(text) ?? 0) + 1);
  const chosen = new Map(options.statuses?.map(([status, meaning]) => [plainText(status), meaning]));
  const isFlag = ACTIVE.test(column.heading.words);
  const usual = (status: string): StatusReading | undefined =>
    isFlag && readFlag(status) !== undefined ? (readFlag(status) ? 'outstanding' : 'repaid') : readStatus(status);
  const statuses = [...counts]
    .map(([status, rows]) => ({ status, rows, reading: chosen.get(plainText(status)) ?? usual(status) }))
    .sort((a, b) => b.rows - a.rows);
  const known = statuses.flatMap((one) =>
    one.reading ? `${counted(one)} as ${STATUS_NAMES[one.reading].toLowerCase().replace(',', '')}` : [],
  );
  if (known.length > 0)
    findings.say(
      `Statuses were read as follows: ${listed(known, known.length, MOST_LISTED)}.`,
      '--status STATUS=READING',
    );
  const unknown = statuses.filter((one) => one.reading === undefined);
  if (unknown.length > 0) {
    const values = listed(unknown.map(counted), unknown.length, MOST_LISTED);
    const asOutstanding = unknown
      .slice(0, MOST_STATUSES)
      .map(({ status }): [string, 'outstanding'] => [status, 'outstanding']);
    findings.doubt({
      text: `${quoted(column.label)} holds ${unknown.length === 1 ? 'a status that is' : 'statuses that are'} not known: ${values}. Those loans are taken as outstanding.`,
      isOfStatuses: true,
      answers: [{ label: 'They are outstanding', options: { statuses: asOutstanding } }],
    });
  }
  return statuses;
}
