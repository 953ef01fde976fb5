/**
 * Saved quotes and the letterhead. From this format on, a market's JSON may also hold the bank's assumptions and a loan's a
 * risk weight, which an earlier version would drop at its next edit.
 */
export const QUOTES = `
CREATE TABLE quotes (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  borrower TEXT NOT NULL, -- the quotes of one borrower stand side by side
  name TEXT NOT NULL,
  expires TEXT NOT NULL, -- the last day on which the offer holds
  loan TEXT NOT NULL, -- JSON
  market_name TEXT NOT NULL,
  market TEXT NOT NULL, -- JSON
  settings TEXT NOT NULL, -- JSON, with the seed
  figures TEXT NOT NULL, -- JSON
  version TEXT NOT NULL,
  made_up INTEGER NOT NULL CHECK (made_up IN (0, 1)),
  portfolio_id INTEGER REFERENCES portfolios ON DELETE SET NULL, -- where it was booked
  loan_id TEXT, -- and under which ID
  created_at TEXT NOT NULL,
  deleted_at TEXT
) STRICT;

CREATE TRIGGER quotes_stand BEFORE UPDATE OF loan, market, settings, figures ON quotes
BEGIN SELECT RAISE(ABORT, 'Other terms or another market make a new quote.'); END;

CREATE TABLE letterhead (
  id INTEGER PRIMARY KEY CHECK (id = 1),
  bank TEXT NOT NULL DEFAULT '',
  officer TEXT NOT NULL DEFAULT '',
  logo TEXT, -- a data URL
  offer_days INTEGER NOT NULL DEFAULT 30
) STRICT;
INSERT INTO letterhead (id) VALUES (1);
`;
