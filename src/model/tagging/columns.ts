import { mix } from "../../cache/slice-cache";
import { Dict } from "../../dict/dict";
import { displayText } from "../../dict/display-name";
import { invalidOption } from "../../error/errors";
import { option, phrase } from "../../error/phrase";
import { quote } from "../../error/show";
import type { Warn } from "../../error/warning";
import type { Col } from "../../grid/col";
import type { Grid } from "../../grid/grid";
import { namesText } from "../../header/find-column";
import { says } from "../../header/vocabulary";
import { wordsOf } from "../../header/words";
import { isKind } from "../../value/kinds";
import { quantityOf } from "../../value/unit/units";
import { otherTypeOf, pointTypeOf, referenceOf, unitOfText } from "../build/bacnet";
import { isWritableBy, kindOfDataType, shownBy } from "../build/cell-evidence";
import type { ModelOptions } from "../build/options";
import { isVerb, partsOf } from "./structure/parts";
import type { Vocabulary } from "./words/vocabulary";

/** The column of a point list that holds each thing, by its tag name. */
export type ListColumns = { readonly [Role in ColumnRole]?: string | undefined };

type ColumnRole =
  | "name"
  | "description"
  | "unit"
  | "objectType"
  | "equip"
  | "site"
  | "location"
  | "value"
  | "reference"
  | "log"
  | "dataType"
  | "access"
  | "path"
  | "device";

/** What a column's header and a sample of its cells show. The shares are of its filled cells. */
interface Profile {
  readonly name: string;
  /** The words of its name, run together and without numbers. */
  readonly header: string;
  /** The share of the rows that have a cell. */
  readonly filled: number;
  readonly distinct: number;
  /** The share of the cells that pass a test. */
  readonly share: (passes: (cell: string) => unknown) => number;
  /** The share of the cells that hold the cell of another column in their row. */
  readonly shareHolding: (other: Profile) => number;
  readonly withLetters: number;
  readonly isConstant: boolean;
  /** How many quantities its cells have, among which states count as one. */
  readonly sortsOfValue: number;
  /** The shares that name a quantity, a function or a device, and that name a type of equip. */
  readonly ofPoints: number;
  readonly ofEquips: number;
  /** How many letters of known words a cell has, on average. */
  readonly wordiness: number;
}

/** Of a longer list, about so many rows are looked at. */
const MOST_ROWS = 25_000;
const SAMPLE = 200;

/** Templates take the place of these. */
const BY_OPTION = ["site", "equip", "unit", "objectType"] as const;

