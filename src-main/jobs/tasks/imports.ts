import type { Loan } from '../../../src-engine/loans/loan.ts';
import type { Question } from '../../importers/tape/findings.ts';
import { type TapeContext, type TapeOptions, withOptions } from '../../importers/tape/options.ts';
import { openTape, type Tape } from '../../importers/tape/read-tape.ts';
import { headerKey, type Memory, readRecalling } from '../../importers/tape/remembered.ts';
import { type Review, reviewTape } from '../../importers/tape/review.ts';
import type { TaskContext } from '../task.ts';

const LOANS_A_BATCH = 2000;

export interface TapeRequest {
  readonly bytes: Uint8Array;
  readonly options: TapeOptions;
  readonly context: Omit<TapeContext, 'onProgress' | 'storedLoan'>;
  /** The portfolio's loans as JSON, by id. */
  readonly stored: ReadonlyMap<string, string>;
  readonly memory: Memory;
}

/** All that the window shows of a tape. An answer to one of its questions holds all the options to read it with. */
export interface TapeSummary extends Review, Omit<Tape, 'loans' | 'rejected'> {
  readonly options: TapeOptions;
  /** Whether some of `options` come from an earlier file with the same header. */
  readonly recalled: boolean;
}

export interface ReadTape {
  readonly summary: TapeSummary;
  readonly headerKey: string | undefined;
  /** The loans as JSON lists. As objects, a large tape would hold up the window's process while they arrive. */
  readonly batches: readonly string[];
}

export async function read(
  { bytes, memory, stored, ...request }: TapeRequest,
  { progress }: TaskContext,
): Promise<ReadTape> {
  const opened = await openTape(bytes);
  const onProgress = (done: number, total: number): void => progress({ label: 'Reading the rows', done, total });
  const storedLoan = (id: string): Loan | undefined => {
    const json = stored.get(id);
    return json === undefined ? undefined : (JSON.parse(json) as Loan);
  };
  const context = { ...request.context, onProgress, storedLoan };
  const { tape, options, recalled } = readRecalling(opened, request.options, context, memory);
  const { loans, review } = reviewTape(tape, context);
  const { notices, grades, statuses, sheet } = tape;
  const inFull = (question: Question): Question => ({
    ...question,
    answers: question.answers.map((answer) => ({ ...answer, options: withOptions(options, answer.options) })),
  });
  const [questions, doubts] = [tape.questions.map(inFull), tape.doubts.map(inFull)];
  const batches = Array.from({ length: Math.ceil(loans.length / LOANS_A_BATCH) }, (_, index) =>
    JSON.stringify(loans.slice(index * LOANS_A_BATCH, (index + 1) * LOANS_A_BATCH)),
  );
  const summary = { ...review, notices, questions, doubts, grades, statuses, sheet, options, recalled };
  return { summary, headerKey: headerKey(opened, options), batches };
}

export async function template(): Promise<Uint8Array<ArrayBuffer>> {
  const { templateWorkbook } = await import('../../importers/tape/template.ts');
  return templateWorkbook();
}
