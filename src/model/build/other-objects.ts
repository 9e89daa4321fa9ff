import { option, phrase } from "../../error/phrase";
import { counted } from "../../error/show";
import type { Notice } from "../../error/warning";
import { groupBy } from "../group-by";
import type { Entry } from "./entries";

/** `12 trend logs`, `2 notification classes`, `1 object of type BT` */
function countedType(type: string, count: number): string {
  if (count === 1) return `1 ${type}`;
  if (type.startsWith("object ")) return `${count} ${type.replace("object", "objects")}`;
  return `${count} ${type}${type.endsWith("s") ? "es" : "s"}`;
}

/** The one hint for the rows that are left out since they are no points. */
export function otherObjectsHint(others: readonly Entry[]): Notice {
  const types = [...groupBy(others, ({ otherType }) => otherType!)]
    .sort(([a, ofA], [b, ofB]) => ofB.length - ofA.length || (a < b ? -1 : 1))
    .map(([type, all]) => countedType(type, all.length));
  const are = others.length === 1 ? "is no point and was" : "are no points and were";
  return {
    code: "other-objects",
    isHint: true,
    count: others.length,
    line: others[0]!.number,
    message: phrase`${counted(others.length, "row")} ${are} left out: ${types.join(", ")}. Keep them with ${option("allObjects", true)}`,
  };
}
