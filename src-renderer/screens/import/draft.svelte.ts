import { LOAN_FIELDS } from '../../../src-engine/loans/fields.ts';
import type { ImportChoices, ImportField, ImportGuide } from '../../../src-main/api/routes/imports.ts';
import type { TapeOptions, Unit } from '../../../src-main/importers/tape/options.ts';
import type { Role } from '../../../src-main/importers/tape/roles.ts';
import type { Imported, ImportPreview } from '../../../src-main/services/importing.ts';
import type { StatusReading } from '../../../src-main/shared/parse/statuses.ts';
import { api, job, upload } from '../../lib/api.ts';
import { fieldOf } from '../../lib/errors.ts';
import { Latest } from '../../lib/latest.svelte.ts';

const LONGEST_STEM = 100;

type MonthEndChoices = Pick<ImportChoices, 'valuationDate' | 'keepRejected'>;

/** A file on its way into a portfolio, with what the user has settled. Each change has it read again. */
export class ImportDraft {
  readonly preview = new Latest<ImportPreview>();
  readonly saving = new Latest<Imported>();
  readonly file: File;
  readonly fields: readonly ImportField[];
  options = $state.raw<TapeOptions>({});
  /** The name of the portfolio to create; undefined to import into the one that is open. */
  newPortfolio = $state<string>();
  removeOthers = $state(false);
  removeEnded = $state(false);
  recalled = $state(false);
  /** Whether the preview shows what the choices now give, so that nothing unseen is imported. */
  current = $state(false);
  readonly #portfolioId: number;
  #monthEnd: MonthEndChoices;

  constructor(
    portfolioId: number,
    file: File,
    { fields }: ImportGuide,
    intoNew: boolean,
    monthEnd: MonthEndChoices = {},
  ) {
    this.#monthEnd = monthEnd;
    this.#portfolioId = portfolioId;
    this.file = file;
    this.fields = fields;
    if (intoNew) this.newPortfolio = this.stem;
    void this.#read(true);
  }

  /** The file's name without its extension. */
  get stem(): string {
    return (
      this.file.name
        .replace(/\.\w+$/, '')
        .slice(0, LONGEST_STEM)
        .trim() || 'Imported loans'
    );
  }

  get canImport(): boolean {
    const preview = this.preview.value;
    return this.current && !this.saving.pending && (preview?.loanCount ?? 0) > 0 && preview?.doubts.length === 0;
  }

  #body(more: Partial<ImportChoices>): Blob {
    const { options, newPortfolio } = this;
    const choices: ImportChoices = {
      portfolioId: this.#portfolioId,
      options,
      newPortfolio,
      ...this.#monthEnd,
      ...more,
    };
    return new Blob([JSON.stringify(choices), '\n', this.file]);
  }

  async #read(recall = false): Promise<void> {
    this.current = false;
    this.saving.clear();
    const preview = await this.preview.run((watch) =>
      job(api.imports.preview.$post({}, upload(this.#body({ recall }), watch.signal)), watch),
    );
    if (preview === undefined) return;
    this.options = preview.options;
    this.current = true;
    if (recall) this.recalled = preview.recalled;
  }

  field(role: Role): ImportField | undefined {
    return this.fields.find((field) => field.role === role);
  }

  /** The fault in a value that the user gave for all loans. */
  errorOf(role: Role): string | undefined {
    const { error } = this.preview;
    return fieldOf(error) === role && this.options.set?.[role] ? error?.message : undefined;
  }

  change(options: TapeOptions): void {
    this.options = { ...this.options, ...options };
    void this.#read();
  }

  /** Another sheet or header has other columns, for which the choices so far do not hold. */
  relocate(place: Pick<TapeOptions, 'sheet' | 'headerRow'>): void {
    this.options = place;
    void this.#read(true);
  }

  /** Reads the file as of another day than that of the portfolio's market. */
  setValuationDate(valuationDate: string): void {
    if (valuationDate === this.#monthEnd.valuationDate) return;
    this.#monthEnd = { ...this.#monthEnd, valuationDate };
    // Until a first reading has ended, the remembered choices are still to be fetched.
    void this.#read(this.preview.value === undefined);
  }

  forget(): void {
    const { sheet, headerRow } = this.options;
    this.options = { sheet, headerRow };
    this.recalled = false;
    void this.#read();
  }

  /** Takes a column for `role`, or for nothing. */
  assign(label: string, role: Role | undefined): void {
    const before = this.preview.value?.sheet?.columns.find((column) => column.label === label)?.roles ?? [];
    const freed = Object.fromEntries(before.map((some) => [some, '']));
    const moved: readonly (string | undefined)[] = [...before, role];
    const units = Object.fromEntries(
      Object.entries(this.options.units ?? {}).filter(([some]) => !moved.includes(some)),
    );
    this.change({ map: { ...this.options.map, ...freed, ...(role && { [role]: label }) }, units });
  }

  setUnit(role: Role, unit: Unit | undefined): void {
    this.change({ units: { ...this.options.units, [role]: unit } });
  }

  fill(role: Role, text: string | undefined): void {
    this.change({ set: { ...this.options.set, [role]: text } });
  }

  setGrade(grade: string, rating: string): void {
    this.change({ grades: [...(this.options.grades ?? []).filter(([other]) => other !== grade), [grade, rating]] });
  }

  setStatus(status: string, reading: StatusReading): void {
    const others = (this.options.statuses ?? []).filter(([other]) => other !== status);
    this.change({ statuses: [...others, [status, reading]] });
  }

  sendTo(newPortfolio: string | undefined): void {
    this.newPortfolio = newPortfolio;
    this.removeOthers = false;
    this.removeEnded = false;
    void this.#read();
  }

  /** Resolves to undefined if nothing was stored. A cancellation that comes too late does not hide the import. */
  async save(): Promise<Imported | undefined> {
    const body = this.#body({ removeOthers: this.removeOthers, removeEnded: this.removeEnded });
    let imported: Imported | undefined;
    await this.saving.run(async (watch) => (imported = await job(api.imports.$post({}, upload(body)), watch)));
    return imported;
  }
}

/** How many loans lack a rating that is among the market's `ratings`. */
export function unratedIn({ grades, lacking }: ImportPreview, ratings: readonly string[]): number {
  return grades
    .filter(({ rating }) => ratings.length > 0 && !ratings.includes(rating ?? ''))
    .reduce((count, { loans }) => count + loans, lacking.rating);
}

export function changedTermLabel(field: ImportPreview['changes'][number]['field']): string {
  return field === 'payments' ? 'Listed payments' : LOAN_FIELDS[field].label;
}

/** How many rows float, and are rejected for want of an index or a spread. */
export function floatingRowsLacking({ rejected }: ImportPreview): number {
  return rejected.filter(({ field }) => field === 'index' || field === 'spread').length;
}
