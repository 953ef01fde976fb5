import { InputError, quoted } from '../../../../src-engine/errors.ts';
import { assume } from '../../../../src-engine/loans/assumptions.ts';
import { plainText } from '../../../shared/parse/words.ts';
import { readRateType } from '../cells/choices.ts';
import type { Note } from '../findings.ts';
import type { Entry } from '../roles.ts';

const INDEX =
  /sofr|libor|euribor|\bsonia\b|saron|\bestr\b|€str|eonia|prime|bsby|ameribor|cofi|\bcmt\b|fed ?funds|base rate|tibor|stibor|nibor|wibor|bbsw|\bcorra\b|cdor|^[slpe] ?\+ ?\d/;
const FLOATING = /float|variab|adjustable|revisable|tracker|hybrid|\bresets?\b|\barm\b|\bfrn\b|\bsvr\b/;
/** The World Bank's products whose rate follows a pool's cost or an index. */
const WORLD_BANK_FLOATING = /^(?:fsl|vsl|ifl|cpl|scp[dmy]?)$/;
const NEVER = /^(?:0+|no?|none|never|fix.*|f|(?:at )?maturity|keine?|aucune?)$/;
const REVOLVING = /revolv|line of credit|credit line|heloc|overdraft|\brcf\b|kontokorrent/;

const ENDED =
  /^(?:(?:fully|loan) )?(?:paid|repaid|prepaid|closed|matured|cancell?ed|terminated|transferred|sold|settled|redeemed|refinanced|declined|withdrawn|liquidated)(?: (?:off|out|in full|early))?$|fully paid$|^paid-?off$|^p ?i ?f$|^(?:getilgt|abgelost|zuruckgezahlt|beendet|rembourse|solde|cloture)e?$/;
const DEFAULTED =
  /charged?[- ]?off|chgoff|writ(?:ten|e)[- ]?off|^(?:in )?default(?:ed)?$|foreclos|^reo$|ausgefallen|abgeschrieben|defaut|contentieux/;
const TROUBLED = /\blate\b|delinq|past due|arrears|non[- ]?(?:accrual|performing)|ruckstand|impaye/;

function floating(evidence: string): InputError {
  return new InputError(`The rate floats (${evidence}), and only fixed-rate loans can be valued.`, 'rate');
}

/** Whether a description speaks of a floating rate. "Prime" alone is as often said of a borrower or a site. */
export function soundsFloating(description: string): boolean {
  const text = plainText(description).replace(/(?<!wsj )prime(?! ?(?:[-+]|rate|plus))/g, '');
  return INDEX.test(text) || FLOATING.test(text);
}

/** Throws if a rate's cell holds something like "SOFR + 2.5%". */
export function checkRateWords(text: string): void {
  if (INDEX.test(plainText(text)) || FLOATING.test(plainText(text))) throw floating(quoted(text));
}

function checkFixedRate(entry: Entry, note: Note): void {
  const { rateType, floats, isFixed, index, margin, product, resets } = entry;
  if (floats === true || isFixed === false) throw floating('the file marks it so');
  if (product !== undefined && REVOLVING.test(plainText(product))) {
    throw new InputError(
      `This is a revolving line (${quoted(product)}), which has no schedule to value.`,
      'amortization',
    );
  }
  if (rateType !== undefined) {
    const type = readRateType(rateType);
    if (type === 'fixed') return;
    if (type === 'floating') throw floating(quoted(rateType));
    checkRateWords(rateType);
    if (/\bfixed\b/i.test(rateType)) return;
    throw new InputError(`The rate’s type is ${quoted(rateType)}, and only fixed-rate loans can be valued.`, 'rate');
  }
  if (floats === false || isFixed) return;
  if (resets !== undefined && !NEVER.test(plainText(resets))) throw floating(`it resets: ${quoted(resets)}`);
  if (index !== undefined && (soundsFloating(index) || /prime$/i.test(index))) throw floating(quoted(index));
  if (product !== undefined && soundsFloating(product)) throw floating(quoted(product));
  if (product !== undefined && WORLD_BANK_FLOATING.test(plainText(product)))
    throw floating(`the product is ${quoted(product)}`);
  if (/[1-9]/.test(margin ?? '') || /^(?!fix|none|no$)[a-z]/i.test(index ?? '')) {
    note('there is a margin or an index, but nothing says that the rate floats, so it was taken as fixed.');
    assume(entry, 'rate', 'takenAsFixed');
  }
}

/** Throws for a row that is not a live loan at a fixed rate. */
export function checkValuable(entry: Entry, note: Note): void {
  if (entry.status !== undefined) {
    const status = plainText(entry.status.replaceAll('_', ' '));
    if (ENDED.test(status))
      throw new InputError(`The loan has been repaid or has ended: its status is ${quoted(entry.status)}.`, 'balance');
    if (DEFAULTED.test(status))
      throw new InputError(`The loan is in default or written off: its status is ${quoted(entry.status)}.`, 'balance');
    if (TROUBLED.test(status))
      note('the status says that payments are late. Only the rating reflects that in the value.');
  }
  checkFixedRate(entry, note);
}
