/** The exact sums behind a run's totals, from which a later run takes the loans that have changed. Earlier runs have none. */
export const RUN_SUMS = `
CREATE TABLE run_sums (
  run_id INTEGER NOT NULL REFERENCES runs ON DELETE CASCADE,
  part TEXT NOT NULL CHECK (part IN ('values', 'risk')),
  sums TEXT NOT NULL, -- JSON, with each sum as text such as "-12n"
  PRIMARY KEY (run_id, part)
) STRICT;

CREATE TRIGGER run_sums_stand BEFORE UPDATE ON run_sums BEGIN SELECT RAISE(ABORT, 'A run never changes.'); END;
`;
