import type { Remedy } from "../../error/phrase";
import type { Inspection } from "../../format/inspection";
import { MODES } from "../../his/mode/modes";
import type { Client } from "../client";
import { modesOf, withKind, withMode, withSetting } from "../edits";
import type { Job } from "../job";
import type { Note } from "../note";
import { partOf, settingOf, SETTINGS } from "../settings";
import { offsetsText, zoneNames, zoneOfText, zoneText } from "../zones";
import { type Choices, el, field, select, showFault, singleButton, textField } from "./dom";

/** What the controls show, and what they change. */
export interface Context {
  readonly job: Job;
  /** Unless the file could not be read. */
  readonly inspection: Inspection | undefined;
  readonly client: Client;
  /** Edits the latest job, which may be newer than `job`. If that is refused, the error goes beside `control`. */
  readonly change: (edit: (latest: Job) => Job, control?: HTMLElement) => void;
}

const FOUND = "From the file";
const KINDS = "str number bool marker ref date time dateTime serialDate epochSeconds epochMillis".split(" ");
/** The options that have a control. Those that are seldom needed, which the table has first, come last. */
const CONTROLS = Object.keys(SETTINGS).filter((name) => SETTINGS[name]!.control && name !== "mode");
CONTROLS.push(...CONTROLS.splice(0, CONTROLS.indexOf("sheet")));

/** What a control offers. Without any, it is a field to type in. */
function choicesOf({ inspection }: Context, name: string): Choices {
  if (name === "sheet") return inspection?.sheets?.map((sheet) => sheet.name) ?? [];
  if (name === "point" || name === "val")
    return (inspection?.columns ?? [])
      .slice(0, 500)
      .map((column) => [column.name, column.header || column.name] as const);
  return SETTINGS[name]!.control!.offers ?? SETTINGS[name]!.type.choices?.map(String) ?? [];
}

/** An option's value as the command would take it from a text. A field parts words by semicolons, and has 0 for no header. */
function parsed(name: string, text: string): unknown {
  const { type, off } = SETTINGS[name]!;
  if (off && text === "0") return false;
  const texts = name === "na" ? text.split(";").map((word) => word.trim()) : [text];
  return texts.filter(Boolean).reduce<unknown>((value, each) => type.parse?.(each, value) ?? each, undefined);
}

function set({ change, inspection }: Context, name: string, value: unknown, control?: HTMLElement): void {
  change((job) => withSetting(job, name, value, inspection), control);
}

/** The field for a zone, and under it the offsets that result. */
function zoneControl(context: Context, tz = ""): HTMLElement {
  const choose = (text: string, input: HTMLInputElement): void => {
    const found = text === "" ? { tz: undefined } : zoneOfText(text);
    if ("fault" in found) showFault(input, found.fault);
    else set(context, "tz", found.tz, input);
  };
  const [input, ...list] = textField("tz", zoneText(tz), choose, zoneNames());
  input.placeholder = "A city, or UTC+1";
  return field(
    "Time zone",
    input,
    ...list,
    ...(tz ? [el("small", { className: "offsets" }, offsetsText(tz))] : []),
  );
}

export function control(context: Context, name: string): HTMLElement {
  const { label, placeholder = FOUND, unset = FOUND } = SETTINGS[name]!.control!;
  const given = (context.job[partOf(name)] as Record<string, unknown>)[name];
  const value = given === false ? "0" : ([given ?? []].flat() as string[]).join("; ");
  if (name === "tz") return zoneControl(context, value);
  const choose = (chosen: string, element: HTMLElement): void =>
    set(context, name, parsed(name, chosen), element);
  const listed = choicesOf(context, name);
  if (listed.length > 0) return field(label, select(name, [["", unset], ...listed], value, choose));
  const [input] = textField(name, value, choose);
  Object.assign(
    input,
    { placeholder },
    SETTINGS[name]!.type.isNumber && { pattern: "\\d+", inputMode: "numeric", title: "Digits only" },
  );
  return field(label, input);
}

const MEANINGS = {
  sampled: "Reading",
  cov: "State",
  consumption: "Amount",
  totalized: "Meter reading",
};

/** The choice of what a series' samples mean. `found` is what they are taken for if nobody says. */
export function modeControl(
  { job, change }: Context,
  series: string,
  found?: keyof typeof MEANINGS,
): HTMLSelectElement {
  const chosen = modesOf(job)[series] ?? "";
  const unset = found && !chosen ? `${MEANINGS[found]} (found)` : FOUND;
  const choices = MODES.map((mode) => [mode, MEANINGS[mode]] as const);
  const element = select(`mode ${series}`, [["", unset], ...choices], chosen, (mode, own) =>
    change((latest) => withMode(latest, series, mode), own),
  );
  element.setAttribute("aria-label", `A sample of ${series} is`);
  return element;
}

/** The choice of a column's kind. `more` are those that a warning proposes. */
export function kindControl(context: Context, col: string, more: readonly string[] = []): HTMLSelectElement {
  const kind = context.job.flags.columns?.[col] ?? "";
  const element = select(`kind ${col}`, [["", FOUND], ...new Set([...more, ...KINDS])], kind, (chosen, own) =>
    context.change((job) => withKind(job, col, chosen), own),
  );
  element.setAttribute("aria-label", `Kind of ${col}`);
  return element;
}

/** The unit of a column of numbers. */
export function unitControl(context: Context, col: string): HTMLElement {
  const unit = context.job.flags.columns?.[col]?.split(":")[1] ?? "";
  const [input] = textField(`unit ${col}`, unit, (text, own) =>
    context.change((job) => withKind(job, col, text && `number:${text}`), own),
  );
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
    const [value] = [own[0]!.value ?? []].flat();
    if (name === "mode")
      return Object.keys(typeof value === "object" ? value : {}).map((series) =>
        field(`A sample of ${series} is`, modeControl(context, series)),
      );
    if (!CONTROLS.includes(name)) return [];
    if (typeof value !== "string" && typeof value !== "number") return [control(context, name)];
    const accept = (): void =>
      context.change(
        (job) =>
          withSetting(
            job,
            name,
            name === "na" ? [job.flags.na ?? [], String(value)].flat() : value,
            context.inspection,
          ),
        accepting,
      );
    const text = name === "timestamp" ? `Join ${String(value).replace(",", " and ")}` : `Use ${value}`;
    const accepting = singleButton(text, accept, "", name);
    return [control(context, name), accepting];
  });
}

/** The settings that bear on a file, and any other that has been set. The stamp is beside the chart. */
export function settingsOf(context: Context): HTMLElement[] {
  const { inspection, job } = context;
  const format = inspection?.format;
  const bears = (name: string): boolean => {
    if (partOf(name) !== "flags")
      return partOf(name) === "model" && job.result === "model" && (name !== "key" || !!job.last);
    if (name === "sheet") return format === "xlsx" || (!format && /\.xls.$/i.test(job.file.name));
    if (name === "version") return format === "json";
    if (name === "format" || (name === "encoding" && format !== "xlsx")) return true;
    return (
      format === undefined ||
      format === "csv" ||
      (format === "xlsx" && name !== "delimiter" && name !== "encoding")
    );
  };
  const given: Record<string, unknown> = { ...job.flags, ...job.his, ...job.model, stamp: undefined };
  return CONTROLS.filter((name) => bears(name) || given[name] !== undefined).map((name) =>
    control(context, name),
  );
}
