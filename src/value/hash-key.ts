import { isList, type Val } from "./kinds";
import { literal } from "./literal/literal";

/** A text that is the same for two values exactly when `equals` holds, so that a Map can be keyed by value. */
export function hashKey(val: Val | null | undefined): string {
  if (val === null || val === undefined || typeof val !== "object") return literal(val ?? null);
  if (isList(val)) return `[${val.map(hashKey).join()}]`;
  switch (val.kind) {
    case "ref":
      return "@" + val.id;
    case "number":
      return val.value === 0 ? "0 " + (val.unit ?? "") : val.toString();
    case "dateTime":
      return `${val.epochMillis} ${val.extraNanos} ${val.tz} ${val.offsetMinutes}`;
    case "dict":
      return `{${val.names
        .toSorted()
        .map((name) => `${name}:${hashKey(val.get(name))}`)
        .join()}}`;
    case "grid":
      return `<<${hashKey(val.meta)}${val.cols.map((col) => col.name + hashKey(col.meta)).join()}${hashKey(val.rows)}>>`;
    default:
      return val.toString();
  }
}
