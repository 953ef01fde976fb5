import type { Component } from 'svelte';

/** An icon of `@lucide/svelte/icons`. */
export type Icon = Component<{ size?: number; strokeWidth?: number }>;

export type Tone = 'neutral' | 'info' | 'good' | 'warning' | 'danger';

export interface Option<Value> {
  readonly value: Value;
  readonly label: string;
}

export interface MenuItem {
  readonly label: string;
  /** A second, quieter line. */
  readonly description?: string;
  readonly icon?: Icon;
  /** Set on every item of a menu that chooses one of several. */
  readonly checked?: boolean;
  readonly disabled?: boolean;
  readonly danger?: boolean;
  /** Draws a line above the item. */
  readonly divided?: boolean;
  /** If it throws or rejects, the user is told why. */
  readonly onselect: () => unknown;
}

export interface Column<Row> {
  readonly label: string;
  /** Explains the heading on hover and focus. */
  readonly help?: string;
  readonly numeric?: boolean;
  /** The cell's text. A column without it is drawn by the table's `cell` snippet. */
  readonly text?: (row: Row) => string;
}

/** What every field takes. */
export interface FieldProps {
  label: string;
  /** Explains the label on hover, and while the control has the keyboard's focus. */
  help?: string;
  /** A quiet line that always stands under the control. */
  note?: string;
  error?: string;
  /** For a field in a table or toolbar: the label is then for screen readers only. */
  hideLabel?: boolean;
  /** Takes the whole row of a `.fields` grid. */
  wide?: boolean;
  disabled?: boolean;
}

export interface NumberFieldProps extends FieldProps {
  /** Follows the typing. Undefined while the field is empty; text that does not read leaves it as it was. */
  value: number | undefined;
  /** Shown inside the field, such as `USD` or `months`. */
  unit?: string;
  /** The value is what is typed times ten to this power: −2 for per cent, −4 for basis points. */
  exponent?: number;
  min?: number;
  max?: number;
  integer?: boolean;
  placeholder?: string;
  required?: boolean;
  /** Called on leaving the field or on Enter, if it changed and reads. */
  onchange?: (value: number | undefined) => void;
}

export interface GridColumn {
  readonly key: string;
  readonly label: string;
  readonly help?: string;
  readonly numeric?: boolean;
  /** The least it needs, in pixels. */
  readonly width: number;
  /** Its share of any width to spare; 1 unless given. */
  readonly grow?: number;
}

export interface Sort {
  readonly key: string;
  readonly descending: boolean;
}

/** Where the user is in a grid. */
export interface GridPlace {
  scrollTop: number;
  /** The index of the row that the keyboard is on. */
  active: number;
}

export interface Fact {
  readonly label: string;
  readonly text: string;
  readonly help?: string;
  /** In a sum: how it goes into the next total. */
  readonly sign?: '+' | '−';
  readonly isTotal?: boolean;
}
