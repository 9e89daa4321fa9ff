import { counted, printable, quote } from "../error/show";
import type { Grid } from "../grid/grid";
import { groupBy } from "../model/group-by";
import type { ListColumns } from "../model/tagging/columns";
import { CHANGES } from "../model/update/changes";
import { capitalize } from "../text/strings";

// What `hayrick model` says on standard error.

export function columnsText(columns: ListColumns, list: Grid): string {
  const found = Object.entries(columns).map(
    ([role, name]) =>
      `${role === "value" ? "present value" : role.replace("Type", " type")} from ${quote(list.col(name)!.dis)}`,
  );
  return `Took ${found.sort((a, b) => Number(b.startsWith("name")) - Number(a.startsWith("name"))).join(", ")}`;
}

export function doubtLines(built: Grid, review: string | undefined): string[] {
  const count = (filter: string): number => built.filter(`${filter} and not removed`).size;
  const [points, doubtful] = [count("point"), count("point and needsReview and not nonStandard")];
  const [others, equips] = [count("point and needsReview and nonStandard"), count("equip and needsReview")];
  const next =
    review === undefined
      ? "--review FILE lists their kinds"
      : `Correct the tags in ${printable(review)}, and pass it as --labels`;
  const have = (some: number): string => (some === 1 ? "has" : "have");
  const ofOthers = `, and ${others} more ${others === 1 ? "is" : "are"} nonStandard, such as parameters and requests`;
  return [
    ...(doubtful + others > 0
      ? [
          `${doubtful} of ${counted(points, "point")} ${have(doubtful)} needsReview${others > 0 ? ofOthers : ""}. ${next}`,
        ]
      : []),
    ...(equips > 0
      ? [
          `${equips} of ${counted(count("equip"), "equip")} ${have(equips)} needsReview, for a guessed type or grouping. --equip names the equips`,
        ]
      : []),
  ];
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
