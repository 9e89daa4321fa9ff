import type { Dict } from "../../dict/dict";
import { dictMerge } from "../../dict/merge";
import { invalidOption } from "../../error/errors";
import { option, phrase } from "../../error/phrase";
import { quote } from "../../error/show";
import type { Warn } from "../../error/warning";
import type { Update } from "./carry-over";
import { cellText } from "./cells";
import { isCalled, spells } from "./names";

/**
 * The old sites under the names that the list now gives them. Buildings are often copies of each other, with the same
 * names and addresses, so another name in the cells is taken for a renaming only if `key` says what stays.
 */
export function renamedSites(
  { list, draftById, matching: { news, holders, columns } }: Update,
  warn: Warn,
): Dict[] {
  const { site: template, key } = list.options;
  const sites = [...holders].filter(([, old]) => old.has("site"));
  const renamed = sites.flatMap(([id, old]) => {
    const name = String(draftById.get(id)!.get("navName"));
    if (isCalled(old, name) || list.hasUnnamedSite(name)) return [];
    const points = news.flatMap(({ site, partner }) => (site === id && partner) || []);
    const wasInCells = points.some(({ rec }) =>
      columns.some((column) => spells(cellText(rec, column), name)),
    );
    return wasInCells ? [] : [{ old, name }];
  });
  if (!renamed[0]) return [];
  const names = `The list is of the site ${quote(renamed[0].name)} and the model of ${quote(renamed[0].old.dis)}`;
  const isConstant = template?.includes("{") === false;
  if (renamed.length === sites.length && key === undefined && !isConstant)
    throw invalidOption(
      phrase`${names}, so ${option("update")} may name the model of another building. If the site was renamed, name columns that do not change with ${option("key")}`,
    );
  if (key === undefined && isConstant)
    warn({
      code: "renamed",
      line: 1,
      message: `${names}. They were taken for one building, since their points match`,
    });
  return renamed.map(({ old, name }) =>
    dictMerge(old, { navName: name, dis: old.dis === old.get("navName") ? name : undefined }),
  );
}
