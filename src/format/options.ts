import { checkTimeFormat } from "../clock/spelling/pattern-cell";
import { invalidOption } from "../error/errors";
import { gapsWith } from "../sheet/cells/words";
import { declarationsOf, type SheetSettings } from "../sheet/settings";
import { findZone, unknownZone, type Zone } from "../value/time/zone";
import { checkedDelimiter, type CsvReadOptions } from "./csv/options";
import type { GridReadOptions } from "./formats";
import { checkedOptions, numberType, oneOf, type OptionRow, TEXT, WORDS, wrongValue } from "./option-table";
import { parseZinc } from "./zinc/read";

export const FORMAT_NAMES = ["zinc", "csv", "json", "json3", "trio", "xlsx", "html", "parquet"] as const;

type Unlisted = "onWarning" | "onHint" | "textColumns" | "roles";

const isLine = (given: number): boolean => Number.isInteger(given) && given >= 1;

function checkedZone(given: unknown): Zone {
  const zone = typeof given === "string" ? findZone(given) : undefined;
  if (zone) return zone;
  throw invalidOption(unknownZone(given));
}

function checkedNa(given: unknown, name: string): string[] {
  return [given ?? []].flat().map((word: unknown) => {
    if (typeof word === "number" || (typeof word === "string" && word.trim() !== "")) return String(word);
    throw wrongValue(name, "words that stand for a missing sample", word);
  });
}

function checkedNames(given: unknown, name: string): unknown {
  if ([given].flat().every((each) => typeof each === "string")) return given;
  throw wrongValue(name, "the names of one or two columns", given);
}

function withColumn(text: string, earlier: unknown): object {
  const equals = text.lastIndexOf("=");
  if (equals < 1) throw wrongValue("columns", "NAME=KIND, such as room=str", text);
  return { ...(earlier as object | undefined), [text.slice(0, equals)]: text.slice(equals + 1) };
}

/** The options of reading. A format checks those that have no check here. */
// prettier-ignore
export const READ_OPTIONS: Readonly<Record<Exclude<keyof GridReadOptions, Unlisted>, OptionRow>> = {
  format: {
    heading: "Reading:", flag: "--from <format>", help: "the input's format; default: by extension, then by content",
    type: { choices: FORMAT_NAMES }, control: { label: "Read as", offers: FORMAT_NAMES.slice(0, -2) },
  },
  strict: { flag: "--strict", help: "treat a warning as an error", type: {} },
  encoding: {
    flag: "--encoding <label>", help: "the input's encoding, such as windows-1252", type: TEXT,
    control: { label: "Encoding", offers: "utf-8 windows-1252 windows-1250 windows-1251 utf-16le shift_jis gbk big5 euc-kr".split(" ") },
  },
  version: {
    flag: "--json-version <n>", help: "read JSON as version 3, or as 4, which is Hayson", example: "3 or 4",
    type: { parse: Number, choices: [3, 4] }, control: { label: "JSON version", offers: ["3", ["4", "4 (Hayson)"]] },
  },
  sheet: {
    heading: "Reading CSV and workbooks (each flag settles what is otherwise taken from the file):",
    flag: "--sheet <name|n>", help: "a workbook's sheet; default: the visible one with the largest table", type: TEXT,
    control: { label: "Sheet", resets: ["header", "dataLine", "columns", "timestamp"] },
  },
  tz: {
    flag: "--tz <zone>", help: "zone of the timestamps: New_York or America/New_York", example: "New_York",
    type: { check: checkedZone }, control: { label: "Time zone", placeholder: "Type a city" },
  },
  dateOrder: {
    flag: "--date-order <order>", help: "how to read 03/04/24", example: "mdy, dmy or ymd", type: oneOf("mdy", "dmy", "ymd"),
    control: { label: "Date order", offers: [["mdy", "Month first (mdy)"], ["dmy", "Day first (dmy)"], ["ymd", "Year first (ymd)"]] },
  },
  timeFormat: {
    flag: "--time-format <pattern>", help: "how times are written, such as \"DD.MM.YYYY hh'h'mm\"",
    type: { check: checkTimeFormat }, control: { label: "Time pattern", placeholder: "e.g. DD.MM.YY" },
  },
  year: {
    flag: "--year <year>", help: "the year of the first row, for dates without one", example: "YYYY",
    type: numberType("a number of four digits", (year) => Number.isInteger(year) && year >= 1000 && year <= 9999),
    control: { label: "Year", placeholder: "If dates lack it" },
  },
  decimal: {
    flag: "--decimal <mark>", help: "the decimal mark", type: oneOf(".", ","),
    control: { label: "Decimal mark", offers: [[".", "Dot (1.5)"], [",", "Comma (1,5)"]] },
  },
  na: {
    flag: "--na <word>", help: "a word or number for a missing sample; repeatable", type: { ...WORDS, check: checkedNa },
    control: { label: "Missing samples", placeholder: "e.g. Fault; -999" },
  },
  delimiter: {
    flag: "--delimiter <char>", help: "one character, or tab", type: { check: checkedDelimiter },
    control: {
      label: "Delimiter", resets: ["columns", "timestamp"],
      offers: [[",", "Comma"], [";", "Semicolon"], ["tab", "Tab"], ["|", "Bar"], [" ", "Space"]],
    },
  },
  header: {
    flag: "--header <line>", help: "the header's line, from 1", off: "the file has no header", example: "N",
    type: numberType("a line number from 1, or false", isLine, [true, false]),
    control: { label: "Header line", placeholder: "Auto; 0 for none", resets: ["columns", "timestamp"] },
  },
  dataLine: {
    flag: "--data-line <line>", help: "the line of the first row of data", type: numberType("a line number from 1", isLine),
    control: { label: "First data line" },
  },
  columns: {
    flag: "--col <name=kind[:unit]>", help: "a column's kind, such as room=str or flow=number:cfm; repeatable",
    type: { parse: withColumn, check: declarationsOf },
  },
  timestamp: {
    flag: "--ts <col[,col]>", help: "replace a timestamp column, or a date and a time column, by a first column ts",
    example: "DATE,TIME", type: { check: checkedNames }, control: { label: "Date and time in", placeholder: "e.g. Date,Time" },
  },
  infer: { flag: "--no-infer", help: "keep every cell as its exact text", type: oneOf(true, false) },
};

/** Checks the options of a reader before any input is read. */
export function settingsOf(options: CsvReadOptions): SheetSettings {
  const checked = checkedOptions(READ_OPTIONS, options) as Partial<SheetSettings>;
  const { header = 0, dataLine = Infinity, na = [], columns = new Map(), infer = true } = checked;
  if (dataLine <= Number(header)) throw wrongValue("dataLine", "a line after the header", dataLine);
  const { textColumns, roles } = options;
  return { ...checked, na, columns, infer, textColumns, roles, gapOf: gapsWith(na), parseLiteral: parseZinc };
}
