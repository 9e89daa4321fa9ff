import { isList } from "../value/kinds";
import { toVal, type ValInput } from "./make-dict";

/** What {@link toPlain} gives. */
export type Plain = null | boolean | number | string | Date | Plain[] | { [name: string]: Plain };

/**
 * A value as plain JavaScript data, for code that knows nothing of Haystack. Units, zones and a Ref's `dis` are
 * left out; `toJson` keeps them. A Marker is `true`, NA and Remove are null, a Ref is its id, a timestamp is a
 * `Date`, a Coord is `{ lat, lng }`, a grid is its rows, and the rest is text.
 *
 * @example
 * toPlain(parseZinc("{id:@a site area:5m²}")); // { id: "a", site: true, area: 5 }
 */
export function toPlain(value: ValInput): Plain {
  const val = toVal(value);
  if (val === null || typeof val !== "object") return val;
  if (isList(val)) return val.map(toPlain);
  switch (val.kind) {
    case "marker":
      return true;
    case "na":
    case "remove":
      return null;
    case "ref":
      return val.id;
    case "date":
    case "time":
      return val.toString();
    case "dateTime":
      return new Date(val.epochMillis);
    case "coord":
      return { lat: val.lat, lng: val.lng };
    case "dict":
      return Object.fromEntries([...val].map(([name, each]) => [name, toPlain(each)]));
    case "grid":
      return val.rows.map(toPlain);
    default:
      return val.value;
  }
}
