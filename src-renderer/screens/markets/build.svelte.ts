import { SvelteMap } from 'svelte/reactivity';
import type { Market } from '../../../src-engine/market/market.ts';
import type { FileRole, Place, Places, Reading } from '../../../src-main/importers/market/options.ts';
import type { BuiltMarket } from '../../../src-main/importers/market/step.ts';
import { api, job, type JobWatch } from '../../lib/api.ts';
import { ApiError } from '../../lib/errors.ts';
import { preferences } from '../../lib/preferences.svelte.ts';
import { FILES } from './files.ts';

export type Files = Partial<Record<FileRole, File[]>>;

/** The kinds of file that are there, the curve first. */
export function rolesIn(files: Files): FileRole[] {
  return (Object.keys(FILES) as FileRole[]).filter((role) => files[role]?.length);
}

/** What the files go into. */
export interface Target {
  readonly baseId: number | undefined;
  /** The date of a curve that shows none. */
  readonly date: string | undefined;
}

/** Files on their way into a market, with what the user has said of them. */
export class MarketDraft {
  readonly files = $state<Files>({});
  readonly reading = $state<Partial<Record<keyof Reading, unknown>>>({ behaviour: preferences.value.usualBehaviour });
  readonly places = $state<Places>({});
  /** The sheets or columns that a reader has offered, by a field such as `curve.sheet`. */
  readonly choices = new SvelteMap<string, readonly string[]>();

  /** Starts from the `answers` that an earlier curve was read with. */
  constructor({ sheet, column, ...answers }: Market['curveReading'] = {}) {
    Object.assign(this.reading, answers);
    this.places.curve = { sheet, column };
  }

  /** Other files have other sheets and columns. */
  setFiles(role: FileRole, files: File[]): void {
    const isFirst = !this.files[role]?.length;
    this.files[role] = files;
    if (isFirst) return;
    this.setPlace(role, 'sheet', undefined);
    this.choices.delete(`${role}.sheet`);
  }

  /** Another sheet has other columns. */
  setPlace(role: FileRole, key: keyof Place, name: string | undefined): void {
    this.places[role] = key === 'sheet' ? { sheet: name } : { ...this.places[role], column: name };
    if (key === 'sheet') this.choices.delete(`${role}.column`);
  }

  /** What `build` would be sent for `files` as things stand. */
  form(files: Files, { baseId, date }: Target): Parameters<typeof api.markets.build.$post>[0]['form'] {
    const [reading, places] = [JSON.stringify(this.reading), JSON.stringify(this.places)];
    return { ...files, baseId: baseId?.toString(), usualDate: date, reading, places };
  }

  async build(form: ReturnType<MarketDraft['form']>, watch: JobWatch): Promise<BuiltMarket> {
    try {
      return await job(api.markets.build.$post({ form }), watch);
    } catch (error) {
      if (error instanceof ApiError && error.field && error.choices && !watch.signal?.aborted)
        this.choices.set(error.field, error.choices);
      throw error;
    }
  }
}
