import { type RecsInput, toRecList } from "../../coerce/to-rec-list";
import type { Dict } from "../../dict/dict";
import { optionsOf } from "../../format/io/in-memory";
import type { Grid } from "../../grid/grid";
import { makeListsGrid } from "../../grid/make-grid";
import { refsIn } from "../../recs/rec-index";
import { equals } from "../../value/compare";
import { isKind, kindName, kindOf, KINDS, type Val } from "../../value/kinds";
import { storedUnit, unitsById } from "../../value/unit/units";
import { findZone } from "../../value/time/zone";
import { CONTAINERS } from "../../point/links";
import { type Check, type Model, type Report, shown } from "./check";
import { ontologyChecks } from "./ontology-checks";

/** Which checks are made. */
export interface CheckOptions {
  /** Adds the rules of the standard's ontology. */
  readonly ontology?: boolean;
}

const TARGETS = new Map([...CONTAINERS, "weatherStation"].map((marker) => [`${marker}Ref`, marker]));

const SPEC_NAME = /^[a-z][\w.]*::\w/;
/** A point with one of these belongs to a weather station, not to a site. */
const WEATHER_TAGS = ["weatherStationRef", "weatherRef", "weather", "weatherPoint"];

const ids: Check = (rec, report, { isRepeat }, row) => {
  if (!rec.id)
    report(
      "error",
      "missing-id",
      "id",
      rec.has("id") ? `Its id ${shown(rec.get("id"))} is not a Ref` : "It has no id",
    );
  else if (isRepeat(row)) report("error", "repeated-id", "id", "An earlier record has the same id");
};

const refs: Check = (rec, report, { byId, rings }) => {
  for (const [tag, val] of rec) {
    const marker = TARGETS.get(tag);
    if (marker && refsIn(val).length === 0)
      report("error", "wrong-ref", tag, `Its ${tag} ${shown(val)} is not a Ref`);
    for (const { id } of tag === "id" || tag === "spec" ? [] : refsIn(val)) {
      const target = byId.get(id);
      // A name such as `ph::WeatherCondEnum` leads into a library, not into the model.
      if (!target && !marker && SPEC_NAME.test(id)) continue;
      if (!target) report("error", "dangling-ref", tag, `Its ${tag} @${id} leads to no record`);
      else if (marker && target.missing(marker))
        report("error", "wrong-ref", tag, `Its ${tag} @${id} leads to a record that is no ${marker}`);
    }
    if (rings.get(tag)?.has(rec)) report("error", "ring", tag, `Its ${tag} leads back to itself`);
  }
};

const parents: Check = (rec, report, { byId }) => {
  const isWeather = rec.has("point") && WEATHER_TAGS.some((tag) => rec.has(tag));
  if ((rec.missing("equip") && rec.missing("point")) || isWeather) return;
  if (rec.missing("siteRef")) report("error", "missing-parent", "siteRef", "It has no siteRef");
  if (rec.has("point") && rec.missing("equipRef")) {
    report(
      rec.has("spaceRef") || rec.has("deviceRef") ? "warning" : "error",
      "missing-parent",
      "equipRef",
      "It has no equipRef",
    );
  }
  const [own, equips] = [rec, byId.get(refsIn(rec.get("equipRef"))[0]?.id ?? "")].map((each) =>
    each?.get("siteRef"),
  );
  if (own && equips && !equals(own, equips))
    report(
      "error",
      "site-mismatch",
      "siteRef",
      `Its siteRef is ${shown(own)}, but its equip's is ${shown(equips)}`,
    );
};

const names: Check = (rec, report) => {
  const [unit, tz] = [rec.get("unit"), rec.get("tz")];
  if (unit !== undefined && !(typeof unit === "string" && unitsById().has(unit))) {
    report("warning", "unknown-unit", "unit", `Its unit ${shown(unit)} is not in the database`);
  }
  if (tz !== undefined && !(typeof tz === "string" && findZone(tz)?.name === tz)) {
    report("error", "unknown-tz", "tz", `Its tz ${shown(tz)} is not a Haystack zone name such as "New_York"`);
  }
};

