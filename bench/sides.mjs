// Each library behind the same few functions. `cells` touches every cell, since the peer decodes JSON lazily.
import { createRequire } from "node:module";

export async function hayrick() {
  const h = await import("../dist/index.js");
  return {
    ...h,
    filterOf: h.filter,
    convert: (csv) => h.writeZinc(h.readCsv(csv)),
    filter: (grid, text) => grid.filter(text).size,
    rows: (grid) => grid.rows,
    total: (grid, col) => grid.foldCol(col, h.sum).value,
    cells(grid) {
      let count = 0;
      for (const row of grid.rows) for (const val of h.dictVals(row)) if (val !== null) count++;
      return count;
    },
  };
}

export function peer() {
  const require = createRequire(import.meta.url);
  require("haystack-units");
  const { HDict, HGrid, makeValue, ZincReader } = require("haystack-core");
  const Papa = require("papaparse");
  const cell = (text) => ZincReader.readValue(text === "true" ? "T" : text === "false" ? "F" : text);
  return {
    readZinc: (text) => ZincReader.readValue(text),
    writeZinc: (grid) => grid.toZinc(),
    readJson: (text) => makeValue(JSON.parse(text)),
    writeJson: (grid) => JSON.stringify(grid.toJSON()),
    convert(csv) {
      const [names, ...rows] = Papa.parse(csv, { delimiter: ",", skipEmptyLines: true }).data;
      const dictOf = (cells) =>
        new HDict(Object.fromEntries(names.map((name, at) => [name, cell(cells[at])])));
      return new HGrid({ columns: names.map((name) => ({ name })), rows: rows.map(dictOf) }).toZinc();
    },
    filter: (grid, text) => grid.filter(text).length,
    rows: (grid) => grid.getRows(),
    total: (grid, col) => grid.getRows().reduce((sum, row) => sum + row.get(col).value, 0),
    cells(grid) {
      let count = 0;
      for (const row of grid.getRows()) for (const val of row.values) if (val !== null) count++;
      return count;
    },
  };
}
