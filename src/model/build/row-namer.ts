import type { Dict } from "../../dict/dict";
import { displayText } from "../../dict/display-name";
import { invalidOption } from "../../error/errors";
import { option, phrase } from "../../error/phrase";
import { describe, quote } from "../../error/show";
import type { Grid } from "../../grid/grid";
import { findColumn, requiredColumn } from "../../header/find-column";
import { fillTemplate, matchTemplate, parsePattern, parseTemplate, type Template } from "../../text/template";

/** Patterns by column. Of several for one column, the first that fits counts. A string is `column=pattern`. */
export type MatchOption = string | readonly string[] | Readonly<Record<string, string | readonly string[]>>;

/** Gives the text for a name in a template. */
export type Scope = (name: string) => string | undefined;

/** A cell that fits none of its column's patterns. */
export interface Misfit {
  readonly col: string;
  readonly text: string;
}

/** The text of a row's own tags. */
export function scopeOfRow(row: Dict): Scope {
  return (name) => {
    const val = row.get(name);
    return val === undefined ? undefined : displayText(val);
  };
}

/** Takes the rows of a point list apart, and fills templates from them. */
export class RowNamer {
  readonly #patterns = new Map<string, Template[]>();
  readonly #known: Set<string>;
  readonly #grid: Grid;

  constructor(grid: Grid, match: MatchOption = []) {
    this.#grid = grid;
    const pairs =
      typeof match === "string" || Array.isArray(match)
        ? [match as string | string[]].flat().map(splitMatch)
        : Object.entries(match);
    for (const [key, patterns] of pairs) {
      const col = requiredColumn(grid.cols, "match", key);
      this.#patterns.set(col.name, [
        ...(this.#patterns.get(col.name) ?? []),
        ...[patterns].flat().map(parsePattern),
      ]);
    }
    this.#known = new Set([
      ...grid.colNames,
      ...[...this.#patterns.values()].flat().flatMap(({ names }) => names.filter(Boolean)),
    ]);
  }

  /** The columns that some templates are filled from, directly or by a pattern. */
  columnsIn(templates: readonly (string | undefined)[]): string[] {
    const names = templates.flatMap((text) => text?.match(/(?<=\{)[^{}]+(?=\})/g) ?? []);
    const patterned = [...this.#patterns].filter(([, patterns]) =>
      patterns.some((pattern) => pattern.names.some((name) => names.includes(name))),
    );
    return [
      ...names.flatMap((name) => findColumn(this.#grid.cols, name)?.name ?? []),
      ...patterned.map(([col]) => col),
    ];
  }

  /** What fills an option's template. It gives `undefined` where a value is missing, or nothing is left. */
  filler(
    option: string,
    text: unknown,
    isTag: (name: string) => boolean = () => false,
  ): (scope: Scope) => string | undefined {
    if (typeof text !== "string")
      throw invalidOption(`${option} must be a template such as "{name}", not ${describe(text)}`);
    // A column may go by its header too.
    const named = text.replace(/\{\{|\{([^{}]*)\}/g, (whole, name?: string) => {
      if (name === undefined || this.#known.has(name) || isTag(name)) return whole;
      const col = findColumn(this.#grid.cols, name);
      if (col || this.#grid.size === 0) return `{${col?.name ?? ""}}`;
      throw invalidOption(
        `${option} uses {${name}}, but the columns and captures are ${[...this.#known].join(", ")}`,
      );
    });
    const template = parseTemplate(named);
    return (scope) => fillTemplate(template, scope)?.trim() || undefined;
  }

  /** A row's tags, and what the patterns capture of them if they fit. */
  anyScopeOf(row: Dict): Scope {
    const scope = this.scopeOf(row);
    return typeof scope === "function" ? scope : scopeOfRow(row);
  }

  /** A row's tags and what the patterns capture of them, or else the cell that fits no pattern. */
  scopeOf(row: Dict): Scope | Misfit {
    const textOf = scopeOfRow(row);
    if (this.#patterns.size === 0) return textOf;
    const captured = new Map<string, string>();
    for (const [name, patterns] of this.#patterns) {
      const text = textOf(name) ?? "";
      const found = patterns.reduce<Map<string, string> | undefined>(
        (first, pattern) => first ?? matchTemplate(text, pattern),
        undefined,
      );
      if (!found) return { col: name, text };
      for (const [key, part] of found) captured.set(key, part);
    }
    return (name) => captured.get(name) ?? textOf(name);
  }
}

function splitMatch(text: string): [string, string] {
  const equals = text.indexOf("=");
  if (equals < 1)
    throw invalidOption(phrase`${option("match")} is written COLUMN=PATTERN, not ${quote(text)}`);
  return [text.slice(0, equals), text.slice(equals + 1)];
}
