import { displayText } from "../../dict/display-name";
import { invalidOption } from "../../error/errors";
import { option, phrase } from "../../error/phrase";
import type { Grid } from "../../grid/grid";
import { namesText } from "../../header/find-column";
import { says } from "../../header/vocabulary";
import { wordsOf } from "../../header/words";
import { pointTypeOf, unitOfText } from "../build/bacnet";
import type { ModelOptions } from "../build/options";
import { isVerb, partsOf } from "./structure/parts";
import type { Vocabulary } from "./words/vocabulary";

/** The column of a point list that holds each thing, by its tag name. */
export type ListColumns = { readonly [Role in ColumnRole]?: string | undefined };

type ColumnRole = "name" | "description" | "unit" | "objectType" | "equip" | "site" | "location";

/** What a column's header and a sample of its cells show. The shares are of its filled cells. */
interface Profile {
  readonly name: string;
  /** The words of its name, run together and without numbers. */
  readonly header: string;
  /** The share of the rows that have a cell. */
  readonly filled: number;
  readonly distinct: number;
  readonly withLetters: number;
  readonly units: number;
  readonly types: number;
  /** The shares that name a quantity, a function or a device, and that name a type of equip. */
  readonly ofPoints: number;
  readonly ofEquips: number;
  /** How many letters of known words a cell has, on average. */
  readonly wordiness: number;
}

const SAMPLE = 200;

/** For each role in turn, how well a column suits it. Below 1 it does not. */
const SUITS: readonly (readonly [ColumnRole, (column: Profile, name: Profile | undefined) => number])[] = [
  [
    "objectType",
    ({ header, types, withLetters }) =>
      says(header, "listObjectType") && (withLetters > 0.5 || (/object/.test(header) && /typ/.test(header)))
        ? types * 3.3
        : withLetters > 0.5
          ? types * 1.2
          : 0,
  ],
  [
    "unit",
    ({ header, units, withLetters }) =>
      says(header, "listUnit") || (says(header, "unit") && !says(header, "listEquip"))
        ? units * 5 + Number(/^units?$/.test(header) && withLetters === 0)
        : withLetters > 0.5
          ? units * 1.4
          : 0,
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
  [
    "description",
    ({ header, withLetters, ofPoints, wordiness }, name) => {
      if (withLetters < 0.5 || says(header, "listRemark")) return 0;
      return says(header, "listDescription")
        ? 3
        : ofPoints > 0.5 && wordiness > (name?.wordiness ?? 0) * 1.2
          ? 1 + ofPoints
          : 0;
    },
  ],
  [
    "equip",
    ({ header, distinct, withLetters, ofEquips, ofPoints }) =>
      ofPoints > 0.5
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
];

function profileOf(grid: Grid, name: string, vocabulary: Vocabulary): Profile {
  // The sample is of the sorted cells, so that the order of the rows does not matter.
  const all = grid.rows
    .flatMap((row) => (row.has(name) ? [row.require(name)] : []))
    .filter(
      (val) =>
        typeof val === "string" ||
        (typeof val === "object" && "kind" in val && (val.kind === "number" || val.kind === "ref")),
    )
    .map(displayText)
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
  return {
    name,
    header: wordsOf(name).join("").replace(/\d/g, ""),
    filled: all.length / grid.size,
    distinct: new Set(all).size / (all.length || 1),
    withLetters: share((cell) => /\p{L}|%/u.test(cell)),
    units: share((cell) => unitOfText(cell) !== undefined),
    types: share((cell) => pointTypeOf(cell)),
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

/** Finds what the columns hold, by their headers and their cells. What an option names is not looked for. */
export function columnsOf(grid: Grid, options: ModelOptions, vocabulary: Vocabulary): ListColumns {
  if (grid.size === 0) return {};
  let left = grid.colNames
    .map((name) => profileOf(grid, name, vocabulary))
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
    if (
      best &&
      (role === "name" || role === "description" || role === "location" || options[role] === undefined)
    )
      chosen[role] = best;
  }
  if (!chosen.name && options.point === undefined) {
    const example = (left.find(({ withLetters }) => withLetters > 0.5) ?? left[0])?.name ?? "name";
    throw invalidOption(
      phrase`No column holds the names of points. Name one with ${option("point", `{${example}}`)}. The columns are ${namesText(grid.cols)}`,
    );
  }
  return Object.fromEntries(Object.entries(chosen).map(([role, column]) => [role, column.name]));
}
