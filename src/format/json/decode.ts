import { type Dict, EMPTY_DICT } from "../../dict/dict";
import { fromJsonKey } from "../../dict/json-key";
import { dictMerge } from "../../dict/merge";
import { HaystackError, invalidValue, reasonOf } from "../../error/errors";
import { MAX_DEPTH, overLimit, TOO_DEEP } from "../../error/limits";
import { describe, quote } from "../../error/show";
import { type Col, makeCol } from "../../grid/col";
import type { Part } from "../../grid/columns/parts";
import { type Grid, gridOfTable } from "../../grid/grid";
import { makeHead } from "../../grid/head";
import { gridOfDicts } from "../../grid/make-grid";
import { RowBuilder } from "../../grid/row-builder";
import { tableAroundParts } from "../../grid/table";
import { UNDERSCORE } from "../../text/chars";
import { isTagName, notATagName } from "../../text/tag-name";
import type { Val } from "../../value/kinds";
import { floatOf, HAYSON_SCALARS } from "../../value/literal/hayson-scalars";
import { num } from "../../value/num";
import type { JsonVersion } from "./census";
import { type Finding, isObject, JsonFault, type JsonObject } from "./path";
import { readPrefixed } from "./prefixes";

/** A draft of Hayson had the version beside the meta. */
const GRID_KEYS = ["meta", "cols", "rows", "ver"];
const MOST_WARNINGS = 1000;

const kindNamed = (json: JsonObject): string | undefined =>
  typeof json._kind === "string" ? json._kind.toLowerCase() : undefined;

/** Whether a whole document is a grid. A record may have a tag named `rows` or `cols` too. */
export function isGridDocument(json: JsonObject): boolean {
  if (json._kind !== undefined) return kindNamed(json) === "grid";
  return (
    Array.isArray(json.cols) ||
    (Array.isArray(json.rows) && (isObject(json.meta) || Object.keys(json).length === 1))
  );
}

type AddRows = (rows: Dict[]) => Part[];
const addNone: AddRows = (rows) => [rows];

/** Turns parsed JSON into values. Throws a `JsonFault`, and adds what it skipped to `warnings`. */
export class JsonDecoder {
  readonly #warnings: Finding[];
  readonly #version: JsonVersion;
  readonly #path: (string | number)[] = [];
  readonly #warned = new Map<string, { count: number }>();
  /** The legal names so far. Their places are the columns of the builders, of which each depth has one. */
  readonly #names: string[] = [];
  readonly #places = new Map<string, number>();
  readonly #builders: RowBuilder[] = [];
  #depth = 0;

  constructor(version: JsonVersion, warnings: Finding[]) {
    this.#warnings = warnings;
    this.#version = version;
  }

  /** Reads any one value. */
  value(json: unknown): Val | null {
    return this.#located(() => this.#value(json));
  }

  /** Reads a grid, a list of records, or one record. `withAll` adds the rows that were read some other way. */
  document(json: unknown, withAll = addNone): Grid {
    return this.#located(() => {
      if (Array.isArray(json))
        return gridOfTable(tableAroundParts(EMPTY_DICT, [], withAll(this.#rows(json))));
      if (!isObject(json))
        throw invalidValue(`Expected a JSON grid or a list of records, not ${describe(json)}`);
      return isGridDocument(json) ? this.#grid(json, withAll) : gridOfDicts(EMPTY_DICT, [this.#record(json)]);
    });
  }

  /** The path is left as it was when an error was thrown, so only the top needs to catch. */
  #located<T>(read: () => T): T {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof HaystackError)) throw error;
      const reason = reasonOf(error);
      throw new JsonFault({ code: error.code === "limit" ? "limit" : "syntax", reason, path: this.#path });
    }
  }

  #at<T>(key: string | number, read: () => T): T {
    this.#path.push(key);
    const result = read();
    this.#path.pop();
    return result;
  }

  #value(json: unknown): Val | null {
    if (typeof json === "string") return this.#version === 3 ? readPrefixed(json) : json;
    if (typeof json === "number") return num(floatOf(json));
    if (typeof json === "boolean") return json;
    if (json === null || json === undefined) return null;
    if (isObject(json) && typeof json._kind === "string") {
      const scalar = HAYSON_SCALARS.get(json._kind) ?? HAYSON_SCALARS.get(json._kind.toLowerCase());
      if (scalar) {
        this.#skipOthers(json, scalar.keys);
        return scalar.read(json);
      }
    }
    if (++this.#depth > MAX_DEPTH) throw overLimit(TOO_DEEP);
    const val = this.#collection(json);
    this.#depth--;
    return val;
  }