const values: Check = (rec, report) => {
  if (rec.missing("point")) return;
  const [written, curVal, unit] = [rec.get("kind"), rec.get("curVal"), rec.get("unit")];
  const kind = KINDS.find((each) => kindName(each) === written);
  if (written === undefined) report("error", "missing-kind", "kind", "It has no kind");
  else if (!kind)
    report(
      "error",
      "wrong-kind",
      "kind",
      `Its kind ${shown(written)} is not one such as "Number", "Bool" or "Str"`,
    );
  else if (curVal !== undefined && !isKind(curVal, "na") && kindOf(curVal) !== kind) {
    report(
      "error",
      "wrong-value",
      "curVal",
      `Its curVal ${shown(curVal)} is not of the kind ${shown(written)}`,
    );
  }
  if (
    isKind(curVal, "number") &&
    Number.isFinite(curVal.value) &&
    typeof unit === "string" &&
    curVal.unit !== (storedUnit(unit) ?? unit)
  ) {
    report(
      curVal.unit ? "error" : "warning",
      "wrong-unit",
      "curVal",
      `Its curVal ${shown(curVal)} is not in the unit ${shown(unit)}`,
    );
  }
};

const CHECKS: readonly Check[] = [ids, refs, parents, names, values];

/** The records from which a tag leads round to themselves. Each record is walked once. */
function ringsOf(recs: readonly Dict[], tag: string, byId: Model["byId"]): Set<Dict> {
  const onRings = new Set<Dict>();
  const walkOf = new Map<Dict, Dict>();
  const next = (rec: Dict): Dict | undefined => byId.get(refsIn(rec.get(tag))[0]?.id ?? "");
  for (const start of recs.filter((rec) => rec.has(tag))) {
    let rec: Dict | undefined = start;
    for (; rec && !walkOf.has(rec); rec = next(rec)) walkOf.set(rec, start);
    if (rec && walkOf.get(rec) === start) for (; rec && !onRings.has(rec); rec = next(rec)) onRings.add(rec);
  }
  return onRings;
}

function equipName(rec: Dict, byId: Model["byId"]): string | undefined {
  const [equip] = refsIn(rec.get("equipRef"));
  return equip && (byId.get(equip.id)?.dis || equip.dis);
}

/**
 * What is wrong with a model: a row for each finding, with its `severity` (`error` or `warning`), its `code`, the
 * record's `row` number, `id` and `dis`, the `tag`, a `message`, and the name of the record's `equip`.
 *
 * @example
 * checkModel(model).filter('severity == "error"').size;
 */
export function checkModel(records: RecsInput, options?: CheckOptions): Grid {
  const checks = optionsOf(options).ontology ? [...CHECKS, ...ontologyChecks()] : CHECKS;
  const recs = toRecList(records);
  const firstRows = new Map<string, number>();
  recs.forEach(({ id }, row) => id && !firstRows.has(id.id) && firstRows.set(id.id, row));
  const byId = new Map(Array.from(firstRows, ([id, row]) => [id, recs[row]!]));
  const rings = new Map(
    CONTAINERS.map((container) => [`${container}Ref`, ringsOf(recs, `${container}Ref`, byId)]),
  );
  const model: Model = { byId, rings, isRepeat: (row) => firstRows.get(recs[row]!.id!.id) !== row };
  const findings: (Val | number | undefined)[][] = [];
  recs.forEach((rec, row) => {
    const report: Report = (severity, code, tag, message) =>
      findings.push([
        severity,
        code,
        row + 1,
        rec.id,
        rec.dis || undefined,
        tag,
        message,
        equipName(rec, byId),
      ]);
    for (const check of checks) check(rec, report, model, row);
  });
  return makeListsGrid(
    null,
    ["severity", "code", "row", "id", "dis", "tag", "message", "equip"],
    null,
    findings,
  );
}
