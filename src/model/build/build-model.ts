import { toGrid } from "../../coerce/to-grid";
import { type RecsInput, toRecList } from "../../coerce/to-rec-list";
import { dictSet } from "../../dict/change";
import type { Dict } from "../../dict/dict";
import { makeDict, type ValInput } from "../../dict/make-dict";
import { invalidOption } from "../../error/errors";
import { quote } from "../../error/show";
import { type ReadOptions, type Warn, warnerOf } from "../../format/warning";
import { optionsOf } from "../../format/io/in-memory";
import type { Grid } from "../../grid/grid";
import { makeDictsGrid } from "../../grid/make-grid";
import { capitalize } from "../../text/strings";
import { compare, equals } from "../../value/compare";
import { isKind, kindName, kindOf, type Val } from "../../value/kinds";
import { type Ref, ref } from "../../value/ref";
import { MARKER } from "../../value/singletons";
import { findZone, unknownZone } from "../../value/time/zone";
import { pointTypeOf, ROLES, unitOfText } from "./bacnet";
import { applyRules } from "./model-rules";
import { type MatchOption, RowNamer, type Scope } from "./row-namer";

/** How a point list becomes a model. A template is filled from a row's tags and what `match` captures. */
export interface ModelOptions extends Omit<ReadOptions, "encoding"> {
  /** The template for the site's name. One without braces is a constant. */
  readonly site: string;
  /** The template for the equip's name. */
  readonly equip: string;
  /** The template for the point's name. */
  readonly point: string;
  /** The template for the unit: a spelling that CSV may have, or a BACnet code. */
  readonly unit?: string;
  /** The template for the BACnet object type, which sets `kind` and `sensor`, `cmd` or `sp`. */
  readonly objectType?: string;
  /** The time zone, or a template for it. */
  readonly tz?: string;
  /** Patterns that take columns apart: `{ name: "{b}.{e}.{p}" }`. */
  readonly match?: MatchOption;
  /** Records with a `filter` or a `match` pattern for `navName`, whose other tags are added to what they fit. */
  readonly rules?: RecsInput;
}

/** A row that has its three names. */
interface Placed {
  readonly row: Dict;
  readonly number: number;
  readonly names: readonly [site: string, equip: string, point: string];
  readonly tz: string | undefined;
  readonly tags: Readonly<Record<string, ValInput>>;
}

/** A row's tags of these names would make a point something else. */
const RESERVED = ["site", "equip", "space", "device"];

/** A name as part of an id. No two names give the same, since `_` stands only for a space and `~` only starts a code. */
function idPart(name: string): string {
  return name.replace(/[^A-Za-z\d-]/gu, (char) =>
    char === " " ? "_" : `~${char.codePointAt(0)!.toString(16)}~`,
  );
}

/**
 * Makes sites, equips and points of a flat point list. Ids come from the names alone. A row that cannot be placed
 * gets a warning whose `line` is its number, and is listed in the meta's `unmatchedRows`.
 *
 * @example
 * buildModel(list, { match: { name: "{b}.{e}.{p}" }, site: "{b}", equip: "{e}", point: "{p}", tz: "Chicago" });
 */
export function buildModel(list: RecsInput, options: ModelOptions): Grid {
  const warn = warnerOf(optionsOf(options));
  // A grid keeps its headers, by which `match` may name columns.
  const grid = isKind(list, "grid") ? list : toGrid(toRecList(list));
  const place = placer(grid, optionsOf(options), warn);
  const unmatchedRows: number[] = [];
  const byId = new Map<string, Placed[]>();
  grid.rows.forEach((row, index) => {
    const placed = place(row, index + 1);
    if (typeof placed === "string") {
      unmatchedRows.push(index + 1);
      return warn({
        code: "unmatched",
        message: `Row ${index + 1} is not in the model: ${placed}`,
        line: index + 1,
      });
    }
    const id = placed.names.map(idPart).join(".");
    const twins = byId.get(id);
    if (!twins) byId.set(id, [placed]);
    else {
      twins.push(placed);
      const message = `Row ${placed.number} has the names of row ${twins[0]!.number}, ${quote(placed.names.join(" "))}. They stay two points`;
      warn({ code: "repeated-name", message, line: placed.number });
    }
  });
  const recs = applyRules(recordsOf(byId), toRecList(options.rules));
  return makeDictsGrid({ unmatchedRows: unmatchedRows.length > 0 ? unmatchedRows : null }, recs);
}

