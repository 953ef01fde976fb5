// One entry for each of a loan's fields. Its type, validation, default, form control, import and export derive from it.
import { z } from 'zod';
import { DAY_COUNTS } from '../dates/day-count.ts';
import { BEHAVIOUR_ENTRIES } from './behaviour/fields.ts';
import {
  amount,
  choice,
  date,
  datedList,
  type FieldEntry,
  months,
  nameSchema,
  optional,
  percent,
  text,
} from './field-types.ts';
import { INDEX_FIELDS, RATE_ENTRIES } from './rate-fields.ts';
import { riskWeightSchema } from './risk-weight.ts';

export const FREQUENCIES = ['monthly', 'quarterly', 'semiannual', 'annual'] as const;
export const AMORTIZATIONS = ['annuity', 'linear', 'bullet'] as const;
export const INSTALMENT_RULES = ['periodic', 'level'] as const;
export const COMPOUNDINGS = ['periodic', 'semiannual'] as const;
export const [LOWEST_EXTRA_MARGIN, HIGHEST_EXTRA_MARGIN] = [-0.5, 2];
export const HIGHEST_FEE = 0.25;

/** The bank's own names for groups of loans. */
export const TAG_FIELDS = ['product', 'officer', 'branch'] as const;

export type TagField = (typeof TAG_FIELDS)[number];

