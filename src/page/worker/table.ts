import { printable } from "../../error/show";
import { cellText } from "../../format/display/cell-text";
import type { Grid } from "../../grid/grid";
import { tallyKinds } from "../../grid/tally-kinds";
import { inSpokenOrder } from "../../model/outline";
import { isKind } from "../../value/kinds";
import { num } from "../../value/num";

/** A column as it is shown. The one without a name has each row's markers. */
export interface Heading {
  readonly name: string;
  readonly title: string;
  readonly isNumeric: boolean;
}

const MOST_COLUMNS = 200;
const LONGEST_CELL = 300;
const NAMING = ["dis", "id", "navName"];

/** A grid as texts, with the columns that hold only markers as one. */
export class Table {
  readonly grid: Grid;
  readonly headings: readonly Heading[];
  /** How many columns with values there is no room for. */
  readonly unshown: number;
  readonly #rounds: boolean;
  readonly #markers: ReadonlySet<string>;

  /** With `rounds`, numbers are results of arithmetic, and are shown to eight digits. */
  constructor(grid: Grid, rounds: boolean) {
    this.#rounds = rounds;
    const tallies = tallyKinds(grid);
    const kindsOf = (name: string): string[] => [...tallies.get(name)!.kinds.keys()];
    const filledOf = ({ name }: Heading): number =>
      [...tallies.get(name)!.kinds.values()].reduce((sum, { count }) => sum + count, 0);
    this.grid = grid;
    this.#markers = new Set(grid.colNames.filter((name) => kindsOf(name).join() === "marker"));
    const hasMarkers = this.#markers.size > 0;
    // Records have many columns that a filter leaves empty. In any other table an empty one is worth seeing.
    const all = grid.cols
      .filter(({ name }) => !this.#markers.has(name) && (!hasMarkers || kindsOf(name).length > 0))
      .map(({ name, dis }) => ({ name, title: printable(dis), isNumeric: kindsOf(name).includes("number") }));
    const first = [...NAMING.flatMap((name) => all.filter((each) => each.name === name)), ...all].slice(0, 1);
    const ordered = hasMarkers
      ? [
          ...first,
          { name: "", title: "Markers", isNumeric: false },
          ...all.filter((each) => !first.includes(each)).sort((a, b) => filledOf(b) - filledOf(a)),
        ]
      : all;
    this.headings = ordered.slice(0, MOST_COLUMNS);
    this.unshown = ordered.length - this.headings.length;
  }

  rows(from: number, to: number): string[][] {
    return this.grid.slice(from, to).rows.map((row) =>
      this.headings.map(({ name }) => {
        if (name === "") return inSpokenOrder(row.names.filter((tag) => this.#markers.has(tag))).join(" ");
        const val = row.get(name);
        const isLong = this.#rounds && isKind(val, "number") && Math.abs(val.value) < 1e7;
        const text = cellText(isLong ? num(Number(val.value.toPrecision(8)), val.unit) : val, name);
        return printable(
          (text.length > LONGEST_CELL ? `${text.slice(0, LONGEST_CELL)}…` : text).replace(/\r?\n/g, " ↵ "),
        );
      }),
    );
  }
}
