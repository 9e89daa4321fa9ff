import type { InputFlags } from "../../format/options";
import type { Inspection } from "../../format/inspection";
import type { Job } from "../job";
import { button, type Choices, field, select, textField } from "./dom";

/** What the controls show, and what they change. */
export interface Context {
  readonly job: Job;
  /** Unless the file could not be read. */
  readonly inspection: Inspection | undefined;
  readonly zones: readonly string[];
  /** Takes what makes the change of the latest job, which may be newer than `job`. */
  readonly change: (change: (latest: Job) => Partial<Job>) => void;
}

interface Setting {
  readonly text: string;
  /** Without choices, it is a field to type in. */
  readonly choices?: (context: Context) => Choices;
  readonly parse?: (text: string) => unknown;
  /** The flags that were about another table, once it changes. */
  readonly resets?: readonly (keyof InputFlags)[];
  readonly isOfHistory?: boolean;
  readonly placeholder?: string;
  readonly isNumber?: boolean;
}

const FOUND = "From the file";
const ENCODINGS = "utf-8 windows-1252 windows-1250 windows-1251 utf-16le shift_jis gbk big5 euc-kr".split(
  " ",
);
const KINDS = "str number bool marker ref date time dateTime serialDate epochSeconds epochMillis".split(" ");
const columnsOf = ({ inspection }: Context): Choices =>
  (inspection?.columns ?? []).slice(0, 500).map(({ name, header }) => [name, header || name] as const);
const lineOf = (text: string): number | false | undefined =>
  text === "0" ? false : Number(text) || undefined;

/** The settings, by the names of their flags. */
// prettier-ignore
const SETTINGS: Readonly<Record<string, Setting>> = {
  sheet: { text: "Sheet", choices: ({ inspection }) => inspection?.sheets?.map(({ name }) => name) ?? [], resets: ["header", "dataLine", "col", "ts"] },
  tz: { text: "Time zone", placeholder: "Type a city" },
  dateOrder: { text: "Date order", choices: () => [["mdy", "Month first (mdy)"], ["dmy", "Day first (dmy)"], ["ymd", "Year first (ymd)"]] },
  header: { text: "Header line", parse: lineOf, isNumber: true, resets: ["col", "ts"], placeholder: "Auto; 0 for none" },
  dataLine: { text: "First data line", parse: Number, isNumber: true },
  decimal: { text: "Decimal mark", choices: () => [[".", "Dot (1.5)"], [",", "Comma (1,5)"]] },
  delimiter: { text: "Delimiter", choices: () => [[",", "Comma"], [";", "Semicolon"], ["tab", "Tab"], ["|", "Bar"], [" ", "Space"]], resets: ["col", "ts"] },
  encoding: { text: "Encoding", choices: () => ENCODINGS },
  na: { text: "Missing samples", parse: (text) => text.split(";").map((word) => word.trim()).filter(Boolean), placeholder: "e.g. Fault; -999" },
  ts: { text: "Date and time in", placeholder: "e.g. Date,Time" },
  timeFormat: { text: "Time pattern", placeholder: "e.g. DD.MM.YY" },
  year: { text: "Year", parse: Number, isNumber: true, placeholder: "If dates lack it" },
  from: { text: "Read as", choices: () => ["csv", "xlsx", "zinc", "json", "json3", "trio"] },
  jsonVersion: { text: "JSON version", choices: () => ["3", ["4", "4 (Hayson)"]] },
  point: { text: "Column of names", choices: columnsOf, isOfHistory: true },
  val: { text: "Column of values", choices: columnsOf, parse: (name) => [name], isOfHistory: true },
  stamp: { text: "A time is a period's", choices: () => ["start", "end"], isOfHistory: true },
  skipNa: { text: "NA in a roll-up", choices: () => [["true", "Skip it"]], parse: Boolean, isOfHistory: true },
  rollover: { text: "Meter rolls over at", parse: Number, isNumber: true, isOfHistory: true },
};

/** Sets a flag to a text as the command would take it, or back to its default. */
function set({ change }: Context, name: string, text: string): void {
  const { parse = String, resets = [], isOfHistory } = SETTINGS[name]!;
  const own = {
    ...Object.fromEntries(resets.map((each) => [each, undefined])),
    [name]: text === "" ? undefined : parse(text),
  };
  const anew = resets.length > 0 ? ({ his: {}, result: "file", filter: "" } as const) : {};
  change(({ his, flags }) =>
    isOfHistory ? { his: { ...his, ...own }, result: "history" } : { flags: { ...flags, ...own }, ...anew },
  );
}

