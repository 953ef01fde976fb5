import type { Cell } from './cell.ts';

/** What a set of cells says about a convention, such as the decimal mark. */
export interface Inference<Choice> {
  /**
   * `shown`: some cells can be read in only one way. `moot`: each cell reads the same either way. `unclear`: some cells
   * read differently, and none decides. `mixed`: cells decide for both ways.
   */
  readonly status: 'shown' | 'moot' | 'unclear' | 'mixed';
  /** The way that most cells show, else the usual one. */
  readonly choice: Choice;
  /** A cell that shows `choice`, or, if the status is `unclear`, one that reads both ways. */
  readonly example: string;
  /** If the status is `mixed`, a cell that shows the other way. */
  readonly counterexample: string;
  /** A cell that reads both ways, if there is one. */
  readonly doubtful: string;
}

/** What one cell shows: a choice, `both` if it reads differently under each, or undefined if it has no bearing. */
export type Evidence<Choice> = (text: string) => Choice | 'both' | undefined;

/** Counts the text cells that show each of two choices, the usual one first. */
export function infer<Choice extends string>(
  cells: Iterable<Cell | undefined>,
  [usual, other]: readonly [Choice, Choice],
  evidenceOf: Evidence<Choice>,
): Inference<Choice> {
  let [forUsual, forOther, doubtful, lead] = ['', '', '', 0];
  for (const cell of cells) {
    if (typeof cell !== 'string' || cell === '') continue;
    const shown = evidenceOf(cell);
    if (shown === 'both') doubtful ||= cell;
    else if (shown === usual) [forUsual, lead] = [forUsual || cell, lead + 1];
    else if (shown === other) [forOther, lead] = [forOther || cell, lead - 1];
  }
  const [choice, example, counterexample] = lead >= 0 ? [usual, forUsual, forOther] : [other, forOther, forUsual];
  if (example !== '') return { status: counterexample ? 'mixed' : 'shown', choice, example, counterexample, doubtful };
  return { status: doubtful ? 'unclear' : 'moot', choice, example: doubtful, counterexample, doubtful };
}
