import { ownCopy } from "../../cache/own-copy";
import { epochTime } from "../../clock/spelling/epoch";
import { askFor, columnAs, option, type Phrase, phrase } from "../../error/phrase";
import type { Warn } from "../../error/warning";
import { unguard } from "../../text/formula-guard";
import { type Kind, kindOf, type Val } from "../../value/kinds";
import { Num } from "../../value/num";
import { sharedNum } from "../../value/recent-values";
import { isId, Sym } from "../../value/ref";
import { MARKER, NA, REMOVE } from "../../value/singletons";
import { Uri } from "../../value/uri";
import { CHECKED } from "../../value/value";
import type { ReadAs } from "../plan/cell-rules";
import type { ColumnPlan } from "../plan/plan";
import { type Known, KNOWN_TIME, textOfNumber, trimCell } from "../rows";
import type { SheetSettings } from "../settings";
import { type ColumnReader, ColumnWarner, Pending } from "./column-reader";
import { guardedRefCell, idCell, literalCell } from "./literal-cell";
import { misfitAdvice } from "./misfit-advice";
import { readNumber } from "./read-number";
import { dateReader, timeReader } from "./read-time";
import { TimestampReader } from "./read-timestamp";
import { BOOL_PAIRS, boolOf, gapOf, type GapOf, isMark, TICK, TRUE_FALSE } from "./words";

type MakeReader = (plan: ColumnPlan, warner: ColumnWarner, settings: SheetSettings) => ColumnReader;

/** What a caller who declares a column as Bool or Marker may have in it. */
const DECLARED_PAIRS = [...BOOL_PAIRS, { no: "0", yes: "1" }, { no: "inactive", yes: "active" }];

const literalOf =
  (kind: Kind): MakeReader =>
  (_plan, _warner, settings) => ({
    read(text) {
      const val = literalCell(text, settings);
      return kindOf(val) === kind ? val : undefined;
    },
  });

function readMixed(text: string, line: number, plan: ColumnPlan, warner: ColumnWarner): Val | null {
  const val = readNumber(text, line, plan, warner) ?? boolOf(text, [TRUE_FALSE]);
  if (val !== undefined) return val;
  const gap = plan.hasSamples || plan.reading === "unseen" || text === "NA" ? gapOf(text) : undefined;
  return gap === undefined ? ownCopy(text) : gap;
}

const READERS: { readonly [R in ReadAs]: MakeReader } = {
  str: () => {
    // Text repeats from row to row, and then one copy serves.
    let last = "";
    return { read: (text) => (text === last ? last : (last = ownCopy(text))) };
  },
  number: (plan, warner) => ({ read: (text, line) => readNumber(text, line, plan, warner) }),
  mixed: (plan, warner) => ({ read: (text, line) => readMixed(text, line, plan, warner) }),
  unseen: (plan, warner) => ({
    read(text, line) {
      if (gapOf(text) === undefined)
        warner.warn(
          "unseen",
          text,
          line,
          () =>
            phrase`comes after first rows that left the column empty, so each cell is read by itself. Name its kind with ${askFor("columns")}`,
        );
      return readMixed(text, line, plan, warner);
    },
  }),
  bool: ({ pair }) => {
    const pairs = pair ? [pair] : DECLARED_PAIRS;
    return { read: (text) => boolOf(text, pairs) };
  },
  marker: ({ declared }) => ({
    read(text) {
      const says = isMark(text) || boolOf(text, declared ? DECLARED_PAIRS : BOOL_PAIRS);
      return says === undefined ? undefined : says ? MARKER : null;
    },
  }),
  ref: (_plan, _warner, settings) => ({ read: (text) => idCell(text, settings) }),
  notRef: ({ name }, warner, settings) => ({
    read(text, line) {
      if (idCell(text, settings) === undefined)
        warner.warn(
          "ref",
          text,
          line,
          () =>
            phrase`cannot be a Ref, whose id has only letters, digits and _ : - . ~, so the whole column stays text. If it is text, say so with ${columnAs(name, "str")}`,
        );
      return ownCopy(text);
    },
  }),
  date: dateReader,
  time: timeReader,
  dateTime: (plan, warner, settings) => new TimestampReader(plan, warner, settings),
  epochSeconds: (_plan, _warner, { tz }) => ({ read: (text) => epochTime(text, 9, tz) }),
  epochMillis: (_plan, _warner, { tz }) => ({ read: (text) => epochTime(text, 6, tz) }),
  uri: () => ({ read: (text) => new Uri(CHECKED, ownCopy(text)) }),
  symbol: ({ declared }) => ({
    read(text) {
      const name = text.replace(/^\^/, "");
      return isId(name) && (declared || name !== text) ? new Sym(CHECKED, ownCopy(name)) : undefined;
    },
  }),
  na: () => ({ read: (text) => (gapOf(text) === NA ? NA : undefined) }),
  remove: () => ({ read: (text) => (text === "R" ? REMOVE : undefined) }),
  coord: literalOf("coord"),
  xstr: literalOf("xstr"),
  list: literalOf("list"),
  dict: literalOf("dict"),
  grid: literalOf("grid"),
};

/** The columns in which `N/A` and `-` are gaps. */
const HAS_GAPS: readonly string[] = [
  "number",
  "bool",
  "date",
  "time",
  "dateTime",
  "epochSeconds",
  "epochMillis",
];

