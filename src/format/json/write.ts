import { toJsonKey } from "../../dict/json-key";
import { toVal, type ValInput } from "../../dict/make-dict";
import type { PackedColumn } from "../../grid/columns/column";
import { type Grid, gridOf } from "../../grid/grid";
import type { GridHead } from "../../grid/head";
import { BoundedCache } from "../../cache/bounded-cache";
import { CLOSE_BRACE } from "../../text/chars";
import { isList, type Val } from "../../value/kinds";
import { hayson } from "../../value/literal/literal";
import { type Num, numberText } from "../../value/num";
import type { Ref } from "../../value/ref";
import { MARKER } from "../../value/singletons";
import type { Json } from "../../value/value";
import type { ZonedDateTime } from "../../value/time/zoned-date-time";
import type { ByteWriter } from "../io/byte-writer";
import type { RowWriter } from "../codec";
import { quotingOf } from "../io/escapes";
import { type Fragment, fragment } from "../io/fragment";
import { writeIso, writeNumber } from "../io/scalar-bytes";
import { optionsOf, writeWhole } from "../io/in-memory";
import { ColumnWriter, type Spelling, spellingOf } from "../io/write-block";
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

const STR = quotingOf(JSON.stringify);
const FIRST_ROW = fragment("\n{");
const NEXT_ROW = fragment(",\n{");
const TRUE = fragment("true");
const FALSE = fragment("false");
const WHOLE_MARKER = fragment('{"_kind":"marker"}');
const OPEN_NUMBER = fragment('{"_kind":"number","val":');
const OPEN_REF = fragment('{"_kind":"ref","val":"');
const OPEN_DATE_TIME = fragment('{"_kind":"dateTime","val":"');
const UNIT_KEY = fragment(',"unit":"');
const DIS_KEY = fragment('","dis":');
const TZ_KEY = fragment('","tz":"');
const CLOSE = fragment('"}');

/** The fast path for the kinds that fill most cells, which saves making an object for each. */
function writeHayson(val: Val, out: ByteWriter): void {
  if (typeof val === "string") return out.string(val, STR);
  if (typeof val === "boolean") return out.fragment(val ? TRUE : FALSE);
  if (val === MARKER) return out.fragment(WHOLE_MARKER);
  if (isList(val)) return out.text(stringify(hayson(val)));
  switch (val.kind) {
    case "number":
      return writeNum(val, out);
    case "ref":
      return writeRef(val, out);
    case "dateTime":
      return writeTimestamp(val, out);
    default:
      return out.text(stringify(val.toJSON()));
  }
}

// A unit, an id and a zone's name hold nothing that JSON escapes.

function writeNum(val: Num, out: ByteWriter): void {
  if (!Number.isFinite(val.value)) return out.text(stringify(val.toJSON()));
  if (val.unit === undefined) return writeNumber(val.value, out);
  out.fragment(OPEN_NUMBER);
  writeNumber(val.value, out);
  out.fragment(UNIT_KEY);
  out.text(val.unit);
  out.fragment(CLOSE);
}

function writeRef({ id, dis }: Ref, out: ByteWriter): void {
  out.fragment(OPEN_REF);
  out.text(id);
  if (dis === undefined) return out.fragment(CLOSE);
  out.fragment(DIS_KEY);
  out.string(dis, STR);
  out.byte(CLOSE_BRACE);
}

function writeTimestamp(val: ZonedDateTime, out: ByteWriter): void {
  out.fragment(OPEN_DATE_TIME);
  writeIso(val, out);
  out.fragment(TZ_KEY);
  out.text(val.tz);
  out.fragment(CLOSE);
}

function haysonSpelling({ kind, unit, zone }: PackedColumn): Spelling {
  if (kind === "bool") return spellingOf("false", "true");
  if (kind === "dateTime") return spellingOf('{"_kind":"dateTime","val":"', `","tz":"${zone.name}"}`);
  return unit === undefined
    ? spellingOf("", "")
    : spellingOf('{"_kind":"number","val":', `,"unit":"${unit}"}`);
}

/** Writes a grid's head, and returns what writes its rows, one to a line. */
export function jsonWriter(head: GridHead, out: ByteWriter, options: JsonWriteOptions): RowWriter {
  const isHayson = checkedVersion(options.version) !== 3;
  const empty = isHayson ? gridOf(head, []).toJSON() : { ...version3Head(head), rows: [] };
  out.text(stringify(empty).slice(0, -"]}".length));

  const keyLists = new BoundedCache<readonly string[], Fragment[]>(200_000);
  const keysOf = (names: readonly string[]): Fragment[] =>
    names.map((name, at) =>
      fragment(`${at > 0 ? "," : ""}"${isHayson ? toJsonKey(name, "_kind") : version3Key(name, names)}":`),
    );
  let opening = FIRST_ROW;
  return {
    row({ names, vals }) {
      const keys = keyLists.get(names) ?? keyLists.keep(names, keysOf(names), names.length + 4);
      out.fragment(opening);
      opening = NEXT_ROW;
      for (let at = 0; at < keys.length; at++) {
        out.fragment(keys[at]!);
        if (isHayson) writeHayson(vals[at]!, out);
        else out.text(JSON.stringify(version3(vals[at]!)));
      }
      out.byte(CLOSE_BRACE);
    },
    block(block) {
      if (!isHayson) return undefined;
      const writers = block.columns.map(
        (column) => new ColumnWriter(column, haysonSpelling(column), writeHayson),
      );
      const keys = block.names.map((name) =>
        spellingOf(`"${toJsonKey(name, "_kind")}":`, `,"${toJsonKey(name, "_kind")}":`),
      );
      return (index) => {
        out.fragment(opening);
        opening = NEXT_ROW;
        for (let at = 0, isFirst = true; at < writers.length; at++) {
          if (!writers[at]!.has(index)) continue;
          out.fragment(keys[at]![isFirst ? 0 : 1]);
          writers[at]!.write(index, out);
          isFirst = false;
        }
        out.byte(CLOSE_BRACE);
      };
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
