import { remembered } from "../../cache/remembered";
import type { Dict } from "../../dict/dict";
import { quote } from "../../error/show";
import { clashesOf, isPrototypeMarker } from "../../ontology/combinations";
import { defsByName, kindOfTag, subtypesOf } from "../../ontology/defs";
import { QUANTITIES, suitsQuantity } from "../../ontology/quantities";
import { isSpecTag, lackedTags, refusedTag, specOfRec } from "../../ontology/specs";
import { refsIn } from "../../recs/rec-index";
import { isOneEditApart } from "../../text/edit-distance";
import { isKind, type Kind, kindName, kindOf, type Val } from "../../value/kinds";
import { ROLES } from "../build/bacnet";
import { type Check, shown } from "./check";

/** Markers that say how a point is served or reviewed, and not what it is. */
const NO_MEANING = ["point", "his", "cur", "writable", "needsReview"];
/** The tags with values that tell like points apart, beside the subtypes of `PHASES`. */
const DISTINGUISHING = [
  "stage",
  "elecQuadrant",
  "elecAcHarmonicOrder",
  "spaceRef",
  "pointRef",
  "syntheticModelRef",
  "variant",
];
const PHASES = ["phase", "elecLine", "elecLineToLine", "elecLineToNeutral"];
/** A point with one of these is synthetic, which is its function. */
const SYNTHETIC = ["synthetic", "computed", "ml", "sim"];
/** The libraries of the specs that are known. */
const STANDARD_SPEC = /^ph(?:\.points|\.equips|\.elec)?::/;
/** Shorter names are one letter from another too often. */
const SHORTEST_MISSPELLING = 5;

const markersOf = (rec: Dict): string[] => rec.names.filter((name) => isKind(rec.get(name), "marker"));

/** Whether a value is of the kind that the standard gives its tag. A Ref tag may hold a list of Refs. */
export function suitsTag(name: string, val: Val): boolean {
  const kind = kindOfTag(name);
  return kind === undefined || kindOf(val) === kind || (kind === "ref" && refsIn(val).length > 0);
}

/** Where the standard's examples give a tag another kind than its def does, that is right too. */
function suitsExamples(rec: Dict, name: string, val: Val): boolean {
  // As a marker, `phone` is a type of device. Anything else may have a number to call.
  if (name === "phone") return rec.missing("device");
  return isKind(val, "marker") && rec.has("point") && isPrototypeMarker(name);
}

const functions: Check = (rec, report) => {
  const roles = ROLES.filter((role) => rec.has(role));
  if (rec.missing("point") || roles.length === 1) return;
  if (roles.length === 0 && SYNTHETIC.some((marker) => rec.has(marker))) return;
  const has = roles.length === 0 ? "none" : roles.join(" and ");
  report(
    "error",
    "point-function",
    roles[1] ?? "point",
    `A point has one of sensor, cmd and sp, but it has ${has}`,
  );
};

const kinds: Check = (rec, report) => {
  for (const [name, val] of rec)
    if (!suitsTag(name, val) && name !== "id" && !suitsExamples(rec, name, val))
      report(
        "error",
        "wrong-tag-kind",
        name,
        `Its ${name} ${shown(val)} should be a ${kindName(kindOfTag(name)!)}`,
      );
};

const units: Check = (rec, report) => {
  if (rec.missing("point")) return;
  const unit = rec.get("unit");
  if (unit === undefined && rec.get("kind") === "Number")
    report("warning", "missing-unit", "unit", "It is a Number without a unit");
  const quantities = QUANTITIES.filter((marker) => rec.has(marker));
  if (
    typeof unit === "string" &&
    quantities.length > 0 &&
    !quantities.some((marker) => suitsQuantity(unit, marker))
  )
    report(
      "error",
      "wrong-quantity",
      "unit",
      `Its unit ${shown(unit)} is none of ${quantities.join(" or ")}`,
    );
};

const places: Check = (rec, report, { byId }) => {
  if (rec.has("space") && rec.missing("point") && rec.missing("siteRef"))
    report("error", "missing-parent", "siteRef", "It is a space without a siteRef");
  if (rec.missing("point") || rec.missing("his")) return;
  const [own, sites] = [rec, byId.get(refsIn(rec.get("siteRef"))[0]?.id ?? "")].map((each) =>
    each?.get("tz"),
  );
  if (own === undefined) report("error", "his-tz", "tz", "It has a history but no tz");
  else if (sites !== undefined && own !== sites)
    report("error", "his-tz", "tz", `Its tz is ${shown(own)}, but its site's is ${shown(sites)}`);
};

