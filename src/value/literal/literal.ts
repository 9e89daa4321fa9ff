import { isList, type Val } from "../kinds";
import { quoteStr } from "./quoting";
import type { Json } from "../value";

/** Any value as people read it. For all but a grid this is its Zinc literal. */
export function literal(val: Val | null): string {
  if (val === null) return "N";
  if (typeof val === "string") return quoteStr(val);
  if (typeof val === "boolean") return val ? "T" : "F";
  return isList(val) ? `[${val.map(literal).join(",")}]` : val.toString();
}

/** Any value as Hayson. */
export function hayson(val: Val | null): Json {
  if (val === null || typeof val !== "object") return val;
  return isList(val) ? val.map(hayson) : val.toJSON();
}
