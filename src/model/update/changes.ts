import type { Dict } from "../../dict/dict";
import type { Grid } from "../../grid/grid";
import { makeListsGrid } from "../../grid/make-grid";
import { ENTITIES } from "../../ontology/specs";
import { capitalize } from "../../text/strings";
import { equals } from "../../value/compare";
import { isKind, type Val } from "../../value/kinds";
import { literal } from "../../value/literal/literal";
import { ref } from "../../value/ref";
import { groupBy } from "../group-by";

/** A record before and after an update. One that is new has no `old`, and one that is dropped no `now`. */
export type Change = readonly [old: Dict | undefined, now: Dict | undefined];

const CHANGES = ["added", "renamed", "changed", "removed", "pruned"] as const;

function sortOf([old, now]: Change): (typeof CHANGES)[number] {
  if (!old) return "added";
  if (!now) return old.has("removed") ? "pruned" : "removed";
  if (now.has("removed") && old.missing("removed")) return "removed";
  return equals(old.get("navName"), now.get("navName")) && old.dis === now.dis ? "changed" : "renamed";
}

/** `unit: "°F" → "°C"`, `gets his`, `loses needsReview` */
function tagText(name: string, was: Val | undefined, is: Val | undefined): string {
  if (was !== undefined && is !== undefined) return `${name}: ${literal(was)} → ${literal(is)}`;
  const val = (was ?? is)!;
  return `${is === undefined ? "loses" : "gets"} ${name}${isKind(val, "marker") ? "" : `: ${literal(val)}`}`;
}

const tagsText = (old: Dict, now: Dict): string =>
  [...now.names, ...old.names.filter((name) => now.missing(name))]
    .filter((name) => old.get(name) !== now.get(name) && !equals(old.get(name), now.get(name)))
    .map((name) => tagText(name, old.get(name), now.get(name)))
    .join("; ");

/** A row for each record that has changed. */
export function gridOfChanges(changes: readonly Change[]): Grid {
  const rows = changes.flatMap((change) => {
    const [[old, now], sort] = [change, sortOf(change)];
    const rec = (now ?? old)!;
    const tags = old && now && sort !== "removed" ? tagsText(old, now) : undefined;
    const equip = rec.get("equipRef");
    const type = ENTITIES.find((marker) => rec.has(marker));
    return tags === ""
      ? []
      : [
          [
            sort,
            type,
            rec.id && ref(rec.id.id),
            rec.dis,
            isKind(equip, "ref") ? equip.dis : null,
            tags,
          ] as const,
        ];
  });
  rows.sort((a, b) => CHANGES.indexOf(a[0]) - CHANGES.indexOf(b[0]));
  return makeListsGrid(null, ["change", "type", "id", "dis", "equip", "tags"], null, rows);
}

/** `Points: 2 added, 1 renamed, 41 changed, 3 removed`, and the same for other records that have changed. */
export function changeLines(changes: Grid): string[] {
  if (changes.size === 0) return ["The model is up to date: 0 added, 0 renamed, 0 changed, 0 removed"];
  return Array.from(
    groupBy(changes.rows, (row) => row.get("type", "str") ?? "record"),
    ([type, rows]) => {
      const counts = CHANGES.map(
        (sort) => [rows.filter((row) => row.get("change") === sort).length, sort] as const,
      );
      const shown = counts.filter(([count, sort]) => count > 0 || sort !== "pruned");
      return `${type === "weatherStation" ? "Weather station" : capitalize(type)}s: ${shown.map((each) => each.join(" ")).join(", ")}`;
    },
  ).sort((a, b) => Number(b.startsWith("Points")) - Number(a.startsWith("Points")));
}
