import type { Dict } from "../../dict/dict";
import { toJsonKey } from "../../dict/json-key";
import type { GridHead } from "../../grid/head";
import { degreesText } from "../../value/coord";
import { isList, type Val } from "../../value/kinds";
import { numberText } from "../../value/num";
import type { Json } from "../../value/value";
import { isoText } from "../../value/time/zoned-date-time";

/** Any value in JSON version 3. */
export function version3(val: Val | null): Json {
  if (typeof val === "string") return val.includes(":") ? "s:" + val : val;
  if (val === null || typeof val === "boolean") return val;
  if (isList(val)) return val.map(version3);
  switch (val.kind) {
    case "marker":
      return "m:";
    case "na":
      return "z:";
    case "remove":
      return "-:";
    case "number":
      return `n:${numberText(val.value)}${val.unit === undefined ? "" : " " + val.unit}`;
    case "ref":
      return `r:${val.id}${val.dis === undefined ? "" : " " + val.dis}`;
    case "symbol":
      return "y:" + val.value;
    case "uri":
      return "u:" + val.value;
    case "date":
      return "d:" + val.toString();
    case "time":
      return "h:" + val.toString();
    case "dateTime":
      return `t:${isoText(val)} ${val.tz}`;
    case "coord":
      return `c:${degreesText(val.lat)},${degreesText(val.lng)}`;
    case "xstr":
      return `x:${val.type}:${val.value}`;
    case "dict":
      return tagsOf(val, []);
    case "grid":
      return { ...version3Head(val), rows: val.rows.map(version3) };
  }
}

/** The `meta` and `cols` of a grid in version 3. */
export function version3Head({ meta, cols }: GridHead): Record<string, Json> {
  return {
    meta: { ver: "3.0", ...tagsOf(meta, []) },
    cols: cols.map((col) => ({ name: col.name, ...tagsOf(col.meta, ["name", "meta"]) })),
  };
}

/** The key of a tag in version 3, where a dict with `meta`, `cols` and `rows` would pass for a grid. */
export function version3Key(
  name: string,
  names: readonly string[],
  reserved: readonly string[] = [],
): string {
  const isHarmless = name === "cols" && !(names.includes("rows") && names.includes("meta"));
  return isHarmless ? name : ["_kind", "cols", ...reserved].reduce(toJsonKey, name);
}

function tagsOf(dict: Dict, reserved: readonly string[]): Record<string, Json> {
  return Object.fromEntries(
    [...dict].map(([name, val]) => [version3Key(name, dict.names, reserved), version3(val)]),
  );
}
