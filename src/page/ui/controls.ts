import type { InputFlags } from "../../format/flags";
import type { Inspection } from "../../format/inspection";
import type { Job } from "../job";
import { button, type Choices, el, field, select } from "./dom";

/** What the controls show, and what they change. */
export interface Context {
  readonly job: Job;
  /** Unless the file could not be read. */
  readonly inspection: Inspection | undefined;
  readonly zones: readonly string[];
  readonly change: (change: Partial<Job>) => void;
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
}

const FOUND = "From the file";
const FIXED_ZONES = Array.from({ length: 27 }, (_, at): [string, string] => {
  const behind = 12 - at;
  const signed = (hours: number): string => (hours === 0 ? "" : `${hours > 0 ? "+" : "-"}${Math.abs(hours)}`);
  return [`GMT${signed(behind)}`, `GMT${signed(behind)} (always UTC${signed(-behind)})`];
});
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
  tz: { text: "Time zone", choices: ({ zones }) => ["UTC", ...zones, ...FIXED_ZONES] },
  dateOrder: { text: "Date order", choices: () => [["mdy", "Month first (mdy)"], ["dmy", "Day first (dmy)"], ["ymd", "Year first (ymd)"]] },
  header: { text: "Header line", parse: lineOf, resets: ["col", "ts"], placeholder: "Auto; 0 for none" },
  dataLine: { text: "First data line", parse: Number },
  decimal: { text: "Decimal mark", choices: () => [[".", "Dot (1.5)"], [",", "Comma (1,5)"]] },
  delimiter: { text: "Delimiter", choices: () => [[",", "Comma"], [";", "Semicolon"], ["tab", "Tab"], ["|", "Bar"], [" ", "Space"]], resets: ["col", "ts"] },
  encoding: { text: "Encoding", choices: () => ENCODINGS },
  na: { text: "Missing samples", parse: (text) => text.split(";").map((word) => word.trim()).filter(Boolean), placeholder: "e.g. Fault; -999" },
  ts: { text: "Date and time in", placeholder: "e.g. Date,Time" },
  timeFormat: { text: "Time pattern", placeholder: "e.g. DD.MM.YY" },
  year: { text: "Year", parse: Number, placeholder: "If dates lack it" },
  from: { text: "Read as", choices: () => ["csv", "xlsx", "zinc", "json", "json3", "trio"] },
  jsonVersion: { text: "JSON version", choices: () => ["3", ["4", "4 (Hayson)"]] },
  point: { text: "Column of names", choices: columnsOf, isOfHistory: true },
  val: { text: "Column of values", choices: columnsOf, parse: (name) => [name], isOfHistory: true },
  stamp: { text: "A time is a period's", choices: () => ["start", "end"], isOfHistory: true },
  skipNa: { text: "NA in a roll-up", choices: () => [["true", "Skip it"]], parse: Boolean, isOfHistory: true },
  rollover: { text: "Meter rolls over at", parse: Number, isOfHistory: true },
};

/** Sets a flag to a text as the command would take it, or back to its default. */
function set({ job, change }: Context, name: string, text: string): void {
  const { parse = String, resets = [], isOfHistory } = SETTINGS[name]!;
  const own = {
    ...Object.fromEntries(resets.map((each) => [each, undefined])),
    [name]: text === "" ? undefined : parse(text),
  };
  if (isOfHistory) change({ his: { ...job.his, ...own }, result: "history" });
  else
    change({
      flags: { ...job.flags, ...own },
      ...(resets.length > 0 && { his: {}, result: "file", filter: "" }),
    });
}

export function control(context: Context, name: string): HTMLElement {
  const { text, choices, placeholder = FOUND } = SETTINGS[name]!;
  const given = (
    { ...context.job.flags, ...context.job.his } as Record<
      string,
      string | number | boolean | string[] | undefined
    >
  )[name];
  const value = given === false ? "0" : [given ?? []].flat().join("; ");
  const choose = (chosen: string): void => set(context, name, chosen);
  const listed = choices?.(context) ?? [];
  if (listed.length > 0) return field(text, select(name, [["", FOUND], ...listed], value, choose));
  const input = el("input", {
    key: name,
    value,
    placeholder,
    spellcheck: false,
    onchange: () => choose(input.value.trim()),
  });
  return field(text, input);
}

/** The choice of a column's kind. `more` are those that a warning proposes. */
export function kindControl(
  { job, change }: Context,
  col: string,
  more: readonly string[] = [],
): HTMLSelectElement {
  const { [col]: kind = "", ...others } = job.flags.col ?? {};
  const element = select(`kind ${col}`, [["", FOUND], ...new Set([...more, ...KINDS])], kind, (chosen) => {
    const kinds = { ...others, ...(chosen && { [col]: chosen }) } as InputFlags["col"];
    change({ flags: { ...job.flags, col: kinds } });
  });
  element.setAttribute("aria-label", `Kind of ${col}`);
  return element;
}

/** The flags whose value in a message is the reader's own guess, or else the very word that it met. */
const PROPOSED = ["header", "dataLine", "encoding", "sheet", "na"];

/** The controls for the flags that a message names, each once. */
export function remediesOf(context: Context, message: string, col: string | undefined): HTMLElement[] {
  const controls = new Map<string, HTMLElement[]>();
  for (const [, flag = "", word = ""] of message.matchAll(
    /(?<=[( ])--(?:no-)?([a-z-]+)(?: ("[^"]*"|[^\s)]+))?/g,
  )) {
    const name = flag.replace(/-[a-z]/g, (pair) => pair[1]!.toUpperCase());
    if (controls.has(name)) continue;
    if (name === "col" && col !== undefined) {
      const kinds = [...message.matchAll(/--col [^\s=]+=([^\s)]+)/g)].map(([, kind]) => kind!);
      controls.set(name, [
        field(
          `Kind of ${col}`,
          kindControl(
            context,
            col,
            kinds.filter((kind) => !kind.includes("UNIT")),
          ),
        ),
      ]);
    } else if (Object.hasOwn(SETTINGS, name)) {
      const value = word.replace(/^"|"$/g, "");
      const isProposed = PROPOSED.includes(name) && /^(?!N$|--)[^']/.test(value);
      const words = name === "na" ? [context.job.flags.na ?? [], value].flat().join(";") : value;
      const accept = button(`Use ${value}`, () => set(context, name, words), "", name);
      controls.set(name, [control(context, name), ...(isProposed ? [accept] : [])]);
    }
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
