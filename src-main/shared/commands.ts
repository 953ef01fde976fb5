// What the native menu, the keyboard and the search can ask of the window.

export interface CommandWords {
  readonly label: string;
  /** As Electron writes an accelerator. */
  readonly keys?: string;
  /** Other words under which the search finds it. */
  readonly also?: string;
}

/** The host tells the window of a command by an event of this type, whose detail is the command's name. */
export const COMMAND_EVENT = 'loanwright-command';

const WORDS = {
  search: { label: 'Search', keys: 'CmdOrCtrl+K' },
  newQuote: { label: 'New quote', also: 'price a loan, fair rate' },
  newPortfolio: { label: 'New portfolio', keys: 'CmdOrCtrl+N', also: 'create' },
  importLoans: { label: 'Import loans', keys: 'CmdOrCtrl+O', also: 'tape, CSV, Excel' },
  addLoan: { label: 'Add loan', also: 'new' },
  value: { label: 'Value the portfolio', keys: 'CmdOrCtrl+Enter', also: 'run' },
  monthEnd: { label: 'Month end', also: 'close' },
  exportPdf: { label: 'Export a PDF report', also: 'committee, print' },
  exportWorkbook: { label: 'Export an Excel workbook', also: 'xlsx, spreadsheet' },
  exportCsv: { label: 'Export a CSV' },
  newMarket: { label: 'New market', also: 'import a curve, rates' },
  savedQuotes: { label: 'Saved quotes', also: 'variants, offers' },
  firstSteps: { label: 'Use your own figures', also: 'first steps, get started, curve, rate sheet, tape' },
  portfolios: { label: 'Portfolios', keys: 'CmdOrCtrl+1' },
  quote: { label: 'Quote', keys: 'CmdOrCtrl+2' },
  markets: { label: 'Markets', keys: 'CmdOrCtrl+3', also: 'ratings, volatility, rate sheet, hurdle' },
  history: { label: 'History', keys: 'CmdOrCtrl+4', also: 'compare runs' },
  analysis: { label: 'Analysis', keys: 'CmdOrCtrl+5', also: 'model checks, instruments' },
  data: { label: 'Data', keys: 'CmdOrCtrl+6', also: 'back up, backups, restore, hand over' },
  settings: { label: 'Settings', keys: 'CmdOrCtrl+7', also: 'bank, letterhead, logo, regional format, defaults' },
  lightTheme: { label: 'Use the light theme' },
  darkTheme: { label: 'Use the dark theme' },
  systemTheme: { label: 'Use the system’s theme' },
  manual: { label: 'Manual', keys: 'F1', also: 'help' },
  shortcuts: { label: 'Keyboard shortcuts', keys: '?', also: 'keys, help' },
} satisfies Record<string, CommandWords>;

export type CommandName = keyof typeof WORDS;

export const COMMANDS: Readonly<Record<CommandName, CommandWords>> = WORDS;
export const COMMAND_NAMES = Object.keys(WORDS) as readonly CommandName[];

export const SCREEN_COMMANDS = ['portfolios', 'quote', 'markets', 'history', 'analysis', 'data', 'settings'] as const;
