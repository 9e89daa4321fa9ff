import { describe } from "./show";

// A message names options in the library's words, the command's flags or the page's controls. So it is kept as a
// phrase, in which each option is data, until it is spelled for its reader.

/** What an option may be set to. */
export type RemedyValue = string | number | boolean | readonly string[] | Readonly<Record<string, string>>;

/** An option that settles a warning or an error. Where one option has several, they are alternatives. */
export interface Remedy {
  /** The option's name in the library, such as `tz` or `dateOrder`. */
  readonly option: string;
  /** What to set it to, if the input shows that. For `na` and `columns`, it adds to what was given. */
  readonly value?: RemedyValue;
  /** For `columns` without a value, the column whose kind or unit is to be named. */
  readonly col?: string;
}

/** An option as a message names it. */
export interface Mention {
  readonly option: string;
  /** The values to choose from. */
  readonly values: readonly RemedyValue[];
  /** Whether the user is asked for a value, so that the command shows an example of one. */
  readonly isAsked?: boolean;
  /** The column whose unit is asked for. */
  readonly unitOf?: string;
  /** What must be set together with it. */
  readonly together?: Required<Omit<Remedy, "col">> | undefined;
  /** What the message calls it, if not by its name. */
  readonly called?: string;
}

export type Phrase = string | Mention | readonly Phrase[];

/** A template for a phrase: phrase`Name the zone with ${askFor("tz")}`. */
export function phrase(texts: TemplateStringsArray, ...parts: readonly (Phrase | number)[]): Phrase {
  const phrases = parts.map((part) => (typeof part === "number" ? String(part) : part));
  return texts.flatMap((text, at) => [text, phrases[at] ?? ""]);
}

/** Names an option, and the values that would settle the matter. */
export const option = (name: string, ...values: RemedyValue[]): Mention => ({ option: name, values });

/** Names an option whose value only the user knows. */
export const askFor = (name: string): Mention => ({ ...option(name), isAsked: true });

/** Names the `columns` option, and the kinds that a column may have. */
export const columnAs = (col: string, ...kinds: string[]): Mention =>
  option("columns", ...kinds.map((kind) => ({ [col]: kind })));

/** Names the `columns` option, for the unit of a column. */
export const unitFor = (col: string): Mention => ({ ...option("columns"), unitOf: col });

function partsOf(said: Phrase): (string | Mention)[] {
  return typeof said === "string" || "option" in said ? [said] : said.flatMap(partsOf);
}

function valueText(value: RemedyValue): string {
  if (typeof value !== "object") return describe(value);
  if (Array.isArray(value)) return `[${value.map(describe).join(", ")}]`;
  return `{ ${Object.entries(value)
    .map(([name, kind]) => `${name}: ${describe(kind)}`)
    .join(", ")} }`;
}

/** `columns ({ room: "number" } or { room: "str" })` */
export function inLibraryWords({ option: name, called = name, values, together }: Mention): string {
  const own = values.length > 0 ? `${called} (${values.map(valueText).join(" or ")})` : called;
  return together ? `${own} and ${together.option} (${valueText(together.value)})` : own;
}

/** The text of a phrase. */
export function spell(said: Phrase, spellMention: (mention: Mention) => string = inLibraryWords): string {
  return partsOf(said)
    .map((part) => (typeof part === "string" ? part : spellMention(part)))
    .join("");
}

/** The options that a phrase names. */
export function remediesIn(said: Phrase): Remedy[] {
  return partsOf(said).flatMap((part): Remedy[] => {
    if (typeof part === "string") return [];
    const { option: name, values, unitOf, together } = part;
    const open = { option: name, ...(unitOf !== undefined && { col: unitOf }) };
    const own = values.length > 0 ? values.map((value) => ({ option: name, value })) : [open];
    return together ? [...own, together] : own;
  });
}