const specs: Check = (rec, report) => {
  const [written, spec] = [rec.get("spec"), specOfRec(rec)];
  if (!spec) {
    if (isKind(written, "ref") && STANDARD_SPEC.test(written.id))
      report("warning", "unknown-spec", "spec", `Its spec @${written.id} is not one of the standard's`);
    return;
  }
  const [lacked, refused] = [lackedTags(rec, spec), refusedTag(rec, spec)];
  if (lacked.length > 0)
    report("error", "wrong-spec", lacked[0]!, `Its spec ${spec.name} asks for ${lacked.join(" and ")}`);
  if (!refused) return;
  const asked = refused === "kind" ? spec.kind! : (spec.unit ?? `one like ${spec.like!}`);
  const message = `Its ${refused} is ${shown(rec.get(refused))}, but its spec ${spec.name} asks for ${asked}`;
  report("error", "wrong-spec", refused, message);
};

function choices(): Check {
  const clashesIn = remembered((names: string) => {
    const all = new Set(names.split(" "));
    return clashesOf((marker) => all.has(marker));
  });
  return (rec, report) => {
    for (const { choice, options } of clashesIn(markersOf(rec).join(" ")))
      report(
        "error",
        "choice",
        choice,
        `It has ${options.join(" and ")}, which exclude each other as a ${choice}`,
      );
  };
}

/** The standard name that a custom one differs from in case, or by one letter if it is a marker or a Ref like that. */
function nearName(name: string, kind: Kind): string | undefined {
  const names = [...defsByName().keys()];
  const mayBeSlip = name.length >= SHORTEST_MISSPELLING - 1 && (kind === "marker" || kind === "ref");
  const isSlip = (each: string): boolean =>
    each.length >= SHORTEST_MISSPELLING - Number(name.length > 4) &&
    kindOfTag(each) === kind &&
    isOneEditApart(name, each) &&
    !/\d$/.test(name);
  const isSwap = (each: string): boolean =>
    isOneEditApart(name, each) && each.split("").sort().join("") === name.split("").sort().join("");
  return (
    names.find((each) => each.toLowerCase() === name.toLowerCase()) ??
    (mayBeSlip ? names.find(isSlip) : undefined) ??
    (name.length > 3 ? names.find((each) => kindOfTag(each) !== undefined && isSwap(each)) : undefined)
  );
}

function spellings(): Check {
  const nearOf = remembered((key: string) => nearName(...(key.split(" ") as [string, Kind])));
  return (rec, report) => {
    for (const [name, val] of rec) {
      const near = defsByName().has(name) || isSpecTag(name) ? undefined : nearOf(`${name} ${kindOf(val)}`);
      if (near && rec.missing(near))
        report("warning", "near-miss", name, `Its tag ${name} is not standard, but ${near} is`);
    }
  };
}

function twins(): Check {
  const firsts = new Map<string, Dict>();
  const telling = new Set([...DISTINGUISHING, ...PHASES.flatMap(subtypesOf).map(({ name }) => name)]);
  return (rec, report) => {
    const [equip] = refsIn(rec.get("equipRef"));
    if (rec.missing("point") || !equip || rec.has("needsReview") || rec.has("removed")) return;
    const markers = markersOf(rec)
      .filter((name) => !NO_MEANING.includes(name))
      .sort();
    const values = rec.names
      .filter((name) => telling.has(name))
      .map((name) => `${name}:${String(rec.get(name))}`);
    const key = [equip.id, ...markers, ...values.sort()].join(" ");
    const first = firsts.get(key);
    if (!first) firsts.set(key, rec);
    else
      report(
        "warning",
        "same-tags",
        "equipRef",
        `No tag tells it from ${quote(first.dis)}${first.id ? ` (@${first.id.id})` : ""} of the same equip`,
      );
  };
}

/** The standard's rules, for one model. */
export function ontologyChecks(): Check[] {
  return [functions, choices(), kinds, units, specs, spellings(), places, twins()];
}
