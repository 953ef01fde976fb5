import { formatDate, parseDate, rollMonths } from '../../../src-engine/dates/calendar.ts';
import type { Market } from '../../../src-engine/market/market.ts';
import type { ImportGuide } from '../../../src-main/api/routes/imports.ts';
import type { BuiltMarket } from '../../../src-main/importers/market/step.ts';
import type { StoredMarket } from '../../../src-main/store/markets.ts';
import type { Portfolio } from '../../../src-main/store/portfolios.ts';
import { Latest } from '../../lib/latest.svelte.ts';
import { ImportDraft } from '../import/draft.svelte.ts';
import { MarketDraft } from '../markets/build.svelte.ts';
import { storeMonthEnd } from './store-month-end.ts';

/** The new month's curve and tape, on their way into a portfolio. Nothing is stored until `save`. */
export class MonthEnd {
  /** The portfolio's market with the new curve. */
  readonly curve = new Latest<BuiltMarket>();
  readonly saving = new Latest<void>();
  curveFiles = $state.raw<File[]>([]);
  /** In place of a new curve: a market that is already there, as for the second portfolio of a month. */
  existing = $state.raw<StoredMarket>();
  tape = $state.raw<ImportDraft>();
  readonly base: StoredMarket;
  readonly #portfolio: Portfolio;

  constructor(portfolio: Portfolio, base: StoredMarket) {
    this.#portfolio = portfolio;
    this.base = base;
  }

  /** The date of a curve that shows none. */
  get usualDate(): string {
    return formatDate(rollMonths(parseDate(this.base.market.valuationDate), 1));
  }

  get market(): Market | undefined {
    return this.existing?.market ?? this.curve.value?.market;
  }

  get isReady(): boolean {
    return this.market !== undefined && !this.saving.pending && (this.tape?.canImport ?? true);
  }

  /** Reads the files with the answers that the last curve was read with. */
  async readCurve(files: File[]): Promise<void> {
    this.curveFiles = files;
    this.curve.clear();
    if (files.length === 0) return;
    this.existing = undefined;
    const draft = new MarketDraft(this.base.market.curveReading);
    const form = draft.form({ curve: files }, { baseId: this.base.id, date: this.usualDate });
    await this.curve.run((watch) => draft.build(form, watch));
    this.#followDate();
  }

  /** Takes a curve that the user has had read in another way. */
  useBuilt(built: BuiltMarket): void {
    this.curve.clear();
    this.curve.value = built;
    this.useExisting(undefined);
  }

  useExisting(market: StoredMarket | undefined): void {
    this.existing = market;
    this.#followDate();
  }

  /** A month's tape is the whole book, so the loans that it does not bring have left. */
  readTape(file: File, guide: ImportGuide): void {
    this.dropTape();
    const monthEnd = { valuationDate: this.market?.valuationDate ?? this.usualDate, keepRejected: true };
    this.tape = new ImportDraft(this.#portfolio.id, file, guide, false, monthEnd);
    this.tape.removeOthers = true;
  }

  dropTape(): void {
    this.tape?.preview.cancel();
    this.tape = undefined;
  }

  /** Remaining terms, and which loans have ended, are read as of the new date. */
  #followDate(): void {
    if (this.market) this.tape?.setValuationDate(this.market.valuationDate);
  }

  /** Stores the loans and the market. Resolves to whether it did. */
  async save(): Promise<boolean> {
    let isSaved = false;
    const { tape, existing, curve } = this;
    const market = existing ?? curve.value;
    await this.saving.run(async () => {
      const imported = await tape?.save();
      if (market === undefined || (tape && !imported)) return;
      await storeMonthEnd(this.#portfolio, market, imported?.change);
      isSaved = true;
    });
    return isSaved;
  }
}
