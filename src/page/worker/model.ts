import type { Dict } from "../../dict/dict";
import type { Grid } from "../../grid/grid";
import { checkModel } from "../../model/check/check-model";
import { groupBy } from "../../model/group-by";
import { detailsOf, markersOf, outlineOf } from "../../model/outline";
import { recSet } from "../../recs/rec-set";
import { isKind } from "../../value/kinds";
import { literal } from "../../value/literal/literal";

export interface Finding {
  readonly isError: boolean;
  /** The index of its record in the model. */
  readonly row: number;
  /** The record's name, after that of its equip. */
  readonly who: string;
  readonly id: string | undefined;
  readonly message: string;
}

/** A site, an equip or a point. Its children follow it, one level deeper. */
export interface TreeNode {
  /** The index of its record in the model. */
  readonly row: number;
  readonly id: string | undefined;
  readonly depth: number;
  readonly name: string;
  readonly details: string;
  readonly markers: string;
  readonly isDoubtful: boolean;
  readonly findings: readonly Finding[];
  /** How many findings the nodes under it have. */
  findingsBelow: number;
}

export function treeOf(model: Grid, ontology: boolean): { nodes: TreeNode[]; findings: Finding[] } {
  const findings = checkModel(model, { ontology })
    .sort("severity")
    .rows.map((each): Finding => {
      const row = each.require("row", "number").value - 1;
      const name = each.get("dis", "str") ?? (each.id ? `@${each.id.id}` : `Row ${row + 1}`);
      const who = [each.get("equip", "str"), name].filter(Boolean).join(" › ");
      return {
        isError: each.get("severity") === "error",
        row,
        who,
        id: each.id?.id,
        message: each.require("message", "str"),
      };
    });
  const byRow = groupBy(findings, ({ row }) => row);
  // A repeated id is one of the findings, and a set takes only the first record that has it.
  const { sited, strays } = outlineOf(recSet(model.unique((row) => row.id ?? row)), true);
  const rowOf = new Map(model.rows.map((rec, at) => [rec, at]));
  const nodeOf = (rec: Dict, depth: number, name: string, details: string): TreeNode => ({
    row: rowOf.get(rec)!,
    id: rec.id?.id,
    depth,
    name,
    details,
    markers: markersOf(rec).join(" "),
    isDoubtful: rec.has("needsReview"),
    findings: byRow.get(rowOf.get(rec)!) ?? [],
    findingsBelow: 0,
  });
  const nodes = [...sited, ...strays].map((node) => nodeOf(node.rec, node.depth, node.name, detailsOf(node)));
  // Each finding leads to its record, also if that has no place in the tree.
  const drawn = new Set(nodes.map(({ row }) => row));
  for (const [row, [first]] of byRow)
    if (!drawn.has(row)) nodes.push(nodeOf(model.at(row)!, 0, first!.who, ""));
  const path: TreeNode[] = [];
  for (const node of nodes) {
    path.length = node.depth;
    for (const above of path) above.findingsBelow += node.findings.length;
    path.push(node);
  }
  return { nodes, findings };
}

/** A record's tags as texts, its id first. A marker has none. */
export function tagsOf(rec: Dict): [name: string, text: string][] {
  const tags = Array.from(rec, ([name, val]): [string, string] => [
    name,
    isKind(val, "marker") ? "" : literal(val),
  ]);
  return tags.sort(([a], [b]) => Number(b === "id") - Number(a === "id") || (a < b ? -1 : 1));
}
