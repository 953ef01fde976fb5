import { draws } from '../support/draws.ts';
import { pdfPages } from '../support/read-exports.ts';
import * as ui from './controls.ts';
import { expect } from './fixture.ts';

const { button, field } = ui;
const BOOK = 'Wandering';
const QUOTE = 'the quote';
const SCREENS = ['Portfolios', 'Quote', 'Markets', 'History', 'Analysis', 'Data'];

// Rates are in percent here, as they are typed.
const NEW_QUOTE = { borrower: '', principal: 1e6, rate: 6.5, termMonths: 120, rating: 'BBB', prepayment: '5-4-3-2-1' };
const BOOKED = { borrower: '', principal: 300_000, rate: 5, termMonths: 60, rating: 'BBB', prepayment: '5-4-3-2-1' };

/** Each term's label on the form, and the values to try. */
const TERMS = {
  borrower: { label: 'Borrower', values: ['Ada Mills', 'Müller & Co', '=1+1'] },
  principal: { label: 'Loan amount', values: [250_000, 480_500, 2_000_000] },
  rate: { label: 'Rate', values: [4.25, 5.875, 7] },
  termMonths: { label: 'Term', values: [72, 84, 96] },
  rating: { label: 'Rating', values: ['A', 'BB', 'B'] },
};

/** Each clause's row in "Compare clauses", and its first words on a term sheet. */
const CLAUSES = {
  none: { row: 'No prepayment', printed: 'Cannot be prepaid' },
  open: { row: 'Open', printed: 'No penalty' },
  '5-4-3-2-1': { row: 'Step-down 5-4-3-2-1', printed: '5% of the balance' },
};

function termsOf({ borrower = '', principal, rate, termMonths, rating, prepayment }) {
  return { borrower, principal, rate: Number((100 * rate).toFixed(9)), termMonths, rating, prepayment };
}

/** A user who acts at random, and keeps their own account of what each loan should be. Every step ends at a form. */
export class Wanderer {
  /** By ID, with the unsaved quote among them. */
  loans = { [QUOTE]: NEW_QUOTE, 'W-1': BOOKED, 'W-2': BOOKED };
  past = [];
  future = [];
  /** The loan whose form is open. */
  at = QUOTE;
  /** The loan that the window last sent for pricing. */
  sent;

  constructor(app, seed) {
    Object.assign(this, { app, page: app.page, random: draws(seed) });
    this.page.on('request', (request) => {
      if (new URL(request.url()).pathname === '/api/quote') this.sent = request.postDataJSON().loan;
    });
  }

  async begin() {
    await this.#import(['W-1', 'W-2']);
    await expect(this.page.getByRole('heading', { name: BOOK })).toBeVisible();
    await this.#open(QUOTE);
    await this.reload();
  }

  async roam() {
    await this.#stray();
    await this.#stray();
    await this.#open();
  }

  async edit() {
    const [term, { label, values }] = this.random.oneOf(Object.entries(TERMS));
    const value = this.#other(values, this.loans[this.at][term]);
    const control = field(this.page, label);
    await (term === 'rating' ? control.selectOption(value) : control.fill(String(value)));
    this.#change(this.at, { [term]: value });
    // Leaving at once must not lose the edit.
    if (this.random.next() < 0.4) await this.#strayAndReturn();
  }

  async compare() {
    const prepayment = this.#other(Object.keys(CLAUSES), this.loans[this.at].prepayment);
    const clauses = this.page.getByRole('table', { name: 'Compare clauses' });
    await clauses.getByText(CLAUSES[prepayment].row, { exact: true }).click();
    if (this.at === QUOTE) this.#change(QUOTE, { prepayment });
  }

  undo = () => this.#travel('Control+z', this.past, this.future, /^Undid /);
  redo = () => this.#travel('Control+Shift+z', this.future, this.past, /^Redid /);

  async importAgain() {
    const id = this.random.oneOf(['W-1', 'W-2']);
    this.#change(id, { rate: this.#other([3.5, 6.125, 8], this.loans[id].rate) });
    await ui.openPortfolio(this.page, BOOK);
    await this.#import(['W-1', 'W-2']);
    await this.#open(id);
  }

  async saveQuote() {
    await this.#open(QUOTE);
    await button(this.page, 'Save to a portfolio').click();
    await field(this.page, 'Loan ID').fill('W-3');
    await button(this.page, 'Save').click();
    await expect(this.page.getByRole('dialog')).toBeHidden();
    this.#change('W-3', this.loans[QUOTE]);
  }

