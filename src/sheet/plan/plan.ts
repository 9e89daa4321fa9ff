import type { TimeHabits } from "../../clock/read/wall-reader";
import { boolOf, type BoolPair } from "../cells/words";
import type { Layout } from "../layout/layout";
import { type Cells, extentOf } from "../rows";
import type { DecimalMark, SheetSettings } from "../settings";
import { boolPairOf, type Facts, holdsLabels, type ReadAs, readingOf, unitLetterOf } from "./cell-rules";
import { columnsOf, type HeadedColumn, knownOf, namelessColumn, textOf } from "./columns";
import { Evidence } from "./evidence";
import { keepsSpelling, mayBeLongLog, settingsFor } from "./history-roles";
import { type Doubt, labelVerdict } from "./labels";
import { dateOrderOf, factsOf, type Seen, shownMark, usualMark } from "./neighbours";
import { twoMeaningsDoubt } from "./plan-warnings";

/** All that is needed to read a column's cells. */
export interface ColumnPlan extends HeadedColumn, TimeHabits {
  /** `exact` keeps each cell's text as it is. */
  readonly reading: ReadAs | "exact";
  /** `undefined` where the file does not settle it. */
  readonly decimal: DecimalMark | undefined;
  /** Whether a comma file gave the column a decimal comma from other cells, which may be lists such as `1,2`. */
  readonly isDecimalDoubtful: boolean;
  readonly isDecimalGiven: boolean;
  /** The unit for the column's meta. It is not `unit` where the cells' own units contradict that. */
  readonly metaUnit: string | undefined;
  /** Whether any times in it are those of a log's rows, unless a history will look at them. */
  readonly timesRows: boolean;
  /** Whether its local times stay on the wall, for a history to resolve once it has chosen its clock. */
  readonly hasWalls: boolean;
  /** Whether its numbers look like a spreadsheet's days, unless a history will read them as such. */
  readonly mayBeSerials: boolean;
  /** Whether `(12.50)` is a negative amount. */
  readonly hasBrackets: boolean;
  /** The letter that is a unit when it is stuck to a number. */
  readonly letter: string | undefined;
  /** Whether the numbers are all whole, so that one with a leading zero would be a code. */
  readonly isWhole: boolean;
  /** Whether the column holds numbers or Bools, among which `N/A` and `-` are gaps. */
  readonly hasSamples: boolean;
  readonly pair: BoolPair | undefined;
  /** The pair's words as the file spells them, where they are worth keeping. */
  readonly enum: string | undefined;
  /** Whether a cell that does not fit is kept without a warning, for a history to read or to warn of. */
  readonly leavesMisfits: boolean;
  /** The first few words among its values, which may stand for missing samples. */
  readonly strays: readonly string[];
  readonly doubt: Doubt | undefined;
  /** Whether it holds names or codes, so that a cell that is known to be a number is text all the same. */
  readonly holdsLabels: boolean;
}

/** The lines among the rows and under them that are no data. */
export interface SetAside {
  readonly banners: string | undefined;
  readonly footer: string | undefined;
}

/** How a file is read. It is plain data. */
export interface Plan extends SetAside {
  readonly layout: Layout;
  readonly columns: readonly ColumnPlan[];
}

/** A column whose reading is settled. */
interface Read extends Facts {
  readonly reading: ColumnPlan["reading"];
  readonly doubt: Doubt | undefined;
}

/** What the columns of a table show together. */
interface Habits {
  readonly mark: DecimalMark | undefined;
  readonly dated: readonly Read[];
  readonly isDayFirst: boolean;
  readonly isLongLog: boolean;
}

/** Gathers evidence from rows, and makes the plan of it. */
export class Planner {
  readonly #layout: Layout;
  readonly #settings: SheetSettings;
  readonly #columns: HeadedColumn[];
  readonly #evidence: Evidence[];
  #width: number;
  /** How many rows it has seen, or been told of. */
  rows = 0;

  constructor(layout: Layout, settings: SheetSettings) {
    this.#layout = layout;
    this.#settings = settings;
    this.#columns = columnsOf(layout, settings);
    this.#evidence = this.#columns.map((column) => new Evidence(column, settingsFor(column, settings)));
    this.#width = layout.headers.length;
  }

