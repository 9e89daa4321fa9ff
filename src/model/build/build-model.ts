import { type RecsInput, toRecList } from "../../coerce/to-rec-list";
import { fromCore } from "../../dict/make-dict";
import { invalidOption } from "../../error/errors";
import { option, phrase } from "../../error/phrase";
import { quote } from "../../error/show";
import { warnerOf } from "../../error/warning";
import { optionsOf } from "../../format/io/in-memory";
import type { Grid } from "../../grid/grid";
import { makeDictsGrid } from "../../grid/make-grid";
import { isKind } from "../../value/kinds";
import { digestOf } from "../update/cells";
import { keyColumns } from "../update/match";
import { withLastOptions } from "../update/new-options";
import { updateModel } from "../update/update-model";
import { draftOf } from "./draft";
import type { ModelOptions } from "./options";
import { otherObjectsHint } from "./other-objects";
import { PointList } from "./point-list";

/**
 * Makes sites, equips and points of a flat point list, and gives them their standard markers. A point that is a guess
 * has `needsReview`. Ids come from the names alone.
 *
 * Trend logs, programs and other objects that are no points are left out with a hint, and listed in the meta's
 * `otherObjectRows`.
 *
 * With all of `site`, `equip` and `point`, nothing is inferred, and nothing is tagged without `tag`. A row that those
 * cannot place gets a warning whose `line` is its number, and is listed in the meta's `unmatchedRows`.
 *
 * With `update`, the result is that model brought up to date: its points keep their ids, and its records what was
 * changed in them by hand.
 *
 * @example
 * buildModel(readCsv(text), { tz: "Chicago" });
 * buildModel(nextMonth, { update: model, addresses: true });
 * buildModel(list, { match: { name: "{b}.{e}.{p}" }, site: "{b}", equip: "{e}", point: "{p}" });
 */
export function buildModel(list: RecsInput, options: ModelOptions = {}): Grid {
  options = optionsOf(options);
  const { prune, onChanges, defaultSite } = options;
  // Records may come from an iterator, which gives them only once.
  const given = fromCore(options.update) as RecsInput;
  const update = given == null || isKind(given, "grid") ? given : toRecList(given);
  const warn = warnerOf(options);
  if (update == null && (prune === true || onChanges))
    throw invalidOption(
      phrase`${prune ? option("prune", true) : { ...option("changes"), called: "onChanges" }} needs the last model as ${option("update")}`,
    );
  const points = new PointList(
    list,
    update == null ? options : withLastOptions(options, toRecList(update)),
    warn,
  );
  const others = points.placed.filter(({ isLeftOut }) => isLeftOut).map(({ entry }) => entry);
  if (others.length > 0) warn(otherObjectsHint(others));
  const draft = draftOf(points, options, warn);
  const listed = (rows: readonly number[]): readonly number[] | null => (rows.length > 0 ? rows : null);
  const meta = {
    unmatchedRows: listed(points.unmatchedRows),
    otherObjectRows: listed(others.map(({ number }) => number)),
  };
  if (update != null) return updateModel(update, points, draft, meta, options, warn);

  // One command may serve for every month, so a key is checked from the first.
  keyColumns(points);
  if (defaultSite !== undefined && points.hasUnnamedSite(defaultSite)) {
    const message = phrase`The list names no site, so it is called ${quote(defaultSite)} after the file. Every id starts with that: name it with ${option("site")}`;
    warn({ code: "site-name", isHint: true, line: 1, message });
  }
  return makeDictsGrid({ ...meta, listDigest: digestOf(draft.recs, points.grid) }, draft.recs);
}
