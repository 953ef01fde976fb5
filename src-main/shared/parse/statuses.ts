import { vocabulary } from './words.ts';

export const STATUS_READINGS = [
  'outstanding',
  'late',
  'repaid',
  'cancelled',
  'sold',
  'written-off',
  'defaulted',
  'undisbursed',
] as const;
export type StatusReading = (typeof STATUS_READINGS)[number];

export const STATUS_NAMES: Readonly<Record<StatusReading, string>> = {
  outstanding: 'Outstanding',
  late: 'Outstanding, in arrears',
  repaid: 'Repaid',
  cancelled: 'Cancelled',
  sold: 'Sold or transferred',
  'written-off': 'Written off',
  defaulted: 'In default',
  undisbursed: 'Not yet disbursed',
};

const whole = (words: string): string => `(?:fully|loan)?(?:${words})(?:off|out|infull|early)?`;

/** In words, or in the codes of core banking systems, the SBA and lending platforms. */
const readWhole = vocabulary<StatusReading>([
  [
    'written-off',
    '.*(?:charged?off|chgd?off|chrgoff|writ(?:ten|e)off|abgeschrieben).*|chgof|chargeof|co|wo|woff|wroff|baddebt|loss|passeenperte',
  ],
  [
    'repaid',
    `${whole('paid|repaid|prepaid|closed|clsd|matured|settled|redeemed|refinanced|liquidated|completed?|finished|ended|satisfied|discharged|retired')}|` +
      '.*fullypaid|closed(?:paid|repaid|prepaid|pif).*|(?:paid|repaid|prepaid|matured)(?:or|and)?(?:closed|matured|refinanced)|' +
      'pif|payoff|pdoff|clsln|refi|earlypay(?:off|ment)|(?:full|voluntary)prepayment|zerobalance|' +
      '(?:getilgt|abgelost|zuruckgezahlt|beendet|erledigt|rembourse|solde|cloture)e?',
  ],
  [
    'cancelled',
    `${whole('cancell?ed|terminated|declined|withdrawn|rejected|denied|void(?:ed)?|rescinded|refunded|expired')}|` +
      'canc|cancel|cancld|cancl|cncld?|cnxl?|cxld?|storniert|annulee?',
  ],
  ['sold', `${whole('sold|transferred|repurchased')}|sold[cn][oc]|verkauft|cedee?`],
  [
    'defaulted',
    '(?:in)?default(?:ed)?|dflt|.*(?:foreclos|reposs|ausgefallen|defaut|contentieux).*|reo|repo|(?:in)?liquidation|liquid|purchnotco',
  ],
  [
    'undisbursed',
    'commit(?:ted|ment)?|(?:approved)?(?:un|not|notyet)(?:disbursed|funded|drawn)|undisb|(?:pending|awaiting)(?:disbursement|funding|closing)|' +
      'pipeline|zugesagt|nichtausgezahlt|nondebloquee?',
  ],
  [
    'late',
    'late(?:\\d.*)?|\\d+(?:days?)?late|.*(?:delinq|pastdue|overdue|arrears|non(?:accrual|performing)|ruckstand|impaye).*|pstdue|dlq|npl|\\d+dpd|dpd\\d+',
  ],
  [
    'outstanding',
    'current|curr?|active?|actv|open|live|performing|perf|outstanding|running|ongoing|accru(?:ing|al)|normal|regular|standard|ok|good(?:standing)?|' +
      'ontime|uptodate|paid(?:ahead|current|uptodate|asagreed)|paying(?:asagreed)?|(?:in)?repay(?:ment|ing)|issued|funded|booked|effective|' +
      '(?:fully|partly|partially)?disburs(?:ed|ing)|disbursingrepaying|exempt(?:ion4)?|(?:in)?grace(?:period)?|finalpaymentinprogress|' +
      'aktiv|laufend|actif|encours|sain',
  ],
]);

/** What a loan's status means. Words may have a code or a remark beside them, as in "2 - Paid off (refinanced)". */
export function readStatus(text: string): StatusReading | undefined {
  const parts = text.split(/ [-–] |^\w{1,3}[-.=]|[:()]/).filter((part) => part.trim().length > 2);
  return readWhole(text) ?? parts.map(readWhole).find(Boolean);
}
