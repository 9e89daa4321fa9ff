import type { Grid } from "../../grid/grid";
import { checkModel } from "../../model/check/check-model";
import { detailsOf, inSpokenOrder, markersOf, outlineOf } from "../../model/outline";
import { withoutGuess } from "../../model/tagging/review-rows";
import { recSet } from "../../recs/rec-set";
import type { Label } from "../job";

export interface Finding {
  readonly isError: boolean;
  readonly who: string;
  readonly message: string;
}

/** A site, an equip or a point. Its children follow it, one level deeper. */
export interface TreeNode {
  readonly depth: number;
  readonly name: string;
  readonly details: string;
  readonly markers: string;
  readonly isDoubtful: boolean;
  readonly findings: readonly Finding[];
}

/** The points whose names differ only in their equip and their digits. */
export interface NameKind extends Label {
  readonly count: number;
  readonly isSure: boolean;
  /** Whether its words show it to be no standard point, so that its doubt matters little. */
  readonly isNonStandard: boolean;
  readonly why: string;
}

export function treeOf(model: Grid, ontology: boolean): { nodes: TreeNode[]; findings: Finding[] } {
  const byRec = new Map<unknown, Finding[]>();
  const findings = checkModel(model, { ontology })
    .sort("severity")
    .rows.map((row) => {
      const number = row.require("row", "number").value;
      const who = row.get("dis", "str") ?? (row.id ? `@${row.id.id}` : `Row ${number}`);
      const finding = {
        isError: row.get("severity") === "error",
        who,
        message: row.require("message", "str"),
      };
      if (!byRec.get(model.at(number - 1))?.push(finding)) byRec.set(model.at(number - 1), [finding]);
      return finding;
    });
  // A repeated id is one of the findings, and a set takes only the first record that has it.
  const { sited, strays } = outlineOf(recSet(model.unique((row) => row.id ?? row)));
  const nodes = [...sited, ...strays].map((node) => ({
    depth: node.depth,
    name: node.name,
    details: detailsOf(node),
    markers: markersOf(node.rec).join(" "),
    isDoubtful: node.rec.has("needsReview"),
    findings: byRec.get(node.rec) ?? [],
  }));
  return { nodes, findings };
}

/** The rows of a review, the doubtful ones first, and last those that are no standard points. */
export function kindsOf(review: Grid): NameKind[] {
  const kinds = review.rows.map((row) => ({
    name: row.require("name", "str"),
    equip: row.get("equip", "str"),
    tags: inSpokenOrder((row.get("tags", "str") ?? "").split(" ")).join(" "),
    count: row.require("count", "number").value,
    isSure: row.get("sure") === true,
    isNonStandard: row.get("sure") !== true && /\bnonStandard\b/.test(row.get("tags", "str") ?? ""),
    why: withoutGuess(row.get("why", "str") ?? ""),
  }));
  return kinds.sort(
    (a, b) => Number(a.isNonStandard) - Number(b.isNonStandard) || Number(a.isSure) - Number(b.isSure),
  );
}
