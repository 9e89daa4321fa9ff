import type { Remedy } from "../../error/phrase";
import type { GridReadOptions } from "../../format/formats";
import type { Inspection } from "../../format/inspection";
import { HIS_OPTIONS, OPTIONS } from "../../his/options";
import type { Job } from "../job";
import { type Note, settingOf } from "../note";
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

const FOUND = "From the file";
const KINDS = "str number bool marker ref date time dateTime serialDate epochSeconds epochMillis".split(" ");
/** The options that have a control. Those that are seldom needed, which the table has first, come last. */
const SETTINGS = Object.keys(OPTIONS).filter((name) => OPTIONS[name]!.control);
SETTINGS.push(...SETTINGS.splice(0, SETTINGS.indexOf("sheet")));

/** What a control offers. Without any, it is a field to type in. */
function choicesOf({ inspection }: Context, name: string): Choices {
  if (name === "sheet") return inspection?.sheets?.map((sheet) => sheet.name) ?? [];
  if (name === "point" || name === "val")
    return (inspection?.columns ?? [])
      .slice(0, 500)
      .map((column) => [column.name, column.header || column.name] as const);
  return OPTIONS[name]!.control!.offers ?? OPTIONS[name]!.type.choices?.map(String) ?? [];
}

/** An option's value as the command would take it from a text. A field parts words by semicolons, and has 0 for no header. */
function parsed(name: string, text: string): unknown {
  const { type, off } = OPTIONS[name]!;
  if (off && text === "0") return false;
  const texts = name === "na" ? text.split(";").map((word) => word.trim()) : [text];
  return texts.filter(Boolean).reduce<unknown>((value, each) => type.parse?.(each, value) ?? each, undefined);
}

/** Sets an option, or with `undefined` puts it back to its default. */
function set({ change }: Context, name: string, value: unknown): void {
  const { resets = [] } = OPTIONS[name]!.control!;
  const own = { ...Object.fromEntries(resets.map((each) => [each, undefined])), [name]: value };
  const anew = resets.length > 0 ? ({ his: {}, result: "file", filter: "" } as const) : {};
  change(({ his, flags }) =>
    name in HIS_OPTIONS
      ? { his: { ...his, ...own }, result: "history" }
      : { flags: { ...flags, ...own }, ...anew },
  );
}

function control(context: Context, name: string): HTMLElement {
  const { label, placeholder = FOUND } = OPTIONS[name]!.control!;
  const all: Record<string, unknown> = { ...context.job.flags, ...context.job.his };
  const value = all[name] === false ? "0" : ([all[name] ?? []].flat() as string[]).join("; ");
  const choose = (chosen: string): void => set(context, name, parsed(name, chosen));
  const listed = choicesOf(context, name);
  if (listed.length > 0) return field(label, select(name, [["", FOUND], ...listed], value, choose));
  const parts = textField(name, value, choose, name === "tz" ? context.zones : []);
  Object.assign(
    parts[0],
    { placeholder },
    OPTIONS[name]!.type.isNumber && { pattern: "\\d+", inputMode: "numeric", title: "Digits only" },
  );
  return field(label, ...parts);
}

function setKind({ change }: Context, col: string, kind: string): void {
  change(({ flags }) => {
    const kinds = Object.entries({ ...flags.columns, [col]: kind }).filter(([, each]) => each !== "");
    return { flags: { ...flags, columns: Object.fromEntries(kinds) as GridReadOptions["columns"] } };
  });
}

/** The choice of a column's kind. `more` are those that a warning proposes. */
export function kindControl(context: Context, col: string, more: readonly string[] = []): HTMLSelectElement {
  const kind = context.job.flags.columns?.[col] ?? "";
  const element = select(`kind ${col}`, [["", FOUND], ...new Set([...more, ...KINDS])], kind, (chosen) =>
    setKind(context, col, chosen),
  );
  element.setAttribute("aria-label", `Kind of ${col}`);
  return element;
}

/** The unit of a column of numbers. */
export function unitControl(context: Context, col: string): HTMLElement {
  const unit = context.job.flags.columns?.[col]?.split(":")[1] ?? "";
  const [input] = textField(`unit ${col}`, unit, (text) => setKind(context, col, text && `number:${text}`));
  input.placeholder = "Unit";
  input.setAttribute("aria-label", `Unit of ${col}`);
  return input;
}

/** The control for a column's kind or unit, which may be of another column than the note is about. */
function columnRemedy(
  context: Context,
  remedies: readonly Remedy[],
  about: string | undefined,
): HTMLElement[] {
  const unitOf = remedies[0]!.col;
  if (unitOf !== undefined) return [field(`Unit of ${unitOf}`, unitControl(context, unitOf))];
  const proposed = remedies.flatMap(({ value = {} }) => Object.entries(value as Record<string, string>));
  const col = proposed[0]?.[0] ?? about;
  const kinds = proposed.map(([, kind]) => kind);
  return col === undefined ? [] : [field(`Kind of ${col}`, kindControl(context, col, kinds))];
}

/** The controls for the options that a note names, each once. The first value that it proposes gets a button. */
export function remediesOf(context: Context, { remedies, col }: Note): HTMLElement[] {
  return [...new Set(remedies.map(({ option }) => option))].flatMap((option) => {
    const own = remedies.filter((each) => each.option === option);
    const name = settingOf(option);
    if (name === "columns") return columnRemedy(context, own, col);
    if (!SETTINGS.includes(name)) return [];
    const [value] = [own[0]!.value ?? []].flat();
    if (typeof value !== "string" && typeof value !== "number") return [control(context, name)];
    const accept = (): void =>
      name === "na"
        ? context.change(({ flags }) => ({ flags: { ...flags, na: [flags.na ?? [], String(value)].flat() } }))
        : set(context, name, value);
    return [control(context, name), button(`Use ${value}`, accept, "", name)];
  });
}

/** The settings that bear on a file, and any other that has been set. */
export function settingsOf(context: Context): HTMLElement[] {
  const { inspection, job } = context;
  const format = inspection?.format;
  const bears = (name: string): boolean => {
    if (name in HIS_OPTIONS) return false;
    if (name === "sheet") return format === "xlsx" || (!format && /\.xls.$/i.test(job.file.name));
    if (name === "version") return format === "json";
    if (name === "format" || (name === "encoding" && format !== "xlsx")) return true;
    return (
      format === undefined ||
      format === "csv" ||
      (format === "xlsx" && name !== "delimiter" && name !== "encoding")
    );
  };
  const given: Record<string, unknown> = { ...job.flags, ...job.his };
  return SETTINGS.filter((name) => bears(name) || given[name] !== undefined).map((name) =>
    control(context, name),
  );
}
