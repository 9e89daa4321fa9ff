// Reads a workbook once with one library, and prints the time and the process's peak memory.
//   node bench/workbook.mjs <reader> <file>
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);
const [name, path] = process.argv.slice(2);

/** Each loads its library, and gives what reads the file and what then takes the third column from the result. */
const READERS = {
  async hayrick() {
    const { readXlsx } = await import("../dist/index.js");
    return [() => readXlsx(readFileSync(path), { tz: "UTC" }), (grid) => grid.colToFloats("supply")];
  },
  exceljs() {
    const { Workbook } = require("exceljs");
    return [
      () => new Workbook().xlsx.load(readFileSync(path)),
      (book) => book.worksheets[0].getColumn(3).values.slice(2),
    ];
  },
  "exceljs, streaming"() {
    const { WorkbookReader } = require("exceljs").stream.xlsx;
    async function read() {
      const rows = [];
      for await (const sheet of new WorkbookReader(path, { styles: "cache" }))
        for await (const row of sheet) rows.push(row.values);
      return rows;
    }
    return [read, (rows) => rows.slice(1).map((values) => values[3])];
  },
  "@e965/xlsx"() {
    const { read } = require("@e965/xlsx");
    return [
      () => read(readFileSync(path), { dense: true, cellDates: true, cellText: false, cellHTML: false }),
      (book) => book.Sheets.Log["!data"].slice(1).map((row) => row[2].v),
    ];
  },
};

const [read, columnOf] = await READERS[name]();
const start = performance.now();
const result = await read();
const [ms, peak] = [performance.now() - start, process.resourceUsage().maxRSS * 1024];
console.log(JSON.stringify({ ms, peak, total: columnOf(result).reduce((sum, value) => sum + value, 0) }));