  /** An unsaved quote and the history of changes last as long as the page. */
  async reload() {
    await this.page.reload();
    [this.loans, this.past, this.future] = [{ ...this.loans, [QUOTE]: NEW_QUOTE }, [], []];
  }

  async check() {
    const { [QUOTE]: quote, ...booked } = this.loans;
    const loan = booked[this.at] ?? quote;
    await expect.poll(() => this.#onForm(), 'the loan on the form').toEqual(loan);
    const priced = () => this.sent && termsOf(this.sent);
    await expect.poll(priced, 'the loan sent for pricing').toEqual({ ...loan, borrower: '' });
    await expect.poll(() => this.#stored(), 'the loans stored').toEqual(booked);
    expect(await this.#printed(), 'the loan printed').toEqual(loan);
  }

  #other(values, present) {
    return this.random.oneOf(values.filter((value) => value !== present));
  }

  #change(id, terms) {
    this.past.push(this.loans);
    [this.loans, this.future] = [{ ...this.loans, [id]: { ...this.loans[id], ...terms } }, []];
  }

  async #stray() {
    const screen = this.random.oneOf(SCREENS);
    await ui.openScreen(this.page, screen);
    await expect(this.page.getByRole('link', { name: screen, exact: true }).first()).toHaveAttribute('aria-current');
  }

  async #strayAndReturn() {
    await this.#stray();
    await this.#open(this.at);
  }

  async #open(id = this.random.oneOf([QUOTE, ...Object.keys(this.loans)])) {
    this.at = id;
    await (id === QUOTE ? ui.openScreen(this.page, 'Quote') : ui.openLoan(this.page, BOOK, id));
  }

  /** Undoes or redoes, on the form or on another screen. */
  async #travel(keys, from, to, said) {
    const isAway = this.random.next() < 0.5;
    if (isAway) await this.#stray();
    await this.page.keyboard.press(keys);
    await expect(this.page.getByText(from.length > 0 ? said : /^There is nothing to/).last()).toBeVisible();
    if (from.length > 0) {
      to.push(this.loans);
      this.loans = from.pop();
    }
    if (!(this.at in this.loans)) await this.#open();
    else if (isAway) await this.#open(this.at);
  }

  /** The tape has no borrower and no rating. The rating is filled in, which must not replace one that was typed. */
  async #import(ids) {
    const rows = ids.map((id) => {
      const { principal, rate, termMonths, prepayment } = this.loans[id];
      return `${id},${principal},${rate}%,2025-01-15,${termMonths},${prepayment}`;
    });
    const tape = ui.csvFile(`${BOOK}.csv`, ['id,principal,rate,start,termMonths,prepayment', ...rows]);
    const dialog = await ui.openImport(this.page, tape);
    await ui.openTab(dialog, 'Fill in');
    await field(dialog, 'Rating').selectOption('BBB');
    await button(dialog, `Import ${ids.length} loans`).click();
    await expect(dialog).toBeHidden();
  }

  async #onForm() {
    const shown = { prepayment: await field(this.page, 'Prepayment clause').inputValue() };
    for (const [term, { label, values }] of Object.entries(TERMS)) {
      const text = await field(this.page, label).evaluate(
        (control) => control.selectedOptions?.[0].text ?? control.value,
      );
      shown[term] = typeof values[0] === 'number' ? ui.numberIn(text) : text.trim();
    }
    return shown;
  }

  async #stored() {
    const loans = await ui.storedLoans(this.page, BOOK);
    return Object.fromEntries(loans.map((loan) => [loan.id, termsOf(loan)]));
  }

  async #printed() {
    const sheet = await this.app.download(() => ui.choose(this.page, 'Term sheet', 'Lender’s copy'));
    const text = (await pdfPages(sheet.bytes)).join(' ');
    const after = (pattern) => pattern.exec(text)?.[1] ?? '';
    const firstSegment = after(/on top of the balance 1–\d+ (.*)/);
    const months = (date) => 12 * new Date(date).getFullYear() + new Date(date).getMonth();
    return {
      borrower: TERMS.borrower.values.find((name) => text.includes(name)) ?? '',
      principal: ui.numberIn(after(/Loan amount USD ([\d,.]+)/)),
      rate: Number(after(/Rate ([\d.]+)% a year/)),
      termMonths: months(after(/Maturity (\w+ \d+, \d+)/)) - months(after(/Start (\w+ \d+, \d+)/)),
      rating: after(/Rating ([A-C]+)\b/),
      prepayment: Object.keys(CLAUSES).find((name) => firstSegment.startsWith(CLAUSES[name].printed)),
    };
  }
}
