import type { Dict } from "../../dict/dict";
import { displayText } from "../../dict/display-name";
import type { Grid } from "../../grid/grid";
import { groupBy } from "../../model/group-by";
import { inSpokenOrder, markersOf } from "../../model/outline";
import { withoutGuess } from "../../model/tagging/review-rows";
import { withoutDigits } from "../../model/tagging/twins";
import type { Label } from "../job";

/** The points whose names differ only in their equip and their digits, or such equips. */
export interface NameKind extends Label {
  readonly count: number;
  readonly noun: "point" | "equip";
  readonly isSure: boolean;
  /** Whether its words show it to be no standard point, so that its doubt matters little. */
  readonly isNonStandard: boolean;
  readonly why: string;
}

/** Points that a correction has changed, though it does not name them. */
export interface Effect {
  readonly name: string;
  readonly count: number;
  readonly was: string;
  readonly now: string;
}

/** The rows of a review, the doubtful ones first, and last those that are no standard points. */
export function kindsOf(review: Grid): NameKind[] {
  const kinds = review.rows.map((row): NameKind => {
    const tags = (row.get("tags", "str") ?? "").split(" ");
    return {
      name: row.require("name", "str"),
      equip: row.get("equip", "str"),
      tags: inSpokenOrder(tags).join(" "),
      count: row.require("count", "number").value,
      noun: tags.includes("equip") ? "equip" : "point",
      isSure: row.get("sure") === true,
      isNonStandard: row.get("sure") !== true && tags.includes("nonStandard"),
      why: withoutGuess(row.get("why", "str") ?? ""),
    };
  });
  return kinds.sort(
    (a, b) => Number(a.isNonStandard) - Number(b.isNonStandard) || Number(a.isSure) - Number(b.isSure),
  );
}

const verdictOf = (rec: Dict): string =>
  markersOf(rec).join(" ") +
  (rec.has("variant") ? `, variant ${displayText(rec.get("variant") ?? "")}` : "") +
  (rec.has("needsReview") ? " (in doubt)" : "");

/** What a label has changed from one model to the next beside its own kind of name, the largest group first. */
export function effectsOf(label: Label, before: Grid, after: Grid): Effect[] {
  const old = new Map(before.rows.map((rec) => [rec.id?.id, rec]));
  const nameOf = (rec: Dict): string => displayText(rec.get("navName") ?? rec.dis);
  const points = after.rows.filter((rec) => rec.has("point"));
  const named = points.filter((rec) => rec.vals.includes(label.name) || nameOf(rec) === label.name);
  const kindOf = (rec: Dict): string =>
    `${withoutDigits(nameOf(rec))} ${markersOf(old.get(rec.id?.id) ?? rec).join(" ")}`;
  const own = new Set(named.map(kindOf));
  const changed = points.flatMap((rec) => {
    const [was, now] = [verdictOf(old.get(rec.id?.id) ?? rec), verdictOf(rec)];
    return was === now || own.has(kindOf(rec)) ? [] : [{ name: nameOf(rec), was, now }];
  });
  const groups = groupBy(changed, ({ name, was, now }) => `${withoutDigits(name)} ${was} ${now}`);
  return Array.from(groups.values(), (all) => ({ ...all[0]!, count: all.length })).sort(
    (a, b) => b.count - a.count,
  );
}