  see(cells: Cells): void {
    this.rows++;
    // Only a table without a header can have a row that is wider than its first.
    while (cells.length > this.#width && extentOf(cells) > this.#width) {
      this.#columns.push(namelessColumn(this.#width++));
      this.#evidence.push(new Evidence(this.#columns.at(-1)!, this.#settings));
    }
    for (let index = 0; index < this.#columns.length; index++) {
      const text = textOf(this.#columns[index]!, cells);
      if (text === "") continue;
      const known = knownOf(this.#columns[index]!, cells);
      if (known === undefined) this.#evidence[index]!.see(text);
      else this.#evidence[index]!.seeKnown(known, text);
    }
  }

  /** How many cells of a row have a column so far. */
  get width(): number {
    return this.#width;
  }

  /** The evidence of each column so far, by its cell. */
  evidenceByCell(): Map<number, Evidence> {
    return new Map(this.#columns.map(({ cell }, at) => [cell, this.#evidence[at]!]));
  }

  plan(isComplete: boolean, aside: SetAside): Plan {
    const all = this.#columns.map((column, index): Seen => ({ column, evidence: this.#evidence[index]! }));
    const isUsed = ({ column, evidence }: Seen): boolean =>
      column.header !== "" || column.declared !== undefined || evidence.cells + evidence.ticks > 0;
    // Without a header, an empty column between others keeps its place, so that the names count the cells.
    const kept = this.#layout.headerLine ? all.filter(isUsed) : all.slice(0, all.findLastIndex(isUsed) + 1);
    const read = factsOf(kept, this.rows, isComplete, this.#settings).map((facts) => this.#read(facts));

    const marks = new Set(
      read.filter(({ reading }) => holdsNumbers(reading)).map(({ evidence }) => shownMark(evidence)),
    );
    marks.delete(undefined);
    const dated = read.filter(({ reading }) => reading === "date" || reading === "dateTime");
    const habits = {
      mark: marks.size === 1 ? [...marks][0] : undefined,
      dated,
      isLongLog: this.#settings.roles !== undefined && mayBeLongLog(read),
      isDayFirst: dated.some(({ times }) => times.orders.join() === "dmy"),
    };
    return { layout: this.#layout, columns: read.map((each) => this.#planColumn(each, habits)), ...aside };
  }

  #read(facts: Facts): Read {
    if (!this.#settings.infer && !facts.column.declared)
      return { ...facts, reading: "exact", doubt: undefined };
    const reading = readingOf(facts);
    const { declared, role } = facts.column;
    const verdict = !declared && keepsSpelling(facts, reading) ? "text" : labelVerdict(facts, reading);
    const isSettled = verdict === "text" || role === "ts" || role === "timePart";
    if (verdict) return { ...facts, reading: "str", doubt: isSettled ? undefined : verdict };
    return { ...facts, reading, doubt: holdsNumbers(reading) ? twoMeaningsDoubt(facts) : undefined };
  }

  #planColumn(facts: Read, { mark: fileMark, dated, isDayFirst, isLongLog }: Habits): ColumnPlan {
    const { column, evidence, times, reading } = facts;
    const pair = reading === "bool" && !column.declared ? boolPairOf(evidence) : undefined;
    const spelled = (meaning: boolean): string =>
      [...evidence.words!].find((word) => boolOf(word, [pair!]) === meaning)!;
    const ownMark = this.#settings.decimal ?? shownMark(evidence);
    // The (s) of `Note(s)` is no unit.
    const keepsUnit = holdsNumbers(reading) || reading === "exact" || evidence.cells === evidence.gaps;
    return {
      // A spread would give each plan a class of its own in V8, and slow down the reading of every cell.
      header: column.header,
      name: column.name,
      cell: column.cell,
      timeCell: column.timeCell,
      declared: column.declared,
      zone: column.zone,
      subject: column.subject,
      group: column.group,
      detail: column.detail,
      role: column.role,
      isJoined: column.isJoined,
      isLater: column.isLater,
      unitText: holdsNumbers(reading) ? column.unitText : undefined,
      unit: keepsUnit ? column.unit : undefined,
      metaUnit: keepsUnit ? metaUnitOf(facts) : undefined,
      reading,
      decimal: ownMark ?? fileMark ?? usualMark(evidence, this.#layout.delimiter, isDayFirst),
      isDecimalGiven: this.#settings.decimal !== undefined,
      isDecimalDoubtful: !ownMark && fileMark === "," && this.#layout.delimiter === ",",
      dateOrder: this.#settings.dateOrder ?? dateOrderOf(facts, dated),
      hasMixedOrders: times.hasMixedOrders,
      timeSpelling: times.spelling,
      timesRows:
        !this.#settings.roles &&
        (column.isJoined === true ||
          column.cell === 0 ||
          (column.cell === 1 && this.#layout.types[0] === "number")),
      hasWalls: this.#settings.roles !== undefined && column.role !== "val" && times.hasLocals,
      mayBeSerials: reading === "number" && evidence.mayBeSerials && !this.#settings.roles,
      hasBrackets: reading === "number" || (reading === "mixed" && evidence.bracketed < evidence.numbers),
      letter: unitLetterOf(facts),
      isWhole: reading !== "number" || evidence.wholeNumbers === evidence.numbers,
      hasSamples:
        evidence.numbers > 0 || [...(evidence.words ?? [])].some((word) => /^(?:true|false)$/i.test(word)),
      pair,
      enum: pair?.isEnum && `${spelled(false)},${spelled(true)}`,
      abbreviations: [...times.abbreviations],
      leavesMisfits:
        reading === "time"
          ? this.#settings.roles !== undefined
          : reading === "mixed" || (reading === "number" && isLongLog),
      strays: [...evidence.strays],
      doubt: facts.doubt,
      holdsLabels:
        reading === "notRef" || (reading === "str" && (column.role === "point" || holdsLabels(facts))),
    };
  }
}

function metaUnitOf({ column: { unit, declared }, evidence: { units }, reading }: Read): string | undefined {
  const others = [...units].filter((each) => each !== undefined && each !== unit);
  if (unit === undefined || others.length === 0 || reading === "exact") return unit;
  return units.size === 1 ? others[0] : declared?.unit ? undefined : unit;
}

const holdsNumbers = (reading: ColumnPlan["reading"]): boolean =>
  reading === "number" || reading === "mixed" || reading === "unseen";
