import { InputError, quoted } from '../../../../src-engine/errors.ts';
import { plainText } from '../../../shared/parse/words.ts';
import type { Note } from '../findings.ts';
import type { Entry } from '../roles.ts';

const REVOLVING = /revolv|line of credit|credit line|heloc|overdraft|\brcf\b|kontokorrent/;

const ENDED =
  /^(?:(?:fully|loan) )?(?:paid|repaid|prepaid|closed|matured|cancell?ed|terminated|transferred|sold|settled|redeemed|refinanced|declined|withdrawn|liquidated)(?: (?:off|out|in full|early))?$|fully paid$|^paid-?off$|^p ?i ?f$|^(?:getilgt|abgelost|zuruckgezahlt|beendet|rembourse|solde|cloture)e?$/;
const DEFAULTED =
  /charged?[- ]?off|chgoff|writ(?:ten|e)[- ]?off|^(?:in )?default(?:ed)?$|foreclos|^reo$|ausgefallen|abgeschrieben|defaut|contentieux/;
const TROUBLED = /\blate\b|delinq|past due|arrears|non[- ]?(?:accrual|performing)|ruckstand|impaye/;

function checkNotRevolving({ product, revolves }: Entry): void {
  const isProduct = product !== undefined && REVOLVING.test(plainText(product));
  if (!isProduct && revolves !== true) return;
  const evidence = isProduct ? quoted(product) : 'the file marks it so';
  throw new InputError(`This is a revolving line (${evidence}), which has no schedule to value.`, 'amortization');
}

/** Throws for a row that is not a live loan with a schedule. */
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
  checkNotRevolving(entry);
}
