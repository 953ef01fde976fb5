/** A run's expected cash flows by month and its interest income, which are added once they are first asked for. */
export const RUN_PROJECTIONS = `
CREATE TABLE run_projections (
  run_id INTEGER PRIMARY KEY REFERENCES runs ON DELETE CASCADE,
  projection TEXT NOT NULL -- JSON
) STRICT;

CREATE TRIGGER run_projections_stand BEFORE UPDATE ON run_projections
BEGIN SELECT RAISE(ABORT, 'A run never changes.'); END;
`;
