import type { TapeOptions } from './options.ts';
import type { Role } from './roles.ts';

/** Something that was decided, assumed or left aside. */
export interface Notice {
  readonly text: string;
  /** The command-line option that would settle it otherwise. */
  readonly flag?: string;
}

export interface Answer {
  readonly label: string;
  /** What to add to the options. */
  readonly options: TapeOptions;
}

/** Something that the file leaves open. */
export interface Question {
  readonly text: string;
  readonly answers: readonly Answer[];
  /** Where no column gives a field that loans need: that field. */
  readonly missing?: Role;
  /** Whether each of the tape's statuses can have an answer of its own. */
  readonly isOfStatuses?: true;
}

const MOST_LISTED = 6;

/** The first few items, and a count of the others. */
export function listed(items: readonly (string | number)[], count = items.length, most = MOST_LISTED): string {
  const shown = items.slice(0, most);
  const last = count > shown.length ? `${(count - shown.length).toLocaleString('en-US')} more` : shown.pop();
  return shown.length === 0 ? String(last) : `${shown.join(', ')} and ${String(last)}`;
}

/** Collects what the user should know of a tape, and what they must still settle. */
export class Findings {
  /** No loan is read until these are settled. */
  readonly questions: Question[] = [];
  /** Questions that have a usual answer, by which the loans are read. The window asks them; a script gets a notice. */
  readonly doubts: Question[] = [];
  readonly #notices = new Map<string, { flag?: string; rows: number[]; count: number }>();

  /** A notice on the file. */
  say(text: string, flag?: string): void {
    this.#notices.set(text, { flag, rows: [], count: 0 });
  }

  /** A notice on one row. Rows with the same text share one notice. */
  note(row: number, text: string, flag?: string): void {
    const notice = this.#notices.get(text) ?? { flag, rows: [], count: 0 };
    if (notice.count++ < MOST_LISTED) notice.rows.push(row);
    this.#notices.set(text, notice);
  }

  ask(question: Question): void {
    if (!this.questions.some(({ text }) => text === question.text)) this.questions.push(question);
  }

  doubt(question: Question): void {
    if (!this.doubts.some(({ text }) => text === question.text)) this.doubts.push(question);
  }

  get notices(): Notice[] {
    return [...this.#notices].map(([text, { flag, rows, count }]) => ({
      text: count === 0 ? text : `${count === 1 ? 'Row' : 'Rows'} ${listed(rows, count)}: ${text}`,
      flag,
    }));
  }
}

/** Notes something about the row in hand. */
export type Note = (text: string, flag?: string) => void;
