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
import { type Draft, firstPointOf } from "./records";
import { type RowNamer, type Scope, scopeOfRow } from "./row-namer";

/** Fills a rule's templates for the record at a place. */
type Fill = (rec: Dict, at: number) => Map<string, string | undefined>;

/** Applies rules in order, so that each sees the tags of those before it. */
export function applyRules(draft: Draft, rules: readonly Dict[], namer: RowNamer): readonly Dict[] {
  return rules.reduce((recs, rule, index) => {
    try {
      return applyRule(recs, rule, fillOf(rule, { ...draft, recs }, namer));
    } catch (error) {
      throw error instanceof HaystackError ? invalidOption(`Rule ${index + 1}: ${error.message}`) : error;
    }
  }, draft.recs);
}

/** A template sees a point's row and what `match` captures of it, and then the record's own tags. */
function fillOf(rule: Dict, draft: Draft, namer: RowNamer): Fill | undefined {
  const templates = rule.get("fill");
  if (!isKind(templates, "dict")) return undefined;
  if (templates.has("id")) throw invalidOption("A rule cannot set id");
  const isTag = (name: string): boolean => draft.recs.some((rec) => rec.has(name));
  const fillers = Array.from(
    templates,
    ([tag, text]) => [tag, namer.filler(`fill's ${tag}`, text, isTag)] as const,
  );
  return (rec, at) => {
    const row = draft.points[at - firstPointOf(draft)]?.entry.row;
    const [ofRow, ofRec] = [row && namer.anyScopeOf(row), scopeOfRow(rec)];
    const scope: Scope = (name) => ofRow?.(name) ?? ofRec(name);
    return new Map(fillers.map(([tag, fill]) => [tag, fill(scope)]));
  };
}

function applyRule(recs: readonly Dict[], rule: Dict, fill: Fill | undefined): readonly Dict[] {
  // As a marker, `filter` is the Haystack tag for an air filter.
  const tags = dictFindAll(
    rule,
    (val, name) => !((name === "filter" || name === "match") && typeof val === "string"),
  );
  if (tags.size === rule.size)
    throw invalidOption('A rule needs a filter or a name pattern, such as filter: point or match: "*SAT"');
  const constants = fill ? dictRemoveAll(tags, ["fill"]) : tags;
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
  return recs.map((rec, at) =>
    applies(rec) ? dictMerge(dictMerge(dictRemoveAll(rec, replaced), constants), fill?.(rec, at)) : rec,
  );
}
