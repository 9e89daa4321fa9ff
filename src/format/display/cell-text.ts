import { displayText } from "../../dict/display-name";
import { isKind, type Val } from "../../value/kinds";
import { TICK } from "../../sheet/cells/words";

/** A cell for people to read. A record's own id is shown as such, and any other Ref by its display name. */
export function cellText(val: Val | undefined, col: string): string {
  if (val === undefined) return "";
  if (isKind(val, "marker")) return TICK;
  if (isKind(val, "ref") && (col === "id" || !val.dis)) return `@${val.id}`;
  return isKind(val, "grid") ? val.toString().split("\n", 1)[0]! : displayText(val);
}