const ENTRIES = {
  id: {
    kind: 'text',
    schema: nameSchema(1, 200),
    label: 'ID',
    help: 'Your own reference for the loan; importing again updates by it.',
    headers: `loan id/number/identifier/reference/code/key, id, loan sequence/account number,
      note/facility/contract id/number/reference, account id/number,
      asset/deal/agreement/instrument/exposure id/number/identifier/reference, loan number check digit, reference,
      reference number, identifier, unique id, darlehensnummer, kreditnummer, vertragsnummer, kontonummer,
      darlehen/darlehens/kredit/vertrag/vertrags/konto number/id,
      number/reference/id/identifiant pret/contrat/dossier/credit/compte, identifiant, ?loan, ?account, ?facility,
      ?contract, ?number, ?darlehen, ?pret, ?konto, ?vertrag`,
  },
  borrower: {
    ...text(0, 500),
    label: 'Borrower',
    help: 'Who owes the money.',
    headers: `borrower, borrower/obligor/customer/client/counterparty/debtor/company/account name, obligor, customer,
      client, counterparty, debtor, kreditnehmer, darlehensnehmer, schuldner, kunde, kundenname, emprunteur,
      nom emprunteur/client, debiteur, name, company, nom, property name`,
  },
  product: {
    ...optional('text', nameSchema(0, 500)),
    label: 'Product',
    help: 'Your own name for the kind of loan. A portfolio can give each product its own behaviour.',
    headers:
      'product, product type/name, loan/facility type, type, darlehensart, kreditart, produkt, produit, type pret',
  },
  officer: {
    ...optional('text', nameSchema(0, 500)),
    label: 'Officer',
    help: 'Who looks after the loan.',
    headers: `officer, officer name/code/id/number, account/lending/responsible officer, relationship/account manager,
      kundenbetreuer, kundenberater, betreuer, berater, conseiller, charge clientele/affaires`,
  },
  branch: {
    ...optional('text', nameSchema(0, 500)),
    label: 'Branch',
    help: 'The office that holds the loan.',
    headers: 'branch, branch name/code/id/number/office, filiale, geschaftsstelle, niederlassung, agence, succursale',
  },
  currency: {
    ...text(0, 10),
    label: 'Currency',
    help: 'A code such as USD; it must be the market’s.',
    headers: 'currency, currency code/commitment, iso currency, denomination currency, wahrung, devise, monnaie',
  },
  principal: {
    kind: 'money',
    schema: amount.min(0.01),
    label: 'Loan amount',
    formerLabel: 'Amount lent',
    help: 'The original amount, with any later draws, and not today’s balance.',
    headers: `original principal/amount/balance/upb/face, original principal amount/balance,
      original unpaid principal balance, original face amount/value,
      amount lent/financed/advanced/borrowed/originated/granted, origination amount/balance/principal,
      initial amount/balance/principal, funded amount, principal, principal amount, loan/note/facility amount,
      face amount/value, disbursed/disbursement amount, disbursement gross, nominal, nominal amount/value, notional,
      notional amount, original commitment, original commitment amount,
      gross approval, ursprungsbetrag, ursprungskapital,
      ursprungsnominal, darlehensbetrag, kreditbetrag, darlehenssumme, kreditsumme, nominalbetrag, nennbetrag,
      auszahlungsbetrag, nettodarlehensbetrag, ursprunglicher betrag/darlehensbetrag/kreditbetrag,
      montant/capital initial/emprunte/origine/accorde/nominal, montant pret/credit, ?amount, ?betrag, ?montant,
      ?capital, ?loan size, ?face, ?original, ?sanctioned/approved/committed/commitment amount, ?commitment, ?committed exposure`,
  },
  ...RATE_ENTRIES,
  start: {
    ...date,
    label: 'Start',
    help: 'The day on which the money is paid out.',
    headers: `start, start/origination/note/funding/funded/disbursement/drawdown/draw/originated/original date,
      origination, originated,
      issue/issued/closing/booking/booked/open/opened/opening/inception/advance/value/settlement/loan/contract/begin date,
      original note/funding date, auszahlungsdatum, auszahlung, valuta, valutadatum, valutierung, vertragsbeginn,
      laufzeitbeginn, darlehensbeginn, kreditbeginn, beginn, startdatum, vertragsdatum, abschlussdatum,
      date debut/deblocage/octroi/effet/decaissement/depart/origine/realisation/signature, date mise place, debut,
      agreement signing date, agreement/signing/effective date, ?funded, ?issued, ?opened, ?booked, ?disbursed,
      ?drawdown`,
  },
  firstPayment: {
    ...date,
    label: 'First payment',
    help: 'Needed only if it is not one period after the start.',
    headers: `first payment, first payment/pay/instalment/due/pi date, first payment due, first payment due date,
      erste rate/zahlung/falligkeit, datum erste/ersten rate/zahlung, premiere echeance, date premiere echeance,
      premier paiement, date premier paiement`,
  },
  maturity: {
    ...date,
    label: 'Maturity',
    help: 'The date of the last payment.',
    headers: `maturity, maturity date, current/final/legal/stated/scheduled maturity,
      current/final/legal/stated/scheduled maturity date, matures, end/expiry/expiration/termination date,
      final payment/repayment date, last repayment date, original maturity date, endfalligkeit, falligkeit,
      falligkeitsdatum, laufzeitende, vertragsende, enddatum, fallig am, date echeance finale, echeance finale,
      date fin/maturite/echeance, derniere echeance, date derniere echeance, maturite, ?echeance, ?end, ?ende, ?fin,
      ?expiry, ?final payment, ?balloon date, ?original maturity`,
  },
  termMonths: {
    ...months(1),
    label: 'Term',
    help: 'Months to maturity; give this or the maturity.',
    headers: `term, original term/tenor, original term number, tenor, original term maturity, laufzeit, gesamtlaufzeit,
      ursprungslaufzeit, duree, duree initiale/totale, ?original maturity, ?maturity, ?length, ?loan duration/period,
      ?repayment term/period, ?years/months, ?maturite`,
  },
  frequency: {
    ...choice(FREQUENCIES),
    label: 'Payments',
    help: 'How often the borrower pays.',
    default: 'monthly',
    headers: `frequency, payment/pay/repayment/instalment/billing/pi frequency, payment frequency code, payment per,
      interest/coupon frequency, interest payment frequency, periodicity, zahlungsweise, zahlweise, zahlungsrhythmus,
      zahlungsfrequenz, zahlungsintervall, zahlungsturnus, turnus, periodicite, frequence,
      frequence paiement/remboursement, ?payment period/schedule/interval/cycle/terms, ?payment, ?repayment`,
  },
  amortization: {
    ...choice(AMORTIZATIONS),
    label: 'Repayment',
    help: 'Annuity has level instalments, linear repays equal parts, and bullet repays all at the end.',
    default: 'annuity',
    headers: `amortization, amortization/repayment type/method/style/profile, payment type code, tilgungsart,
      tilgungsform, type/mode/profil amortissement/remboursement, ?repayment, ?payment type/structure/method,
      ?principal repayment, ?tilgung, ?amortissement, ?darlehensart, ?structure, ?schedule, ?schedule type, ?type`,
  },
  amortizationMonths: {
    ...months(1),
    label: 'Amortisation period',
    help: 'The months over which it would repay, after any interest-only months; beyond the term, a balloon is left.',
    whenEmpty: 'The term',
    headers: `amortization term/period, original amortization, original amortization term/period,
      original amortization term number, tilgungsdauer, duree amortissement, ?amortization, ?amortization profile`,
  },
  interestOnlyMonths: {
    ...months(0),
    label: 'Interest only',
    help: 'Months at the start that repay nothing.',
    whenEmpty: '0',
    headers: `interest only term/period, original interest only term/period, original interest only term number,
      interest only, original interest only, tilgungsfreie, tilgungsfreie zeit, tilgungsfrei, differe,
      differe amortissement`,
  },
  instalment: {
    ...optional('money', amount.positive()),
    label: 'Stated instalment',
    help: 'An annuity’s payment of interest and principal, if the contract states one.',
    whenEmpty: 'Worked out',
    headers: `instalment, stated instalment, instalment amount, pi, pi payment/amount/constant, pi payment amount,
      monthly/current/scheduled pi, monthly/current/scheduled pi payment, periodic pi payment securitization amount,
      monthly/regular/scheduled/periodic/level payment/instalment, monthly/regular/scheduled payment amount,
      payment amount, emi, annuitat, monatsrate, monatliche rate, ratenhohe, ratenbetrag, mensualite, montant echeance,
      ?payment, ?rate, ?echeance, ?monthly repayment`,
  },
  instalmentRule: {
    ...choice(INSTALMENT_RULES),
    label: 'Instalment rule',
    help: 'Periodic uses the rate divided by the payments a year. Level repays the loan exactly under its own day count.',
    whenEmpty: 'Periodic',
    headers: 'instalment rule, ?instalment/payment calculation method',
  },
  initialRepayment: {
    ...percent(0, 1),
    label: 'Initial repayment',
    help: 'The German Tilgung: a year’s instalments are the rate plus this share of the amount.',
    headers: `initial repayment, initial repayment rate, anfangliche tilgung, anfangstilgung, tilgungssatz,
      anfanglicher tilgungssatz, ?tilgung`,
  },
  compounding: {
    ...choice(COMPOUNDINGS),
    label: 'Compounding',
    help: 'Periodic compounds with each payment. Canadian mortgages compound half-yearly.',
    whenEmpty: 'Periodic',
    headers: `?compounding, ?compounding/compound frequency/period/basis/method, ?interest compounding, ?compounded,
      ?interest compounding frequency, ?capitalisation`,
  },
  draws: {
    ...datedList('datedAmounts', amount.min(0.01)),
    label: 'Draws',
    help: 'Advances after the start, within the interest-only months. The rest of the amount is paid out at the start.',
    headers: '?draws, draw/drawdown/disbursement/advance/funding schedule, ?advances, auszahlungsplan',
  },
  dayCount: {
    ...choice(DAY_COUNTS),
    label: 'Day count',
    help: 'How days are counted for interest.',
    default: '30/360',
    headers: `day count, day count convention/basis/method, accrual/interest basis/method,
      interest accrual method/basis, interest accrual method code, accrual code, interest calculation method,
      day basis, zinsmethode, zinskonvention, zinsusance, zinsberechnungsmethode, tageszahlung, base calcul, ?basis,
      ?accrual, ?accrual type, ?convention, ?base, ?interest calculation`,
  },
  balance: {
    ...optional('money', amount.min(0)),
    label: 'Current balance',
    help: 'Outstanding today, if not as scheduled; the remaining payments scale to it.',
    whenEmpty: 'As scheduled',
    headers: `balance, current/outstanding/unpaid/remaining balance/principal/amount/upb,
      current/outstanding/unpaid/remaining principal balance, current unpaid/outstanding principal balance,
      current outstanding balance/principal, current actual upb/balance, current balance amount,
      outstanding principal amount, principal balance, upb, outstanding, current face,
      report period end actual balance amount, ending/book/ledger/actual/cutoff balance, cutoff date balance,
      balance amount/due, drawn amount/balance, utilized/utilised exposure/amount, balance today/now, due to ibrd, restschuld, restsaldo, restkapital,
      restbetrag, saldo, aktueller saldo, aktuelle restschuld, capital restant, crd, encours, solde`,
  },
  prepayment: {
    ...optional('clause', z.string().max(2000)),
    label: 'Prepayment clause',
    help: 'When the borrower may prepay and at what cost, such as open, none, 5-4-3-2-1 or L(24),2%(12).',
    default: 'open',
    headers: `prepayment,
      prepayment clause/terms/provision/provisions/string/description/structure/schedule/protection/option,
      prepayment penalty terms/description/structure/schedule, call protection/schedule,
      prepayment penalty/premium/fee/charge, penalty, penalty schedule/terms, early repayment,
      early repayment charge/fee/terms/penalty, cancellation clause/terms, clause, step down, prepayment type/code,
      prepayment penalty type, kundigungsrecht, sonderkundigungsrecht, kundigung, vorfalligkeit,
      vorfalligkeitsentschadigung, vorzeitige ruckzahlung, remboursement anticipe,
      indemnite/penalite/clause/conditions remboursement anticipe, penalite, ira, erc, ?ppp`,
  },
  freeShare: {
    ...percent(0, 1),
    label: 'Free each year',
    help: 'The share of the amount that the borrower may repay each year without a penalty, even in a lockout.',
    whenEmpty: 'None',
    headers: `free share, free each, ?free prepayment/repayment, ?annual free prepayment,
      ?penalty free prepayment/allowance, ?prepayment/overpayment allowance/privilege,
      ?annual prepayment/overpayment allowance/privilege/limit, ?lump sum privilege, ?sondertilgungsrecht,
      ?sondertilgung, ?curtailment allowance`,
  },
  anyDay: {
    ...optional('flag', z.boolean()),
    label: 'Prepay on any day',
    formerLabel: 'Cancel on any day',
    help: 'Whether the borrower may also prepay between payments.',
    headers: 'any day, cancel/prepayment/prepayable on any day, cancel/prepayment/prepayable any day/time',
  },
  rating: {
    ...text(1, 200),
    label: 'Rating',
    help: 'One of the market’s ratings, or one of your grades mapped to it.',
    headers: `rating, risk/credit/internal/borrower/obligor/current rating,
      internal/current/borrower/obligor risk/credit rating, risk rating code, risk code, risk/credit/internal grade,
      grade, risk class, rating class/grade, sp/moodys/fitch/external rating, bonitat, bonitatsklasse, ratingklasse,
      risikoklasse, ratingnote, notation, notation interne, note risque/interne, cotation, classe risque`,
  },
  recovery: {
    ...percent(0, 1),
    label: 'Recovery',
    help: 'The share of the balance recovered after a default, if not the rating’s.',
    whenEmpty: 'The rating’s',
    headers: 'recovery, recovery rate, erlosquote, verwertungsquote, taux recouvrement',
  },
  extraMargin: {
    ...percent(LOWEST_EXTRA_MARGIN, HIGHEST_EXTRA_MARGIN),
    label: 'Extra margin',
    help: 'Added to the rating’s margin, for the value and for the rate at which the borrower could refinance.',
    whenEmpty: '0',
    headers: 'extra margin',
  },
  ...BEHAVIOUR_ENTRIES,
  fee: {
    ...percent(0, HIGHEST_FEE),
    label: 'Upfront fee',
    help: 'Paid at the start, as a share of the amount; it lowers a quote.',
    whenEmpty: '0',
    headers: '?fee, ?upfront fee',
  },
  riskWeight: {
    ...optional('percent', riskWeightSchema),
    label: 'Risk weight',
    help: 'For the return on capital, if not the bank’s: a percentage, or Basel’s formula irb-corporate or irb-mortgage.',
    whenEmpty: 'The bank’s',
    headers: '?risk weight, ?risk weighting, ?risikogewicht',
  },
  marketPrice: {
    ...optional('price', z.number().min(1).max(300)),
    label: 'Given price',
    help: 'A price per 100, without accrued interest, for which to find the option-adjusted spread.',
    headers: 'market price, given price',
  },
} satisfies Record<string, FieldEntry>;

