import type { Dict } from "../../dict/dict";
import { displayText } from "../../dict/display-name";
import { dictMerge } from "../../dict/merge";
import type { Grid } from "../../grid/grid";
import { standardNames } from "../../dict/names";
import { isKind } from "../../value/kinds";
import { isStandard, listColumns } from "./cells";

const OWN = ["id", "variant", "spec", "bacnetCur", "bacnetHis", "bacnetDeviceId"];

const textsOf = (recs: readonly Dict[], name: string): Set<string> =>
  new Set(
    recs.flatMap((rec) => {
      const val = rec.get(name);
      return val === undefined || isKind(val, "marker") ? [] : displayText(val);
    }),
  );

/**
 * Gives the old points their cells under a column's new header too. A column is an old one if no point has it, and most of
 * its values are those of a tag that the list lacks.
 */
export function withRenamedColumns(recs: readonly Dict[], list: Grid): readonly Dict[] {
  const [tags, columns] = [standardNames(recs), listColumns(list)];
  const unknown = columns.filter(
    ({ name, source, isTaken }) => !tags.includes(source) && (isTaken || !tags.includes(name)),
  );
  const filled = unknown
    .map((column) => ({ column, texts: textsOf(list.rows, column.name) }))
    .filter(({ texts }) => texts.size > 0);
  if (filled.length === 0) return recs;
  const isLeft = (tag: string): boolean =>
    !isStandard(tag) &&
    !OWN.includes(tag) &&
    !columns.some(({ name, source }) => tag === name || tag === source);
  const left = tags.filter(isLeft).map((tag) => ({ tag, texts: textsOf(recs, tag) }));
  const renamings = filled.flatMap(({ column, texts }) => {
    const share = (others: ReadonlySet<string>): number =>
      [...texts].filter((text) => others.has(text)).length / Math.max(texts.size, others.size);
    const [best] = left
      .map((each) => ({ tag: each.tag, share: share(each.texts) }))
      .sort((a, b) => b.share - a.share);
    return best && best.share >= 0.5
      ? [[column.isTaken || isStandard(column.name) ? column.source : column.name, best.tag] as const]
      : [];
  });
  return renamings.length === 0
    ? recs
    : recs.map((rec) =>
        rec.has("point") ? dictMerge(rec, new Map(renamings.map(([to, from]) => [to, rec.get(from)]))) : rec,
      );
}
