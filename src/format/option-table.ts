import { invalidOption } from "../error/errors";
import { type Mention, option, phrase } from "../error/phrase";
import { describe, shellWord } from "../error/show";

// An option is one row of a table. The library's checks, the command's flags, the page's settings and the command line
// that the page shows all come from that row.

/** How an option's value is written and checked. */
export interface OptionType {
  /** Reads a flag's argument or a field's text. `earlier` is the value so far, for a flag that may be repeated. */
  readonly parse?: (text: string, earlier: unknown) => unknown;
  /** Refuses a wrong value, and gives a right one in the form that the library works with. */
  readonly check?: (given: unknown, name: string) => unknown;
  /** Its only values. */
  readonly choices?: readonly (string | number)[];
  readonly isNumber?: boolean;
}

export interface OptionRow {
  /** As the command's help shows it: `--tz <zone>`. */
  readonly flag: string;
  readonly help: string;
  readonly type: OptionType;
  /** The help of `--no-…`, for an option that takes a value or `false`. */
  readonly off?: string;
  /** What the command shows after the flag where it asks for a value. */
  readonly example?: string;
  /** The heading in the command's help that starts with it. */
  readonly heading?: string;
  /** It does nothing without one of these options. */
  readonly needs?: readonly string[];
  /** Its control on the page, if it has one. */
  readonly control?: Control;
}

export interface Control {
  readonly label: string;
  readonly placeholder?: string;
  /** The text of the choice that sets nothing. */
  readonly unset?: string;
  /** What it offers, as values or as values with their texts. Default: the type's choices, or else a field to type in. */
  readonly offers?: readonly (string | readonly [string, string])[];
  /** The options that were about another table, once it changes. */
  readonly resets?: readonly string[];
}

export type OptionTable = Readonly<Record<string, OptionRow>>;

/** The error for an option's value. */
export const wrongValue = (name: string, wanted: string, given: unknown): Error =>
  invalidOption(phrase`${option(name)} must be ${wanted}, not ${describe(given)}`);

const checkOf =
  (wanted: string, fits: (given: unknown) => boolean): OptionType["check"] =>
  (given, name) => {
    if (fits(given)) return given;
    throw wrongValue(name, wanted, given);
  };

export const TEXT: OptionType = {};

export const WORDS: OptionType = { parse: (text, earlier) => [earlier ?? [], text].flat() };

/** A number that passes a test. `others` are values that may stand in its place. */
export const numberType = (
  wanted: string,
  fits: (given: number) => boolean,
  others: unknown[] = [],
): OptionType => ({
  parse: (text) => (text.trim() !== "" && Number.isFinite(Number(text)) ? Number(text) : text),
  check: checkOf(wanted, (given) => (typeof given === "number" ? fits(given) : others.includes(given))),
  isNumber: true,
});

export const oneOf = (...choices: (string | number | boolean)[]): OptionType => ({
  parse: (text) => choices.find((each) => String(each) === text) ?? text,
  check: checkOf(choices.map(describe).join(" or "), (given) => choices.some((each) => each === given)),
  choices: choices.filter((each) => typeof each !== "boolean"),
});

/** The options of a table that are given, each as its check gives it. */
export function checkedOptions(table: OptionTable, options: object): Record<string, unknown> {
  const checked: Record<string, unknown> = {};
  for (const [name, { type }] of Object.entries(table)) {
    const given = (options as Record<string, unknown>)[name];
    if (given !== undefined) checked[name] = type.check ? type.check(given, name) : given;
  }
  return checked;
}

/** An option's flag without its argument. One that no table has is spelled by its name: `--max-gap`. */
export function flagOf(table: OptionTable, name: string): string {
  return (
    table[name]?.flag.split(" ")[0] ?? `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`
  );
}

/** The flags that set some options, quoted for a shell. */
export function flagsText(table: OptionTable, options: object): string {
  const words = Object.entries(options).flatMap(([name, value]: [string, unknown]) => {
    const flag = flagOf(table, name);
    if (typeof value === "boolean") return value ? flag : flag.replace(/^--(?:no-)?/, "--no-");
    const isRecord = typeof value === "object" && !Array.isArray(value);
    const values = isRecord ? Object.entries(value!).map((pair) => pair.join("=")) : [value ?? []].flat();
    return (values as (string | number)[]).map((each) => `${flag} ${shellWord(String(each))}`);
  });
  return words.join(" ");
}

/** An option as the command's messages name it: `tz (--tz New_York)`. */
export function inCommandWords(table: OptionTable, mention: Mention): string {
  const { option: name, called = name, values, isAsked, unitOf, together } = mention;
  const example = unitOf === undefined ? isAsked && table[name]?.example : `${unitOf}=number:UNIT`;
  const choices = values.map((value) =>
    flagsText(table, { [name]: value, ...(together && { [together.option]: together.value }) }),
  );
  return `${called} (${choices.join(" or ") || [flagOf(table, name), example].filter(Boolean).join(" ")})`;
}
