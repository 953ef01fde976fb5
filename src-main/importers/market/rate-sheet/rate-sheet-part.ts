import { fitMargins, type SheetToFit } from '../../../../src-engine/calibration/margin-fit.ts';
import { InputError } from '../../../../src-engine/errors.ts';
import { isPreset } from '../../../../src-engine/loans/behaviour/presets.ts';
import type { Market } from '../../../../src-engine/market/market.ts';
import { AT_PAR, type Offer } from '../../../../src-engine/market/rate-sheet.ts';
import { ratingNamed, resolveMarket } from '../../../../src-engine/market/resolve.ts';
import { DEFAULT_SETTINGS } from '../../../../src-engine/monte-carlo/settings.ts';
import { listed, type NamedSource, naming } from '../file.ts';
import type { BuiltMarket, StepContext } from '../step.ts';
import { readRateSheet } from './read-rate-sheet.ts';

function fitNotices(market: Market): string[] {
  const offers = market.rateSheet?.offers ?? [];
  const rows = (some: readonly Offer[]): string =>
    `${some.length > 1 ? 'Rows' : 'Row'} ${listed(some.map(({ row }) => String(row)))}`;
  const [fitted, unreached] = [
    offers.filter(({ impliedMargin }) => impliedMargin !== null),
    offers.filter(({ impliedMargin }) => impliedMargin === null),
  ];
  const apart = fitted.filter(({ error }) => Math.abs(error) > AT_PAR);
  const below = fitted.filter(({ impliedMargin }) => (impliedMargin ?? 0) < 0);
  const covered = new Set(fitted.map(({ loan }) => ratingNamed(market, loan.rating)));
  const others = Object.keys(market.credit).filter((rating) => !covered.has(rating));
  const worst = Math.max(...apart.map(({ error }) => Math.abs(error))).toFixed(2);
  return [
    unreached.length > 0 &&
      `${rows(unreached)}: no margin from −20% to 100% brings the offer to par, so it was left out of the fit.`,
    apart.length > 0 &&
      `${rows(apart)}: offers of one rating and term share one margin, so they miss par, by up to ${worst} points.`,
    below.length > 0 &&
      `${rows(below)}: the margin is negative. The offer does not cover the curve, the rating’s expected loss and the prepayment option cost.`,
    others.length > 0 && `No offer was fitted for ${listed(others)}, whose margins stay as they were.`,
  ].filter((text) => text !== false);
}

/** The market with the margins that bring the sheet's offers to par. */
export function withOffers(
  market: Market,
  sheet: SheetToFit,
  { quoteSettings = DEFAULT_SETTINGS, progress }: Pick<StepContext, 'quoteSettings' | 'progress'>,
): BuiltMarket {
  const onShare = (share: number): void => progress('Fitting the rate sheet', share);
  const fitted = fitMargins({ market: resolveMarket(market), settings: quoteSettings, progress: onShare }, sheet);
  return { market: fitted, notices: fitNotices(fitted) };
}

export function withRateSheet(market: Market, file: NamedSource, context: StepContext): Promise<BuiltMarket> {
  const { behaviour = 'professional' } = context.reading;
  if (!isPreset(behaviour)) {
    throw new InputError(`A rate sheet is fitted under a preset, and ${behaviour} is a rule.`, 'behaviour');
  }
  return naming(file.name, async () => {
    const { value: offers, source, notices } = await readRateSheet(file, context.reading, market);
    const built = withOffers(market, { source, behaviour, offers }, context);
    return { market: built.market, notices: [...notices, ...built.notices] };
  });
}

/** Said where other files have changed a market whose margins came from a sheet. */
export function earlierSheetNotice({ rateSheet }: Market): string[] {
  if (rateSheet === undefined) return [];
  return [
    `The margins were fitted to the rate sheet of ${rateSheet.date}, before this change. Fit today’s sheet to bring its offers to par.`,
  ];
}