/** The fields that fit in one cell of a table or one control of a form. */
export type LoanField = keyof typeof ENTRIES;
export type DefaultedField = {
  [Field in LoanField]: 'default' extends keyof (typeof ENTRIES)[Field] ? Field : never;
}[LoanField];

export const LOAN_FIELDS: Readonly<Record<LoanField, FieldEntry>> = ENTRIES;
export const LOAN_FIELD_NAMES = Object.keys(ENTRIES) as readonly LoanField[];

export const fieldsSchema = z.object(
  Object.fromEntries(LOAN_FIELD_NAMES.map((field) => [field, ENTRIES[field].schema])) as {
    [Field in LoanField]: (typeof ENTRIES)[Field]['schema'];
  },
);

/** A loan that lists its own payments has no use for these. */
export const SCHEDULE_FIELDS: readonly LoanField[] = [
  'rate',
  'rateSteps',
  ...INDEX_FIELDS,
  'termMonths',
  'maturity',
  'frequency',
  'amortization',
  'amortizationMonths',
  'interestOnlyMonths',
  'instalment',
  'instalmentRule',
  'initialRepayment',
  'compounding',
  'draws',
  'dayCount',
];

/** Either field of a pair will do, so giving one withdraws the other. */
export const ALTERNATIVES: Partial<Record<LoanField, LoanField>> = { termMonths: 'maturity', maturity: 'termMonths' };
