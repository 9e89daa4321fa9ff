import { strToU8, zipSync } from "fflate";
import { readXlsx } from "../../src";
import { rowsOf } from "./grids";

const escaped = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll('"', "&quot;");
const relations = (targets) =>
  `<Relationships>${targets.map(([type, target], at) => `<Relationship Id="r${at}" Type="http://x/${type}" Target="${target}"/>`).join("")}</Relationships>`;

/**
 * The parts of a workbook. A sheet is `{ rows, name, state, at, before, after }` or `{ xml }`. A cell is a text, a
 * number, a Bool, `[number, format]`, or `{ xml }` with all that follows its address.
 */
export function partsOf(sheets, { is1904 = false, strings = [] } = {}) {
  const formats = [0];
  const cellXml = (cell) => {
    if (typeof cell === "string") return ` t="s"><v>${strings.push(`<t>${escaped(cell)}</t>`) - 1}</v></c>`;
    if (typeof cell === "boolean") return ` t="b"><v>${Number(cell)}</v></c>`;
    if (Array.isArray(cell) && !formats.includes(cell[1])) formats.push(cell[1]);
    return (
      cell.xml ??
      `${Array.isArray(cell) ? ` s="${formats.indexOf(cell[1])}"` : ""}><v>${[cell].flat()[0]}</v></c>`
    );
  };
  const sheetXml = ({ rows, at: [left, top] = [0, 1], before = "", after = "", hidden = [] }) => {
    const lines = rows.map((row, index) => {
      const line = top + index;
      const cells = row.map((cell, col) =>
        cell === null ? "" : `<c r="${String.fromCharCode(65 + left + col)}${line}"${cellXml(cell)}`,
      );
      return `<row r="${line}"${hidden.includes(line) ? ' hidden="1"' : ""}>${cells.join("")}</row>`;
    });
    return `<worksheet>${before}<sheetData>${lines.join("")}</sheetData>${after}</worksheet>`;
  };
  const all = [sheets].flat();
  const bodies = all.map((sheet, at) => [`xl/s${at}.xml`, sheet.xml ?? sheetXml(sheet)]);
  const tabs = all.map(
    ({ name = "Points", state = "visible" }, at) => `<sheet name="${name}" state="${state}" r:id="r${at}"/>`,
  );
  const own = formats.map((code, at) =>
    typeof code === "string" ? `<numFmt numFmtId="${200 + at}" formatCode="${escaped(code)}"/>` : "",
  );
  const xfs = formats.map((code, at) => `<xf numFmtId="${typeof code === "string" ? 200 + at : code}"/>`);
  return {
    "_rels/.rels": relations([["officeDocument", "xl/workbook.xml"]]),
    "xl/_rels/workbook.xml.rels": relations(all.map((_, at) => ["worksheet", `s${at}.xml`])),
    "xl/workbook.xml": `<workbook><workbookPr date1904="${is1904}"/><sheets>${tabs.join("")}</sheets></workbook>`,
    "xl/styles.xml": `<styleSheet><numFmts>${own.join("")}</numFmts><cellXfs>${xfs.join("")}</cellXfs></styleSheet>`,
    "xl/sharedStrings.xml": `<sst>${strings.map((text) => `<si>${text}</si>`).join("")}</sst>`,
    ...Object.fromEntries(bodies),
  };
}

export const zipped = (parts, level = 6) =>
  zipSync(
    Object.fromEntries(
      Object.entries(parts).map(([path, part]) => [path, typeof part === "string" ? strToU8(part) : part]),
    ),
    { level },
  );

export const workbook = (sheets, options) => zipped(partsOf(sheets, options));

export const merged = (...ranges) =>
  `<mergeCells>${ranges.map((ref) => `<mergeCell ref="${ref}"/>`).join("")}</mergeCells>`;

/** The grid of a workbook, its rows in Zinc, and its warnings. */
export function xlsx(bytes, options = {}) {
  const warnings = [];
  const grid = readXlsx(bytes, { ...options, onWarning: (warning) => warnings.push(warning) });
  return { grid, rows: rowsOf(grid), warnings, codes: warnings.map(({ code }) => code) };
}
