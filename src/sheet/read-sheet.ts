import { ParseError } from "../error/errors";
import { ignoreWarning, type Warn, WarnOnce } from "../error/warning";
import type { GridSink } from "../grid/columns/packer";
import { Typer } from "./cells/typer";
import { DataRows, type RowSink } from "./layout/data-rows";
import { findLayout, type Layout } from "./layout/layout";
import { type Plan, Planner } from "./plan/plan";
import { ReadAgain } from "./read-again";
import { type OpenSheet, type Sample, SAMPLE_LINES } from "./rows";
import { asidesOf, asideText, footerWarning, warnOfBanner } from "./set-aside";
import type { SheetSettings } from "./settings";

/** A plan is held against the evidence each time the rows have grown so many times. So all passes but the last two are short. */
const GROWTH = 4;
/** A sheet that is longer than its sample has its first plan made from so many rows. */
const FIRST_ROWS = 250;

/** A plan, and how many rows it was made from. `Infinity` stands for all. */
interface Guess {
  readonly plan: Plan;
  readonly rows: number;
}

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/**
 * The front door of a sheet that can be read again. A pass reads by the plan of the first rows while it gathers the
 * evidence of the others, and throws `ReadAgain` if that changes the plan. So the result is that of every row's evidence.
 */
export class SheetReader {
  readonly #settings: SheetSettings;
  #guess: Guess | undefined;

  constructor(settings: SheetSettings) {
    this.#settings = settings;
  }

  /** The plan of the last pass. */
  get plan(): Plan | undefined {
    return this.#guess?.plan;
  }

  /** Starts a pass. */
  open(sink: GridSink, warn: Warn): OpenSheet {
    return (sample) => {
      const guess = (this.#guess ??= this.#firstGuess(sample, findLayout(sample, this.#settings)));
      const { layout } = guess.plan;
      layout.warnings.forEach((warning) => warn(warning));
      const typer = new Typer(guess.plan, this.#settings, sink, warn);
      const typing = typingSink(typer, layout, warn);
      const rows = guess.rows === Infinity ? typing : this.#checked(guess, typer, typing);
      const startOver = (wider: Layout): never => {
        this.#guess = this.#firstGuess(sample, wider);
        throw new ReadAgain();
      };
      return new DataRows(layout, this.#settings, { ...rows, startOver }, warn);
    };
  }

  #firstGuess(sample: Sample, layout: Layout): Guess {
    const planner = new Planner(layout, this.#settings);
    const banners: string[] = [];
    let aside = asidesOf([], [], layout);
    const gather: RowSink = {
      row: (cells) => planner.see(cells),
      banner: (row) => banners.push(asideText(row, layout)),
      end: (footer) => (aside = asidesOf(banners, footer, layout)),
    };
    const rows = new DataRows(layout, this.#settings, gather, ignoreWarning);
    try {
      const data = sample.rows.filter(({ line }) => line >= rows.firstLine);
      const isStart = sample.rows.length >= SAMPLE_LINES;
      for (const { cells, line } of isStart ? data.slice(0, FIRST_ROWS) : data) rows.row(cells, line);
      rows.end();
    } catch (error) {
      // The pass meets this fault too, unless it meets another first.
      if (!(error instanceof ParseError)) throw error;
    }
    return { plan: planner.plan(true, aside), rows: FIRST_ROWS };
  }

  /** Adds the gathering of evidence to a pass. */
  #checked({ plan, rows }: Guess, typer: Typer, typing: RowSink): RowSink {
    const planner = new Planner(plan.layout, this.#settings);
    const banners: string[] = [];
    let nextCheck = rows * GROWTH;
    let fits = true;
    const readAgain = (better: Plan, seen: number): never => {
      this.#guess = { plan: better, rows: seen };
      throw new ReadAgain();
    };
    const check = (): void => {
      if (planner.rows < nextCheck) return;
      nextCheck *= GROWTH;
      const better = planner.plan(true, asidesOf(banners, [], plan.layout));
      if (!fits || !isSame(better.columns, plan.columns)) readAgain(better, planner.rows);
    };

    // Without a header, a column is only there from its first cell on.
    const width = Math.max(0, ...plan.columns.map(({ cell }) => cell + 1));
    return {
      row(cells, line) {
        planner.see(cells);
        fits &&= typer.unplannedCell(cells) === undefined;
        if (fits) typing.row(cells, line);
        check();
      },
      lanes() {
        check();
        return fits && planner.width >= width ? typer.lanes(planner) : undefined;
      },
      banner(row) {
        banners.push(asideText(row, plan.layout));
        typing.banner(row);
      },
      end(footer, doubtful) {
        const final = planner.plan(true, asidesOf(banners, footer, plan.layout));
        const [was, is] = [plan, final].map((each) => [each.columns, each.banners, each.footer]);
        if (!fits || !isSame(was, is)) readAgain(final, Infinity);
        typing.end(footer, doubtful);
      },
    };
  }
}

function typingSink(typer: Typer, layout: Layout, warn: Warn): RowSink {
  const banners = new WarnOnce(warn);
  return {
    row: (cells, line) => typer.row(cells, line),
    lanes: () => typer.lanes(),
    banner: (row) => warnOfBanner(row, layout, banners),
    end(_, doubtful) {
      typer.flush();
      if (doubtful) warn(footerWarning(doubtful, layout));
    },
  };
}
