import { InputError } from '../../../src-engine/errors.ts';
import { illustrativeMarket } from '../../../src-engine/market/illustrative.ts';
import { changedIndices } from '../../../src-engine/market/indices.ts';
import type { Market, MarketPart } from '../../../src-engine/market/market.ts';
import { withPart } from '../../../src-engine/market/parts.ts';
import { parseMarket } from '../../../src-engine/market/resolve.ts';
import { stillSpreadsNotice, withCredit } from './credit/credit-part.ts';
import { withSpreadVolatility } from './credit/spread-volatility-part.ts';
import { importCurve } from './curves/curves.ts';
import { type NamedSource, naming } from './file.ts';
import { applyMigration } from './migration/apply-migration.ts';
import { readTransitions } from './migration/read-transitions.ts';
import type { FileRole, Place, Places, Reading } from './options.ts';
import { withPrepayments } from './prepayments/prepayment-part.ts';
import { earlierSheetNotice, withRateSheet } from './rate-sheet/rate-sheet-part.ts';
import type { BuiltMarket, Step, StepContext } from './step.ts';
import { withSwaptions } from './volatility/volatility-part.ts';

export interface BuildRequest extends Omit<StepContext, 'progress'> {
  /** The market to change. Without it, the parts that no file supplies are the illustrative ones. */
  readonly base?: Market | undefined;
  readonly files: Readonly<Partial<Record<FileRole, readonly NamedSource[]>>>;
  readonly places?: Places | undefined;
}

/** The answers that hold for another day's file of the same layout. */
function curveReadingOf(reading: Reading, { sheet, column }: Place = {}): Market['curveReading'] {
  const { curveKind, curveUnit, compounding, dayCount, fixedFrequency, dateOrder } = reading;
  const answers = Object.entries({
    curveKind,
    curveUnit,
    compounding,
    dayCount,
    fixedFrequency,
    dateOrder,
    sheet,
    column,
  });
  const given = answers.flatMap(([key, answer]) => (answer === undefined ? [] : [[key, answer] as const]));
  return given.length > 0 ? Object.fromEntries(given) : undefined;
}

/**
 * A new curve may be of another day. The other parts carry over, but a fit to that day's quotes does not.
 * On a real curve, the sample's indices are assumptions again.
 */
async function withCurve(
  base: Market,
  files: readonly NamedSource[],
  { reading, usualDate }: StepContext,
): Promise<BuiltMarket> {
  const { value, source, notices, isCurrencyAssumed } = await importCurve(files, reading, {
    ...base,
    valuationDate: usualDate,
  });
  const isMadeUp = (part: MarketPart): boolean => base.illustrative?.includes(part) ?? false;
  const hasOwnParts = !isMadeUp('rateModel') || !isMadeUp('credit');
  if (hasOwnParts && value.currency !== base.currency) {
    const cause = `The curve is in ${value.currency}, but the market that it would join is in ${base.currency}`;
    throw new InputError(`${cause}: start a new market.`, 'currency');
  }
  const isOtherDay = value.valuationDate !== base.valuationDate;
  return {
    market: withPart(
      base,
      'curve',
      {
        ...value,
        curveReading: curveReadingOf(reading, files[0]),
        fit: undefined,
        indices: isMadeUp('curve') ? changedIndices(base) : base.indices,
      },
      source,
    ),
    notices: [
      ...notices,
      ...(hasOwnParts && isOtherDay
        ? [`What no file replaces is carried over from the market of ${base.valuationDate}.`]
        : []),
    ],
    isCurrencyAssumed,
  };
}

function withMigration(market: Market, { name, source, sheet }: NamedSource): Promise<BuiltMarket> {
  return naming(name, async () => {
    const applied = applyMigration(market, await readTransitions(source, sheet), name);
    return { market: applied.market, notices: applied.notes };
  });
}

/** A step that takes one file. */
function single(step: (market: Market, file: NamedSource, context: StepContext) => Promise<BuiltMarket>): Step {
  return (market, [file, other], context) => {
    if (file === undefined || other !== undefined)
      throw new InputError('Give one file of each kind but curves and credit.');
    return step(market, file, context);
  };
}

/** In order: each builds on those before it. */
const STEPS: readonly (readonly [FileRole, Step])[] = [
  ['curve', withCurve],
  ['credit', withCredit],
  ['swaptions', single(withSwaptions)],
  ['spreadVolatility', single(withSpreadVolatility)],
  ['migration', single(withMigration)],
  ['rateSheet', single(withRateSheet)],
  ['prepayments', single(withPrepayments)],
];

/** A question about a sheet or a column must say which file's it is. */
const withRole =
  (role: FileRole) =>
  (error: unknown): never => {
    const isOfPlace = error instanceof InputError && (error.field === 'sheet' || error.field === 'column');
    throw isOfPlace ? new InputError(error.message, `${role}.${error.field}`, error.choices) : error;
  };

/** A market from files. It stores nothing, and throws an `InputError` that names the file at fault. */
export async function buildMarket(
  { base, files, places, ...context }: BuildRequest,
  progress: StepContext['progress'] = () => undefined,
): Promise<BuiltMarket> {
  let market = base ?? illustrativeMarket(context.reading.date ?? context.usualDate, context.reading.currency);
  const notices: string[] = [];
  let isCurrencyAssumed: boolean | undefined;
  for (const [role, step] of STEPS) {
    const sources = (files[role] ?? []).map((file) => ({ ...file, ...places?.[role] }));
    if (sources.length === 0) continue;
    progress('Reading the files', 0);
    const built = await step(market, sources, { ...context, progress }).catch(withRole(role));
    isCurrencyAssumed ??= built.isCurrencyAssumed;
    market = parseMarket(built.market);
    notices.push(...built.notices);
  }
  if (files.credit?.length) notices.push(...stillSpreadsNotice(market));
  const movesPrices = STEPS.some(([role]) => role !== 'prepayments' && files[role]?.length);
  if (movesPrices && !files.rateSheet?.length) notices.push(...earlierSheetNotice(market));
  return { market, notices, isCurrencyAssumed };
}
