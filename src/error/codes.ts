// `docs/warnings.md` says what each code means.

// prettier-ignore
export const WARNING_CODES = [
  // Text and files
  "encoding", "format", "delimiter", "quote", "json-version", "tag-name", "unknown-key", "separator", "unquoted",
  // Plain CSV and Parquet
  "mixed-kinds",
  // Workbooks
  "sheet", "hidden", "formula", "styles",
  // Filters
  "filter",
  // A sheet's layout
  "header", "header-lines", "units-row", "repeated-header", "banner", "footer", "nameless-column",
  // Cells
  "misfit", "decimal", "label", "rounded", "ref", "unit", "unseen",
  // Times
  "tz", "date-order", "year", "time-format", "skipped-hour", "repeated-hour", "far-time", "midnight", "serial",
  // Histories
  "left-out", "conflict", "no-name", "stray", "status", "zone-column", "overlap", "stamp", "gap", "na",
  "no-number", "bad-reading", "meter-drop", "meter-leap", "mode", "sum", "crossing", "server",
  // Models
  "unmatched", "other-objects", "repeated-name", "unknown-label", "unknown-unit", "unknown-objectType", "unknown-tz",
  "site-name", "no-address", "no-space", "repeated-key", "kept-edit", "renamed", "many-removed",
  // Servers
  "incomplete", "unknown-id", "no-his",
] as const;

/** The cause of a warning or a hint. Later releases add to these. */
export type WarningCode = (typeof WARNING_CODES)[number];
