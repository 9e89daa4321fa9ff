import { expect, test } from "vitest";
import { toZinc } from "../../src";
import { csv, lines } from "./grids";

/** Reads one column, whose cells are parted by `|`. Gives its values in Zinc, and then its warnings. */
function column(header, cells, options = {}) {
  const delimiter = options.delimiter ?? ",";
  const rows = cells.split("|").map((cell) => `"${cell.replaceAll('"', '""')}"${delimiter}row`);
  const { grid, warnings } = csv(lines(header + delimiter + "other", rows), { header: 1, ...options });
  return [grid.rows.map((row) => toZinc(row.get(grid.colNames[0]))).join("|"), ...warnings].join(" ! ");
}

/** Tests rows of a header, its cells, what `column` gives for them, and options. */
export const table = (cases) =>
  test.each(cases.map(([header, cells, expected, options]) => ({ header, cells, expected, options })))(
    "$header: $cells",
    ({ header, cells, expected, options }) => expect(column(header, cells, options)).toBe(expected),
  );