/** A cell with at least two levels. */
const PATH = /[^/\\'.>|][/\\'>|]+\s?[^/\\'>|\s]|\p{L}[^.\s]*\.[^.]*\p{L}[^.]*\.\S/u;

/** For each role in turn, how well a column suits it. Below 1 it does not. */
const SUITS: readonly (readonly [ColumnRole, (column: Profile, name: Profile | undefined) => number])[] = [
  [
    "objectType",
    ({ header, share, withLetters }) => {
      // Other objects count only beside points, since a column of roles has `Command` and `Program` too.
      const points = share(pointTypeOf);
      const types = points + Math.min(share(otherTypeOf), points * 4);
      if (says(header, "listObjectType") && (withLetters > 0.5 || (/obj/.test(header) && /typ/.test(header))))
        return (types || share((cell) => /trend.?log/i.test(cell))) * 3.3;
      return withLetters > 0.5 ? types * 1.2 : 0;
    },
  ],
  [
    "unit",
    ({ header, share, withLetters, isConstant }) => {
      const units = share((cell) => unitOfText(cell) !== undefined);
      if (says(header, "listUnit") || (says(header, "unit") && !says(header, "listEquip")))
        return units * 5 + Number(/^units?$/.test(header) && withLetters === 0);
      // One word in every row, such as the building `Watt`, is a unit only by chance.
      return withLetters > 0.5 &&
        !says(header, "listName") &&
        !(isConstant && share((cell) => cell.length > 3))
        ? units * 1.4
        : 0;
    },
  ],
  [
    "name",
    ({ header, filled, distinct, withLetters, ofPoints, ofEquips }) => {
      if (withLetters < 0.5 || says(header, "listRemark") || says(header, "listSite")) return 0;
      const byHeader = says(header, "listName")
        ? 2
        : says(header, "listEquip")
          ? -1
          : says(header, "listDescription")
            ? 0.2
            : says(header, "listNameLike")
              ? 1.1
              : 0;
      // Of two columns with a header for names, the first counts unless the other is clearly better.
      const byContent = Math.round((ofPoints * 1.5 + distinct * 0.4 + ofEquips * 0.3) * 2) / 2;
      return (byHeader + (byHeader > 1 ? Math.min(byContent, 1) : byContent)) * Math.min(1, filled * 1.5);
    },
  ],
  ["log", ({ share }) => share((cell) => otherTypeOf(referenceOf(cell)?.type ?? "") === "trend log") * 1.1],
  ["reference", ({ share }) => share((cell) => pointTypeOf(referenceOf(cell)?.type ?? "")) * 2.5],
  [
    "value",
    ({ header, share, sortsOfValue }) => {
      if (says(header, "listValue")) return 1;
      // Values of one quantity in every row are something else, such as each point's interval or its room's area.
      return sortsOfValue > 1 && !/^(?:min|max)/.test(header)
        ? share((cell) => unitOfText(shownBy(cell).unit ?? "")) * 2
        : 0;
    },
  ],
  [
    "description",
    ({ header, withLetters, filled, ofPoints, wordiness, share, shareHolding, isConstant }, name) => {
      if (
        withLetters < 0.5 ||
        (name && shareHolding(name) > 0.8 && share((cell) => cell.includes(" ")) < 0.5)
      )
        return 0;
      if (says(header, "listDescription") && (filled > 0.2 || header !== "text"))
        return share((cell) => PATH.test(cell)) > 0.8 ? 0 : 3;
      const isPlainer =
        !isConstant &&
        !header.startsWith("equip") &&
        ofPoints > 0.5 &&
        wordiness > (name?.wordiness ?? 0) * 1.2;
      return isPlainer ? (says(header, "listRemark") ? 1 : 1 + ofPoints) : 0;
    },
  ],
  [
    "equip",
    ({ header, distinct, withLetters, ofEquips, ofPoints }) =>
      ofPoints > 0.5 && !header.startsWith("equip")
        ? 0
        : says(header, "listEquip")
          ? (/^(?:device|controller)id$/.test(header) ? 0 : withLetters * 1.1) +
            ofEquips +
            Number(header.startsWith("equip"))
          : distinct < 0.6
            ? ofEquips * 1.3
            : 0,
  ],
  ["site", ({ header }) => Number(says(header, "listSite"))],
  ["location", ({ header, withLetters }) => (says(header, "listLocation") ? 1 + withLetters : 0)],
  [
    "path",
    ({ header, filled, share }) =>
      says(header, "listRemark")
        ? 0
        : share((cell) => PATH.test(cell)) * filled * (says(header, "listPath") ? 2 : 1.1),
  ],
  [
    "device",
    ({ header, filled, isConstant }) => (says(header, "listDevice") && !isConstant ? 0.5 + filled : 0),
  ],
  ["dataType", ({ header, share }) => (says(header, "listObjectType") ? share(kindOfDataType) * 2 : 0)],
  [
    "access",
    ({ share }) => share((cell) => isWritableBy(cell) !== undefined) * 1.1 * Number(share(isWritableBy) > 0),
  ],
];

/** The rows of a long list are picked by their text, so that their order does not matter. */
export function sampleOf(rows: readonly Dict[], most: number): readonly Dict[] {
  if (rows.length <= most) return rows;
  const picked = rows.filter(({ vals }) => {
    let hash = 0;
    for (const val of vals)
      if (typeof val === "string")
        for (let at = 0; at < val.length; at++) hash = mix(hash, val.charCodeAt(at));
    return (Math.imul(hash, 0x9e3779b1) >>> 0) / 2 ** 32 < most / 5 / rows.length;
  });
  return picked.length < SAMPLE ? rows : picked;
}

function sortOfValue(cell: string): string {
  const { kind, unit = "" } = shownBy(cell);
  return kind === "Bool" ? kind : quantityOf(unitOfText(unit) ?? undefined);
}

function profileOf(rows: readonly Dict[], name: string, vocabulary: Vocabulary): Profile {
  // The sample is of the sorted cells, so that the order of the rows does not matter.
  const all = rows
    .flatMap((row) => {
      const val = row.get(name);
      return typeof val === "string" || isKind(val, "number") || isKind(val, "ref") ? displayText(val) : [];
    })
    .sort();
  const step = Math.max(1, all.length / SAMPLE);
  const cells = Array.from({ length: Math.min(SAMPLE, all.length) }, (_, at) =>
    all[Math.floor(at * step)]!.trim(),
  );
  const share = (passes: (cell: string, at: number) => unknown): number =>
    cells.filter(passes).length / (cells.length || 1);
  const parts = cells.map((cell) => partsOf(cell, vocabulary));
  const lastLevels = cells.map((cell, at) =>
    parts[at]!.filter(({ start, meanings }) => start > cell.search(/[./:][^./:]*$/) && meanings.length > 0),
  );
  const holds = (row: Dict, other: string): boolean => {
    const [whole, part] = [row.get(name), row.get(other)];
    return typeof whole === "string" && typeof part === "string" && whole.includes(part);
  };
  return {
    name,
    header: wordsOf(name).join("").replace(/\d/g, ""),
    filled: all.length / rows.length,
    distinct: new Set(all).size / (all.length || 1),
    share,
    shareHolding: (other) => rows.filter((row) => holds(row, other.name)).length / (all.length || 1),
    withLetters: share((cell) => /\p{L}|%/u.test(cell)),
    isConstant: all[0] === all.at(-1),
    sortsOfValue: new Set(cells.map(sortOfValue).filter(Boolean)).size,
    ofPoints: share((_, at) =>
      parts[at]!.some(
        (part) =>
          isVerb(part) || part.meanings.some((meaning) => meaning === "damper" || meaning === "valve"),
      ),
    ),
    ofEquips: share((_, at) => parts[at]!.some(({ sort }) => sort === "equip" || sort === "motor")),
    wordiness: lastLevels.flat().reduce((sum, { start, end }) => sum + end - start, 0) / (cells.length || 1),
  };
}

/** Warns if the header of the names is itself a point's name, with an equip's number and a point's word. */
export function checkHeader({ dis }: Col, vocabulary: Vocabulary, warn: Warn): void {
  const parts = partsOf(dis, vocabulary);
  const hasEquip = parts.some(({ sort }, at) => /equip|room/.test(sort) && parts[at + 1]?.sort === "number");
  if (hasEquip && parts.some(isVerb)) {
    const message = phrase`The header ${quote(dis)} looks like a point's name, and is not in the model. If the list has no header, say so with ${option("header", false)}`;
    warn({ code: "header", message, line: 1 });
  }
}

/** Finds what the columns hold, by their headers and their cells. What an option names is not looked for. */
export function columnsOf(grid: Grid, options: ModelOptions, vocabulary: Vocabulary): ListColumns {
  if (grid.size === 0) return {};
  const rows = sampleOf(grid.rows, MOST_ROWS);
  let left = grid.colNames
    .map((name) => profileOf(rows, name, vocabulary))
    .filter(({ filled }) => filled > 0);
  const chosen: { [Role in ColumnRole]?: Profile } = {};
  for (const [role, suits] of SUITS) {
    const best = left
      .map((column) => ({ column, worth: suits(column, chosen.name) }))
      .reduce((a, b) => (b.worth > a.worth ? b : a), {
        column: undefined as Profile | undefined,
        worth: 0.999,
      }).column;
    left = left.filter((column) => column !== best);
    if (best && !BY_OPTION.some((each) => each === role && options[each] !== undefined)) chosen[role] = best;
  }
  if (!chosen.name && options.point === undefined) {
    const example = (left.find(({ withLetters }) => withLetters > 0.5) ?? left[0])?.name ?? "name";
    throw invalidOption(
      phrase`No column holds the names of points. Name one with ${option("point", `{${example}}`)}. The columns are ${namesText(grid.cols)}`,
    );
  }
  return Object.fromEntries(Object.entries(chosen).map(([role, column]) => [role, column.name]));
}