  #collection(json: unknown): Val {
    if (Array.isArray(json))
      return Object.freeze(Array.from(json, (item, at) => this.#at(at, () => this.#value(item))));
    if (!isObject(json)) throw invalidValue(`JSON does not hold ${describe(json)}`);
    const kind = kindNamed(json);
    const isGrid =
      kind === "grid" ||
      (this.#version === 3 && Array.isArray(json.cols) && Array.isArray(json.rows) && isObject(json.meta));
    if (isGrid) return this.#grid(json);
    if (json._kind !== undefined && kind !== "dict")
      throw invalidValue(`${describe(json._kind)} is not a Haystack _kind`);
    return this.#record(json);
  }

  #record(json: unknown, reserved: readonly string[] = []): Dict {
    if (json === null || json === undefined) return EMPTY_DICT;
    if (!isObject(json) || (json._kind !== undefined && kindNamed(json) !== "dict")) {
      const found = isObject(json) ? `one of the _kind ${describe(json._kind)}` : describe(json);
      throw invalidValue(`Expected an object of tags, not ${found}`);
    }
    const builder = (this.#builders[this.#depth] ??= new RowBuilder(this.#names));
    for (const key of Object.keys(json)) {
      if (key === "_kind" || (reserved.length > 0 && reserved.includes(key))) continue;
      this.#path.push(key);
      const place = this.#placeOf(key);
      const val = place < 0 ? null : this.#value(json[key]);
      this.#path.pop();
      if (val === null) continue;
      builder.set(
        key.charCodeAt(0) === UNDERSCORE ? this.#placeOf(this.#unescaped(key, json, reserved)) : place,
        val,
      );
    }
    return builder.finish();
  }

  #unescaped(key: string, json: JsonObject, reserved: readonly string[]): string {
    if (!key.startsWith("__")) return key;
    const taken = this.#version === 3 ? [...reserved, ...(reserved.length > 0 ? ["meta"] : []), "cols"] : [];
    const name = ["_kind", ...taken].reduce(fromJsonKey, key);
    // In a document of another writer both may be there, and then they are two tags.
    return name !== "_kind" && !name.startsWith("__") && !reserved.includes(name) && name in json
      ? key
      : name;
  }

  /** A name's place, or -1 and a warning if it is not legal. */
  #placeOf(name: string): number {
    const known = this.#places.get(name);
    if (known !== undefined) return known;
    if (isTagName(name)) {
      this.#places.set(name, this.#names.length);
      return this.#names.push(name) - 1;
    }
    this.#warn("tag-name", name, `${notATagName(name)}. It was skipped, here and wherever else it stands`);
    return -1;
  }

  #rows(json: readonly unknown[]): Dict[] {
    const rows: Dict[] = [];
    for (let index = 0; index < json.length; index++) {
      this.#path.push(index);
      rows.push(this.#record(json[index]));
      this.#path.pop();
    }
    return rows;
  }

  #listAt(json: JsonObject, key: string): readonly unknown[] {
    const list = json[key] ?? [];
    if (Array.isArray(list)) return list;
    throw invalidValue(`A grid's ${key} must be a list, not ${describe(list)}`);
  }

  #grid(json: JsonObject, withAll = addNone): Grid {
    this.#skipOthers(json, GRID_KEYS);
    const meta = this.#at("meta", () => makeHead(this.#record(json.meta), []).meta);
    const cols = this.#at("cols", () => this.#cols(this.#listAt(json, "cols")));
    const rows = this.#at("rows", () => this.#rows(this.#listAt(json, "rows")));
    // A tag that has no column gets one.
    return gridOfTable(tableAroundParts(meta, [...cols.values()], withAll(rows)));
  }

  #cols(json: readonly unknown[]): Map<string, Col> {
    const cols = new Map<string, Col>();
    for (const [index, col] of json.entries()) {
      this.#at(index, () => {
        if (!isObject(col) || typeof col.name !== "string")
          throw invalidValue("A column must be an object with a name");
        if (cols.has(col.name)) throw invalidValue(`The column ${col.name} is repeated`);
        if (this.#placeOf(col.name) >= 0) cols.set(col.name, makeCol(col.name, this.#colMeta(col)));
      });
    }
    return cols;
  }

  /** Hayson has a column's tags under `meta`, and version 3 has them beside its name. */
  #colMeta(col: JsonObject): Dict {
    if (this.#version === 3) return this.#record(col, ["name"]);
    const meta = this.#at("meta", () => this.#record(col.meta));
    const beside = this.#record(col, ["name", "meta"]);
    return beside.size === 0 ? meta : dictMerge(beside, meta);
  }

  #skipOthers(json: JsonObject, keys: readonly string[]): void {
    for (const key in json) {
      if (key === "_kind" || keys.includes(key)) continue;
      this.#path.push(key);
      this.#warn("unknown-key", key, `The key ${quote(key)} has no meaning here and was skipped`);
      this.#path.pop();
    }
  }

  #warn(code: Finding["code"], key: string, reason: string): void {
    const given = this.#warned.get(code + key);
    if (given) given.count++;
    if (given || this.#warnings.length === MOST_WARNINGS) return;
    const finding = { code, reason, path: [...this.#path], count: 1 };
    this.#warned.set(code + key, finding);
    this.#warnings.push(finding);
  }
}
