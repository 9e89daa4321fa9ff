import { counted, printable, quote } from "../error/show";
import type { Grid } from "../grid/grid";
import type { ListColumns } from "../model/tagging/columns";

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
      ? "--review FILE lists their name patterns"
      : `Correct the tags in ${printable(review)}, and pass it as --labels`;
  const have = (some: number): string => (some === 1 ? "has" : "have");
  const ofOthers = `, not counting ${others} that ${others === 1 ? "is" : "are"} nonStandard, such as parameters and requests`;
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
