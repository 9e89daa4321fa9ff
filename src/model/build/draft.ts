import { toRecList } from "../../coerce/to-rec-list";
import type { Dict } from "../../dict/dict";
import { option, phrase } from "../../error/phrase";
import type { Warn } from "../../error/warning";
import { tagList } from "../tagging/tag-list";
import { addressTags, logsOfPoints } from "./addresses";
import { applyRules } from "./model-rules";
import type { ModelOptions } from "./options";
import type { PointList } from "./point-list";
import type { Draft, ModelRecords, PlacedPoint } from "./records";
import { addSpaces, addSuppliers } from "./spaces";
import { specGiver } from "./with-specs";

/** A draft, and its records as they were before the rules and before the specs. */
export interface FullDraft extends Draft {
  readonly plain: readonly Dict[];
  readonly ruled: readonly Dict[];
}

/** The records of a list, with all that the options ask for. Hints are only about the options in `asked`. */
export function draftOf(list: PointList, asked: ModelOptions, warn: Warn): FullDraft {
  const { placed, options } = list;
  const points = placed.filter(({ isLeftOut }) => !isLeftOut);
  if (list.isTagged) tagList(placed, options, list.kinds, warn);
  if (options.spaces) addSuppliers(points);
  const logs = options.addresses
    ? logsOfPoints(placed, list.addresses, (row) => list.namer.anyScopeOf(row))
    : undefined;
  const draft = finishDraft(list, list.records, points, (point) => logs?.get(point));
  const hint = (code: "no-address" | "no-space", name: string, lacked: string): void =>
    warn({
      code,
      isHint: true,
      line: 1,
      message: phrase`${option(name, true)} adds nothing, as the list shows no ${lacked}`,
    });
  if (asked.addresses && !points.some(({ address }) => address))
    hint("no-address", "addresses", "BACnet objects with their numbers. A rule's fill makes other addresses");
  if (asked.spaces && !points.some(({ space, equip }) => space ?? equip.supplier))
    hint("no-space", "spaces", "floors or rooms");
  return draft;
}

/** Makes the records of some tagged points. `logOf` gives the trend log that another row shows for a point. */
export function finishDraft(
  list: PointList,
  records: ModelRecords,
  points: readonly PlacedPoint[],
  logOf: (point: PlacedPoint) => string | undefined,
): FullDraft {
  const { grid, options, namer } = list;
  if (options.addresses)
    for (const point of points)
      point.address = addressTags(namer.anyScopeOf(point.entry.row), list.addresses, logOf(point));
  if (options.spaces) addSpaces(points, grid);
  const plain = records.draft();
  const ruled = applyRules(plain, toRecList(options.rules), namer);
  return {
    points: plain.points,
    plain: plain.recs,
    ruled,
    recs: options.specs ? ruled.map(specGiver()) : ruled,
  };
}