function control(context: Context, name: string): HTMLElement {
  const { text, choices, placeholder = FOUND, isNumber } = SETTINGS[name]!;
  const all: Record<string, unknown> = { ...context.job.flags, ...context.job.his };
  const value = all[name] === false ? "0" : ([all[name] ?? []].flat() as string[]).join("; ");
  const choose = (chosen: string): void => set(context, name, chosen);
  const listed = choices?.(context) ?? [];
  if (listed.length > 0) return field(text, select(name, [["", FOUND], ...listed], value, choose));
  const parts = textField(name, value, choose, name === "tz" ? context.zones : []);
  Object.assign(
    parts[0],
    { placeholder },
    isNumber && { pattern: "\\d+", inputMode: "numeric", title: "Digits only" },
  );
  return field(text, ...parts);
}

function setKind({ change }: Context, col: string, kind: string): void {
  change(({ flags }) => {
    const kinds = Object.entries({ ...flags.col, [col]: kind }).filter(([, each]) => each !== "");
    return { flags: { ...flags, col: Object.fromEntries(kinds) as InputFlags["col"] } };
  });
}

/** The choice of a column's kind. `more` are those that a warning proposes. */
export function kindControl(context: Context, col: string, more: readonly string[] = []): HTMLSelectElement {
  const kind = context.job.flags.col?.[col] ?? "";
  const element = select(`kind ${col}`, [["", FOUND], ...new Set([...more, ...KINDS])], kind, (chosen) =>
    setKind(context, col, chosen),
  );
  element.setAttribute("aria-label", `Kind of ${col}`);
  return element;
}

/** The unit of a column of numbers. */
export function unitControl(context: Context, col: string): HTMLElement {
  const unit = context.job.flags.col?.[col]?.split(":")[1] ?? "";
  const [input] = textField(`unit ${col}`, unit, (text) => setKind(context, col, text && `number:${text}`));
  input.placeholder = "Unit";
  input.setAttribute("aria-label", `Unit of ${col}`);
  return input;
}

/** The control for the `--col` that a message proposes, which may be about another column than the message. */
function columnRemedy(context: Context, message: string, about: string | undefined): HTMLElement[] {
  const proposed = [...message.matchAll(/--col ([^\s=]+)=([^\s)]+)/g)];
  const col = context.inspection?.columns.find(({ name }) => name === proposed[0]?.[1])?.name ?? about;
  const kinds = proposed.map(([, , kind]) => kind!);
  if (col === undefined) return [];
  return kinds.includes("number:UNIT")
    ? [field(`Unit of ${col}`, unitControl(context, col))]
    : [field(`Kind of ${col}`, kindControl(context, col, kinds))];
}

/** The flags whose value in a message is the reader's own guess, or else the very word that it met. */
const PROPOSED = ["header", "dataLine", "encoding", "sheet", "na"];
const FLAG = /(?<=[( ])--(?:no-)?([a-z-]+)(?: ("[^"]*"|[^\s)]*[^\s),]))?/g;

/** The controls for the flags that a message names, each once. */
export function remediesOf(context: Context, message: string, col: string | undefined): HTMLElement[] {
  const controls = new Map<string, HTMLElement[]>();
  for (const [, flag = "", word = ""] of message.matchAll(FLAG)) {
    const name = flag.replace(/-[a-z]/g, (pair) => pair[1]!.toUpperCase());
    if (name === "col") controls.set(name, columnRemedy(context, message, col));
    if (controls.has(name) || !Object.hasOwn(SETTINGS, name)) continue;
    const value = word.replace(/^"|"$/g, "");
    const isProposed = PROPOSED.includes(name) && /^(?!N$|--)[^']/.test(value);
    const accept = (): void =>
      name === "na"
        ? context.change(({ flags }) => ({ flags: { ...flags, na: [flags.na ?? [], value].flat() } }))
        : set(context, name, value);
    controls.set(name, [
      control(context, name),
      ...(isProposed ? [button(`Use ${value}`, accept, "", name)] : []),
    ]);
  }
  return [...controls.values()].flat();
}

/** The settings that bear on a file, and any other that has been set. */
export function settingsOf(context: Context): HTMLElement[] {
  const { inspection, job } = context;
  const format = inspection?.format;
  const bears = (name: string): boolean => {
    if (SETTINGS[name]!.isOfHistory) return false;
    if (name === "sheet") return format === "xlsx" || (!format && /\.xls.$/i.test(job.file.name));
    if (name === "jsonVersion") return format === "json";
    if (name === "from" || (name === "encoding" && format !== "xlsx")) return true;
    return (
      format === undefined ||
      format === "csv" ||
      (format === "xlsx" && name !== "delimiter" && name !== "encoding")
    );
  };
  const given: Record<string, unknown> = { ...job.flags, ...job.his };
  return Object.keys(SETTINGS)
    .filter((name) => bears(name) || given[name] !== undefined)
    .map((name) => control(context, name));
}
