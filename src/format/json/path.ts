import type { WarningCode } from "../../error/codes";
import { type Phrase, spell } from "../../error/phrase";
import { quote } from "../../error/show";
import type { JsonObject } from "../../value/literal/hayson-scalars";
import { isPlainObject } from "../../value/plain-data";

/** The keys and indexes that lead to a value in a JSON document. */
export type Path = readonly (string | number)[];

/** `rows[12].curVal` */
export function pathText(path: Path): string {
  const step = (key: string | number, at: number): string => {
    if (typeof key === "number") return `[${key}]`;
    return /^[a-z_]\w{0,59}$/i.test(key) ? (at > 0 ? "." : "") + key : `[${quote(key)}]`;
  };
  return path.map(step).join("");
}

/** Something wrong at a place in a document whose lines are not known yet. */
export interface Finding<Code extends string = WarningCode> {
  readonly code: Code;
  readonly reason: Phrase;
  count?: number;
  readonly path: Path;
}

/** A finding's message, which starts with its path. */
export function findingText({ reason, path }: Finding<string>): Phrase {
  return path.length > 0 ? [`At ${pathText(path)}: `, reason] : reason;
}

/** Thrown for a finding that ends the reading. */
export class JsonFault extends Error {
  readonly finding: Finding<string>;

  constructor(finding: Finding<string>) {
    super(spell(finding.reason));
    this.finding = finding;
  }
}

/** The deepest JSON that can hold values within the nesting limit: a grid in a column's meta takes four levels. */
export const MAX_JSON_DEPTH = 410;

export type { JsonObject };

/** Whether something is an object as `JSON.parse` makes them, in any realm. */
export function isObject(json: unknown): json is JsonObject {
  return isPlainObject(json);
}
