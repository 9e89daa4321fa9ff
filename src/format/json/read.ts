import { HaystackError, invalidOption, ParseError } from "../../error/errors";
import { isRowTooLong, ROW_TOO_LONG } from "../../error/limits";
import { askFor, phrase } from "../../error/phrase";
import { describe } from "../../error/show";
import { type ReadOptions, type Warn, warnerOf } from "../../error/warning";
import type { Grid } from "../../grid/grid";
import { placeOf } from "../../text/lines";
import type { Val } from "../../value/kinds";
import { PIECE_SIZE, type Reader } from "../codec";
import { wholeTextParser } from "../io/buffering-parser";
import type { TextInput } from "../io/decoder";
import { optionsOf, readWhole } from "../io/in-memory";
import {
  type Census,
  type JsonVersion,
  mayHaveLongRow,
  mayRepeatKeys,
  startsAsHayson,
  takeCensus,
  versionOf,
} from "./census";
import { isGridDocument, JsonDecoder } from "./decode";
import { decoding, placesOf } from "./locate";
import { type Finding, isObject, JsonFault, MAX_JSON_DEPTH } from "./path";
import { scanRows } from "./scan-rows";
import { nestsDeeper } from "./tokens";
import { walkJson } from "./walk";

/** How JSON is read. */
export interface JsonReadOptions extends ReadOptions {
  /** 4 for Hayson, 3 for the older encoding with prefixes such as `"m:"`. */
  readonly version?: JsonVersion;
}

/** The `version` option, checked. */
export function checkedVersion(version: unknown): JsonVersion | undefined {
  if (version === undefined || version === 3 || version === 4) return version;
  throw invalidOption(`version must be 3, or 4 for Hayson, not ${describe(version)}`);
}

/** `JSON.parse` has no limit on depth, and takes 50 bytes for each bracket. A short text cannot make much of that. */
const isTooDeep = (text: string): boolean =>
  text.length > PIECE_SIZE && nestsDeeper(text, MAX_JSON_DEPTH + 1);

function parse(text: string): unknown {
  if (isTooDeep(text)) walkJson(text, () => undefined);
  try {
    return JSON.parse(text);
  } catch (error) {
    walkJson(text, () => undefined);
    throw error;
  }
}

/** Walks the text for what `JSON.parse` lets pass, unless the census rules that out. */
function checkText(text: string, census: Census): void {
  if (!mayRepeatKeys(text, census) && !mayHaveLongRow(text, census)) return;
  walkJson(text, (path, start, end) => {
    const isRow = typeof path.at(-1) === "number" && path.length <= 2;
    if (isRow && isRowTooLong(text, start, end))
      throw new ParseError("limit", ROW_TOO_LONG, placeOf(text, start));
  });
}

/** Reads Hayson with `scanRows`. Gives `undefined` if there is anything to report, which `readDocument` then places. */
export function readCleanHayson(text: string): Grid | undefined {
  try {
    const scanned = scanRows(text);
    if (!scanned || isTooDeep(scanned.rest)) return undefined;
    const json: unknown = JSON.parse(scanned.rest);
    if (isObject(json) && !isGridDocument(json)) return undefined;
    checkText(scanned.rest, takeCensus(json));
    const warnings: Finding[] = [];
    let next = 0;
    const grid = new JsonDecoder(4, warnings).document(json, (others) =>
      scanned.parts.map((part) => part ?? [others[next++]!]),
    );
    return warnings.length === 0 ? grid : undefined;
  } catch (error) {
    if (error instanceof SyntaxError || error instanceof HaystackError || error instanceof JsonFault)
      return undefined;
    throw error;
  }
}

/** Reads any document with `JSON.parse`. */
export function readDocument(text: string, given: JsonVersion | undefined, warn: Warn): Grid {
  const json = parse(text);
  const read = (warnings: Finding[]): Grid => {
    const census = takeCensus(json);
    checkText(text, census);
    const { version, isDoubtful } = given ? { version: given, isDoubtful: false } : versionOf(json, census);
    if (isDoubtful) {
      const reason = phrase`This JSON does not show whether strings such as "m:" are text, and was read as ${version === 3 ? "version 3" : "Hayson"}. Name the encoding with ${askFor("version")}`;
      warnings.push({ code: "json-version", reason, path: [] });
    }
    return new JsonDecoder(version, warnings).document(json);
  };
  return decoding(read, (findings) => placesOf(text, findings), warn);
}

export const jsonReader: Reader<JsonReadOptions> = {
  parser(options) {
    const version = checkedVersion(options.version);
    return wholeTextParser((text, warn) => {
      const isHayson = version === undefined ? startsAsHayson(text) : version === 4;
      return (isHayson ? readCleanHayson(text) : undefined) ?? readDocument(text, version, warn);
    });
  },
};

/**
 * Reads a JSON grid, or a bare list of records. Hayson and version 3 are told apart unless `version` is given.
 * A `ParseError` has the line and the path of a fault.
 *
 * @example
 * readJson('[{"dis":"AHU-1","equip":{"_kind":"marker"}}]');
 */
export function readJson(input: TextInput, options?: JsonReadOptions): Grid {
  return readWhole(jsonReader, input, options);
}

/**
 * Reads one value of any kind from parsed JSON. It is Hayson unless `version` is 3.
 *
 * @example
 * fromJson({ _kind: "number", val: 72, unit: "°F" });
 */
export function fromJson(json: unknown, options?: Omit<JsonReadOptions, "encoding">): Val | null {
  const given = optionsOf(options);
  const version = checkedVersion(given.version) ?? 4;
  const read = (warnings: Finding[]): Val | null => new JsonDecoder(version, warnings).value(json);
  return decoding(read, (findings) => findings.map(() => ({ line: 1 })), warnerOf(given));
}
