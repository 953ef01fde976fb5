import type { Chart, Tone } from '../shared/charts/chart.ts';
import type { Formatter } from '../shared/format.ts';
import type { Letterhead } from '../shared/letterhead.ts';
import type { Table } from '../shared/table.ts';

export interface Tile {
  readonly label: string;
  readonly value: string;
  /** The unit, or a few words of context. */
  readonly detail: string;
}

export type Fact = readonly [label: string, text: string];

/** A part of a printed page. Blocks follow each other down the page, and long ones run on to the next. */
export type Block =
  | {
      readonly type: 'title';
      readonly kicker: string;
      readonly title: string;
      readonly subtitle: string;
      /** Its name and logo take the place of Loanwright's. */
      readonly letterhead?: Letterhead | undefined;
    }
  | { readonly type: 'heading'; readonly text: string }
  | { readonly type: 'text'; readonly text: string; readonly size?: 'lead' | 'small' }
  | { readonly type: 'warning'; readonly lines: readonly string[] }
  | { readonly type: 'tiles'; readonly tiles: readonly Tile[] }
  | { readonly type: 'facts'; readonly title: string; readonly facts: readonly Fact[] }
  | { readonly type: 'table'; readonly table: Table }
  | { readonly type: 'chart'; readonly chart: Chart }
  | { readonly type: 'timeline'; readonly parts: readonly { label: string; length: number; tone: Tone }[] }
  /** Side by side, and never split between pages. `essential` ones are the last to leave a crowded `onePage`. */
  | { readonly type: 'columns'; readonly columns: readonly (readonly Block[])[]; readonly essential?: boolean };

/** Starts on a new page, unless it is empty. */
export interface Section {
  readonly landscape?: boolean;
  /** It is fitted to one page. Columns that find no room there begin the next section, which there must be. */
  readonly onePage?: boolean;
  readonly blocks: readonly Block[];
}

export interface Printout {
  readonly title: string;
  /** Stands on every page, beside its number. */
  readonly footer: string;
  readonly sections: readonly Section[];
}

/** A sheet of a workbook. One with a single table and no `intro` has a frozen header and filters. */
export interface Sheet {
  readonly name: string;
  /** A title, and lines to read before the tables. */
  readonly intro?: readonly string[];
  readonly tables: readonly Table[];
}

/** What a report holds in each format. Each is made only when it is asked for, and none knows of a library. */
export interface Report {
  /** How numbers and dates are written for people; without it, as the system does. */
  readonly locale?: string;
  /** The regional format whose delimiter and decimal mark the CSV has; without it, commas and points. */
  readonly csvLocale?: string;
  /** In an object, a list may be any iterable: it is written item by item. */
  readonly json: () => unknown;
  readonly csv: () => Table;
  /** For a terminal: tables and lines of text, in order. */
  readonly text: (format: Formatter) => readonly (Table | string)[];
  readonly sheets: (format: Formatter) => readonly Sheet[];
  readonly printout: (format: Formatter) => Printout;
}
