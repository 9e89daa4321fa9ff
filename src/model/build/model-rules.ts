import { dictFindAll, dictRemoveAll } from "../../dict/change";
import type { Dict } from "../../dict/dict";
import { dictMerge } from "../../dict/merge";
import { HaystackError, invalidOption } from "../../error/errors";
import { filterToFunc } from "../../grid/filter-func";
import { fits } from "../../ontology/fits";
import { recSet } from "../../recs/rec-set";
import { matchTemplate, parsePattern } from "../../text/template";
import { isKind } from "../../value/kinds";
import { ROLES } from "./bacnet";

/** Applies rules in order, so that each sees the tags of those before it. */
export function applyRules(records: readonly Dict[], rules: readonly Dict[]): readonly Dict[] {
  return rules.reduce((recs, rule, index) => {
    try {
      return applyRule(recs, rule);
    } catch (error) {
      throw error instanceof HaystackError ? invalidOption(`Rule ${index + 1}: ${error.message}`) : error;
    }
  }, records);
}

function applyRule(recs: readonly Dict[], rule: Dict): readonly Dict[] {
  // As a marker, `filter` is the Haystack tag for an air filter.
  const tags = dictFindAll(
    rule,
    (val, name) => !((name === "filter" || name === "match") && typeof val === "string"),
  );
  if (tags.size === rule.size)
    throw invalidOption('A rule needs a filter or a name pattern, such as filter: point or match: "*SAT"');
  if (tags.has("id")) throw invalidOption("A rule cannot set id");
  const [filter, match] = [rule.get("filter"), rule.get("match")];
  const passes =
    typeof filter === "string"
      ? filterToFunc(filter, filter.includes("->") ? recSet(recs) : null, { isSpec: fits })
      : undefined;
  const pattern = typeof match === "string" ? parsePattern(match.replace(/\*+/g, "{}")) : undefined;
  const applies = (rec: Dict): boolean =>
    (!pattern || matchTemplate(rec.get("navName", "str") ?? "", pattern) !== undefined) &&
    (!passes || passes(rec));
  const replaced = ROLES.some((role) => isKind(tags.get(role), "marker")) ? ROLES : [];
  return recs.map((rec) => (applies(rec) ? dictMerge(dictRemoveAll(rec, replaced), tags) : rec));
}