/** What places a row, or says why it cannot. */
function placer(
  grid: Grid,
  options: ModelOptions,
  warn: Warn,
): (row: Dict, number: number) => Placed | string {
  const namer = new RowNamer(grid, options.match);
  const levels = (["site", "equip", "point"] as const).map((level) => ({
    level,
    fill: namer.filler(level, options[level]),
  }));
  const warned = new Set<string>();
  const reader = <T>(option: "unit" | "objectType" | "tz", read: (text: string) => T | undefined) => {
    const fill = options[option] === undefined ? undefined : namer.filler(option, options[option]);
    return (scope: Scope, line: number): T | undefined => {
      const text = fill?.(scope);
      const result = text === undefined ? undefined : read(text);
      if (text === undefined || result !== undefined || warned.has(option + text)) return result;
      warned.add(option + text);
      warn({
        code: `unknown-${option}`,
        message: `Row ${line} and any like it get no ${option}, as ${quote(text)} is not a known one`,
        line,
      });
      return undefined;
    };
  };
  if (options.tz !== undefined && !options.tz.includes("{") && !findZone(options.tz))
    throw invalidOption(unknownZone(options.tz));
  const [unitOf, typeOf, tzOf] = [
    reader("unit", unitOfText),
    reader("objectType", pointTypeOf),
    reader("tz", (text) => findZone(text)?.name),
  ];

  return (row, number) => {
    const scope = namer.scopeOf(row);
    if (typeof scope === "string") return scope;
    const names = levels.map(({ fill }) => fill(scope));
    if (names.includes(undefined))
      return `it gives no name for the ${levels[names.indexOf(undefined)]!.level}`;
    const type = typeOf(scope, number);
    // What stands as the unit of a state is the list of its states.
    const unit = (type?.kind ?? "Number") === "Number" ? unitOf(scope, number) : null;
    const shown = kindOf(row.get("curVal"));
    const kind =
      type?.kind ??
      (row.has("kind") ? undefined : unit ? "Number" : shown && shown !== "na" ? kindName(shown) : undefined);
    const hasRole = ROLES.some((role) => kindOf(row.get(role)) === "marker");
    const tags = {
      kind,
      unit: options.unit === undefined ? undefined : (unit ?? null),
      ...(type && !hasRole && { [type.role]: MARKER }),
    };
    return {
      row: withFittingValue(row, type?.kind, unit),
      number,
      names: names as [string, string, string],
      tz: tzOf(scope, number),
      tags,
    };
  };
}

/** BACnet gives every present value as a bare number. In the model it has the point's kind and unit. */
function withFittingValue(row: Dict, kind: string | undefined, unit: string | null | undefined): Dict {
  const val = row.get("curVal");
  if (!isKind(val, "number") || val.unit !== undefined) return row;
  const isBit = val.value === 0 || val.value === 1;
  return dictSet(
    row,
    "curVal",
    kind === "Str" ? val.toString() : kind === "Bool" && isBit ? val.value === 1 : val.as(unit),
  );
}

/** The sites, then the equips, then the points, each in the order in which they first come. */
function recordsOf(byId: ReadonlyMap<string, Placed[]>): Dict[] {
  const [sites, equips] = [new Map<string, Dict>(), new Map<string, Dict>()];
  const holder = (all: Map<string, Dict>, id: string, name: string, tags: Record<string, ValInput>): Ref => {
    if (!all.has(id)) all.set(id, makeDict({ id: ref(id, name), dis: name, navName: name, ...tags }));
    return all.get(id)!.id!;
  };
  const points = [...byId].flatMap(([id, twins]) =>
    // Twins are numbered by what they hold, so that the order of the rows does not matter.
    twins
      .sort((a, b) => compare(a.row, b.row))
      .map(({ row, names: [site, equip, name], tz, tags }, at) => {
        const siteRef = holder(sites, idPart(site), site, { site: MARKER, tz });
        const equipRef = holder(equips, `${siteRef.id}.${idPart(equip)}`, equip, {
          equip: MARKER,
          siteRef,
          tz,
        });
        const dis = row.get("dis") ?? name;
        return pointOf(row, {
          id: ref(at === 0 ? id : `${id}:${at + 1}`),
          dis,
          navName: name,
          point: MARKER,
          siteRef,
          equipRef,
          tz,
          ...tags,
        });
      }),
  );
  return [...sites.values(), ...equips.values(), ...points];
}

/** A row with the model's tags. One of its own that they would replace is kept as `sourceId`, `sourceUnit` and so on. */
function pointOf(row: Dict, made: Readonly<Record<string, ValInput>>): Dict {
  const tags = new Map<string, ValInput>(Object.entries(made).filter(([, val]) => val !== undefined));
  for (const [name, val] of row) {
    const isTaken = RESERVED.includes(name) || (tags.has(name) && !equals(tags.get(name) as Val | null, val));
    let free = name;
    if (isTaken)
      do free = "source" + capitalize(free);
      while (row.has(free) || tags.has(free));
    if (!tags.has(free)) tags.set(free, val);
  }
  return makeDict(tags);
}
