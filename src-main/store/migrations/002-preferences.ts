/**
 * From this format on, a loan's JSON may also say which of its values were assumed. That needs no change of a table, but
 * an earlier version would drop the marks at its next edit, and so must not open the file.
 */
export const PREFERENCES = `
CREATE TABLE preferences (
  name TEXT PRIMARY KEY,
  value TEXT NOT NULL -- JSON
) STRICT;
`;
