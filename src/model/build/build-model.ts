import { toGrid } from "../../coerce/to-grid";
import { type RecsInput, toRecList } from "../../coerce/to-rec-list";
import { fromCore } from "../../dict/make-dict";
import { invalidOption } from "../../error/errors";
import { option, phrase } from "../../error/phrase";
import { quote } from "../../error/show";
import { type Warn, warnerOf } from "../../error/warning";
import { optionsOf } from "../../format/io/in-memory";
import type { Grid } from "../../grid/grid";
import { makeDictsGrid } from "../../grid/make-grid";
import { isKind } from "../../value/kinds";
import { checkHeader, columnsOf } from "../tagging/columns";
import { PointKinds } from "../tagging/point-kinds";
import { placeEntries } from "../tagging/structure/place-entries";
import { tagList } from "../tagging/tag-list";
import { Vocabulary } from "../tagging/words/vocabulary";
import { type Entry, entryReader } from "./entries";
import { applyRules } from "./model-rules";
import type { ModelOptions } from "./options";
import { otherObjectsHint } from "./other-objects";
import { type Equip, ModelRecords, type PlacedPoint } from "./records";

const LEVELS = ["site", "equip", "point"] as const;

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
 * @example
 * buildModel(readCsv(text), { tz: "Chicago" });
 * buildModel(list, { match: { name: "{b}.{e}.{p}" }, site: "{b}", equip: "{e}", point: "{p}" });
 */
export function buildModel(list: RecsInput, options: ModelOptions = {}): Grid {
  options = optionsOf(options);
  const warn = warnerOf(options);
  // A grid keeps its headers, by which `match` may name columns.
  const given = fromCore(list) as RecsInput;
  const grid = isKind(given, "grid") ? given : toGrid(toRecList(given));
  const infers = LEVELS.some((level) => options[level] === undefined);
  const tags = options.tag ?? infers;
  if (!tags && (options.onReview ?? toRecList(options.labels).length > 0))
    throw invalidOption(
      phrase`${option("labels")} and ${{ ...option("review"), called: "onReview" }} are about tags, so they need ${option("tag", true)}`,
    );

  const vocabulary = new Vocabulary();
  const columns = infers || tags ? columnsOf(grid, options, vocabulary) : {};
  options.onColumns?.(columns);
  if (infers && columns.name !== undefined) checkHeader(grid.col(columns.name)!, vocabulary, warn);
  const entryOf = entryReader(grid, options, columns, warn, infers);
  const kinds = new PointKinds(vocabulary);
  const records = new ModelRecords(warn);
  const unmatchedRows: number[] = [];
  let placed: PlacedPoint[];
  if (infers) {
    const entries = grid.rows.map((row, at) => entryOf(row, at + 1));
    // A list of nothing but trend logs stands for their points.
    const hasPoints = entries.some(({ otherType }) => otherType === undefined);
    placed = placeEntries(
      hasPoints ? entries : entries.map((entry) => ({ ...entry, otherType: undefined })),
      options,
      kinds,
    );
    for (const each of placed) {
      each.isLeftOut = !options.allObjects && each.entry.otherType !== undefined;
      records.add(each);
    }
  } else {
    const place = placerByTemplates(warn, unmatchedRows);
    placed = grid.rows.flatMap((row, at) => {
      const each = place(entryOf(row, at + 1));
      if (each) records.add(each);
      return each ?? [];
    });
  }
  const others = placed.filter(({ isLeftOut }) => isLeftOut).map(({ entry }) => entry);
  if (others.length > 0) warn(otherObjectsHint(others));
  if (tags) tagList(placed, options, kinds, warn);
  const recs = applyRules(records.records(), toRecList(options.rules));
  const listed = (rows: readonly number[]): readonly number[] | null => (rows.length > 0 ? rows : null);
  return makeDictsGrid(
    { unmatchedRows: listed(unmatchedRows), otherObjectRows: listed(others.map(({ number }) => number)) },
    recs,
  );
}

/** Places a row that has its three names, and reports any other. */
function placerByTemplates(warn: Warn, unmatchedRows: number[]): (entry: Entry) => PlacedPoint | undefined {
  const equips = new Map<string, Equip>();
  return (entry) => {
    const { site, equip: name, point, misfit, number } = entry;
    if (misfit === undefined && site && name && point) {
      const key = `${site.length} ${site}${name}`;
      if (!equips.has(key)) equips.set(key, { site, name });
      return { entry, equip: equips.get(key)!, point };
    }
    unmatchedRows.push(number);
    const cause = misfit?.col ?? LEVELS.find((level) => !entry[level])!;
    const why = misfit
      ? `its ${cause} ${quote(misfit.text)} fits no pattern`
      : `it gives no name for the ${cause}`;
    const message = `Row ${number} is not in the model: ${why}`;
    warn({
      code: "unmatched",
      message,
      line: number,
      cause: misfit ? `match ${cause}` : cause,
      example: misfit?.text,
    });
    return undefined;
  };
}
