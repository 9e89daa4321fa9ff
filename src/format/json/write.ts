import { toJsonKey } from "../../dict/json-key";
import { toVal, type ValInput } from "../../dict/make-dict";
import { type Grid, gridOf } from "../../grid/grid";
import type { GridHead } from "../../grid/head";
import { BoundedCache } from "../../text/bounded-cache";
import { CLOSE_BRACE, OPEN_BRACE } from "../../text/chars";
import { isList, type Val } from "../../value/kinds";
import { hayson } from "../../value/literal";
import { numberText } from "../../value/num";
import type { Json } from "../../value/value";
import { isoText } from "../../value/zoned-date-time";
import type { ByteWriter } from "../byte-writer";
import type { RowWriter } from "../codec";
import { optionsOf, writeWhole } from "../whole";
import type { JsonVersion } from "./census";
import { checkedVersion } from "./read";
import { version3, version3Head, version3Key } from "./version3";

/** How JSON is written. */
export interface JsonWriteOptions {
  /** 4 for Hayson, which is the default, or 3 for the older encoding. */
  readonly version?: JsonVersion;
}

/** `JSON.stringify`, which would write -0 as 0. */
function stringify(json: Json): string {
  if (typeof json === "number") return numberText(json);
  if (json === null || typeof json !== "object") return JSON.stringify(json);
  if (Array.isArray(json)) return `[${json.map(stringify).join()}]`;
  return `{${Object.entries(json)
    .map(([key, each]) => `"${key}":${stringify(each)}`)
    .join()}}`;
}

/** The fast path for the kinds that fill most cells, which saves making an object for each. */
function writeHayson(val: Val, out: ByteWriter): void {
  if (typeof val !== "object" || isList(val)) return out.text(stringify(hayson(val)));
  if (val.kind === "marker") return out.text('{"_kind":"marker"}');
  // A unit, an id and a zone's name hold nothing that JSON escapes.
  if (val.kind === "number" && val.unit !== undefined && Number.isFinite(val.value)) {
    out.text('{"_kind":"number","val":');
    out.text(numberText(val.value));
    out.text(',"unit":"');
    out.text(val.unit);
    out.text('"}');
  } else if (val.kind === "ref") {
    out.text('{"_kind":"ref","val":"');
    out.text(val.id);
    out.text(val.dis === undefined ? '"' : '","dis":');
    if (val.dis !== undefined) out.text(JSON.stringify(val.dis));
    out.byte(CLOSE_BRACE);
  } else if (val.kind === "dateTime") {
    out.text('{"_kind":"dateTime","val":"');
    out.text(isoText(val));
    out.text('","tz":"');
    out.text(val.tz);
    out.text('"}');
  } else {
    out.text(stringify(val.toJSON()));
  }
}

/** Writes a grid's head, and returns what writes its rows, one to a line. */
export function jsonWriter(head: GridHead, out: ByteWriter, options: JsonWriteOptions): RowWriter {
  const isHayson = checkedVersion(options.version) !== 3;
  const empty = isHayson ? gridOf(head, []).toJSON() : { ...version3Head(head), rows: [] };
  out.text(stringify(empty).slice(0, -"]}".length));

  const keyLists = new BoundedCache<readonly string[], string[]>(200_000);
  const keysOf = (names: readonly string[]): string[] =>
    names.map(
      (name, at) =>
        `${at > 0 ? "," : ""}"${isHayson ? toJsonKey(name, "_kind") : version3Key(name, names)}":`,
    );
  let separator = "\n";
  return {
    row({ names, vals }) {
      const keys = keyLists.get(names) ?? keyLists.keep(names, keysOf(names), names.length + 4);
      out.text(separator);
      separator = ",\n";
      out.byte(OPEN_BRACE);
      for (let at = 0; at < keys.length; at++) {
        out.text(keys[at]!);
        if (isHayson) writeHayson(vals[at]!, out);
        else out.text(JSON.stringify(version3(vals[at]!)));
      }
      out.byte(CLOSE_BRACE);
    },
    end: () => out.text("\n]}\n"),
  };
}

/**
 * Writes a grid as Hayson, or as JSON version 3, with one row to a line.
 *
 * @example
 * writeJson(grid, { version: 3 });
 */
export function writeJson(grid: Grid, options?: JsonWriteOptions): string {
  return writeWhole(jsonWriter, grid, options);
}

/**
 * One value of any kind as plain JSON data, ready for `JSON.stringify`. It is Hayson unless `version` is 3.
 *
 * @example
 * toJson(ref("ahu1")); // { _kind: "ref", val: "ahu1" }
 */
export function toJson(val: ValInput, options?: JsonWriteOptions): Json {
  return (checkedVersion(optionsOf(options).version) === 3 ? version3 : hayson)(toVal(val));
}