/** Turns the text of one column's cells into values. A cell that does not fit keeps its text, with a warning. */
export class CellReader {
  readonly plan: ColumnPlan;
  readonly reader: ColumnReader | undefined;
  readonly #warner: ColumnWarner;
  /** Knows the words of the `na` option, if there are any and the column can have gaps. */
  readonly #namedGapOf: GapOf | undefined;
  readonly #settings: SheetSettings;

  /** The readers of the times that a column of another kind holds. */
  readonly #strayReaders: { [R in ReadAs]?: ColumnReader } = {};

  constructor(plan: ColumnPlan, settings: SheetSettings, warn: Warn) {
    const mayHaveGaps = [...HAS_GAPS, "mixed", "unseen"].includes(plan.reading);
    this.#namedGapOf = mayHaveGaps && settings.gapOf !== gapOf ? settings.gapOf : undefined;
    this.plan = plan;
    this.#settings = settings;
    this.#warner = new ColumnWarner(plan, warn);
    this.reader = plan.reading === "exact" ? undefined : READERS[plan.reading](plan, this.#warner, settings);
  }

  /** How many cells it has warned of or counted. */
  get warnings(): number {
    return this.#warner.total;
  }

  /** Reads a cell that is not empty. */
  read(cell: string, line: number): Val | null | Pending {
    if (!this.reader) return ownCopy(cell);
    const text = trimCell(cell);
    if (text === "") return null;
    if (text === TICK) return MARKER;
    const guarded = unguard(cell);
    if (guarded !== undefined) return this.#guarded(guarded);
    if (this.#namedGapOf && this.#namedGapOf(text) !== gapOf(text)) return NA;
    const { doubt } = this.plan;
    if (doubt?.example === text) this.#warner.warn(doubt.code, text, line, () => doubt.says);
    const val = this.reader.read(text, line);
    if (this.plan.declared?.unit && val instanceof Num) this.#checkUnit(val, line, text);
    return val === undefined ? this.#misfit(text, line) : val;
  }

  #checkUnit(val: Num, line: number, text: string): void {
    const given = this.plan.unit!;
    if (val.unit === undefined || val.unit === given) return;
    this.#warner.warn(
      "unit",
      text,
      line,
      () =>
        phrase`has a unit of its own, so it and any like it are in ${val.unit!} and not in ${given}. Only bare numbers take the unit of ${option("columns")}`,
    );
  }

  /** Reads a cell that its source has typed. It stays what it is, unless an option or its column's name says otherwise. */
  readKnown(known: Known, text: string, line: number): Val | null | Pending {
    const { reading, declared, holdsLabels } = this.plan;
    if (typeof known === "object" && known.kind === "number") return this.#knownNumber(known, line);
    if (reading === "exact") return ownCopy(text);
    if (known === NA) return NA;
    if (known === KNOWN_TIME) return this.#knownTime(text, line);
    if (declared || holdsLabels || reading === "ref" || reading === "marker") return this.read(text, line);
    return known;
  }

  #knownNumber(known: Num, line: number): Val | null | Pending {
    const { reading, declared, holdsLabels, unit } = this.plan;
    const isAmount =
      reading === "number" || (!declared && !holdsLabels && (reading === "mixed" || reading === "str"));
    if (!isAmount) {
      const isText = reading === "exact" || declared !== undefined || holdsLabels;
      return isText || (reading !== "bool" && Number.isInteger(known.value))
        ? this.read(textOfNumber(known), line)
        : known;
    }
    if (this.#namedGapOf?.(textOfNumber(known))) return NA;
    if (declared?.unit) this.#checkUnit(known, line, textOfNumber(known));
    return known.unit === undefined && unit !== undefined ? sharedNum(known.value, unit) : known;
  }

  #knownTime(text: string, line: number): Val | null | Pending {
    const { reading, declared, holdsLabels } = this.plan;
    const kind = text.includes(" ") ? "dateTime" : text.includes(":") ? "time" : "date";
    // A spreadsheet may show the midnights of a log as dates, and keep a date as a midnight.
    if (reading === "dateTime" && kind === "date") return this.read(`${text} 00:00`, line);
    if (reading === "date" && declared) return this.read(text.replace(/ 00:00:00$/, ""), line);
    if (reading === kind || declared || holdsLabels) return this.read(text, line);
    const plan = { ...this.plan, timeSpelling: { by: "cells" } } as const;
    const reader = (this.#strayReaders[kind] ??= READERS[kind](plan, this.#warner, this.#settings));
    const val = reader.read(text, line) ?? ownCopy(text);
    reader.settle?.();
    return val instanceof Pending ? val.val : val;
  }

  #guarded(text: string): Val | null {
    if (this.plan.reading === "uri") return new Uri(CHECKED, ownCopy(text));
    if (text === "") return null;
    return (this.plan.reading === "ref" ? guardedRefCell(text) : undefined) ?? ownCopy(text);
  }

  #misfit(text: string, line: number): Val | null {
    const { reading } = this.plan;
    const gap = HAS_GAPS.includes(reading) || reading === "marker" ? gapOf(text) : undefined;
    if (gap === null || (gap && reading !== "marker")) return gap;
    if (this.plan.leavesMisfits) return ownCopy(text);
    const advice = (): Phrase => misfitAdvice(text, this.plan, HAS_GAPS.includes(reading));
    return this.#warner.keep({ code: "misfit", why: `is no ${reading}`, advice }, text, line);
  }
}
