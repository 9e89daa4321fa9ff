import { numberType, type OptionRow, type OptionTable, TEXT, WORDS } from "../format/option-table";
import { READ_OPTIONS } from "../format/options";
import type { ReadHistoryOptions } from "./export/read-history";
import { type HisModeOptions, MODES, namedModes } from "./mode/modes";
import { STAMP } from "./mode/stamps";
import { FOLD_NAMES, type HisFoldName } from "./rollup/folds";

/** What the command and the page do with exports, after reading them. */
export interface HisSteps extends HisModeOptions {
  readonly point?: string;
  readonly val?: readonly string[];
  readonly range?: string;
  readonly usage?: boolean;
  readonly rollover?: number;
  readonly net?: boolean;
  readonly resets?: boolean;
  readonly fill?: string;
  readonly maxGap?: string;
  readonly rollup?: string;
  readonly fold?: HisFoldName;
  readonly stamp?: "start" | "end";
  readonly skipNa?: boolean;
  readonly model?: string;
  readonly by?: string;
  readonly summary?: boolean;
  readonly long?: boolean;
  readonly where?: string;
}

export type HisOptions = HisSteps & ReadHistoryOptions;

// prettier-ignore
export const HIS_OPTIONS: Readonly<Record<keyof HisSteps | "ts", OptionRow>> = {
  ts: {
    flag: "--ts <col[,col]>", help: "the columns of the time, such as a date and a time; default: found", type: TEXT,
    example: "COL or --ts DATE,TIME",
  },
  point: {
    flag: "--point <col[,col]>", help: "the column with the points' names, in a long log", example: "COL", type: TEXT,
    control: { label: "Column of names" },
  },
  val: {
    flag: "--val <col>", help: "a column of values; repeatable; default: all that hold numbers or states", example: "COL",
    type: WORDS, control: { label: "Column of values" },
  },
  mode: {
    flag: "--mode <[name=]mode>", help: `what a sample means, in all series or in one: ${MODES.join(", ")}; repeatable`,
    type: { ...WORDS, check: namedModes }, control: { label: "A sample is", offers: MODES },
  },
  range: { flag: "--range <range>", help: "keep today, yesterday, lastMonth, a date, or two dates or timestamps with a comma", type: TEXT },
  usage: { flag: "--usage", help: "turn a meter's readings into their differences", type: {} },
  rollover: {
    flag: "--rollover <n>", help: "the reading at which the meter starts again from zero", example: "N", needs: ["usage"],
    type: numberType("a number above 0", (reading) => reading > 0), control: { label: "Meter rolls over at" },
  },
  net: {
    flag: "--net", help: "the meter also runs backwards, so usage may be below zero", needs: ["usage"], type: { parse: Boolean },
    control: { label: "Meter runs backwards", offers: [["true", "Yes"]] },
  },
  resets: {
    flag: "--resets", help: "the counter is set back to zero, as one for the day is", needs: ["usage"], type: { parse: Boolean },
    control: { label: "Counter resets", offers: [["true", "Yes"]] },
  },
  fill: {
    flag: "--fill <interval>", help: "a row at each interval, with readings interpolated, states held and amounts shared out",
    example: "INTERVAL", type: TEXT, control: { label: "Fill at", offers: ["1min", "15min", "1hr", "1day"] },
  },
  maxGap: {
    flag: "--max-gap <duration>", help: "the longest time that --fill bridges, or that a sample holds in --rollup or --where", type: TEXT,
    example: "DURATION", needs: ["fill", "rollup", "where"],
    control: { label: "A sample holds for", placeholder: "e.g. 2hr" },
  },
  rollup: { flag: "--rollup <interval>", help: "a row for each period", type: TEXT, needs: ["fold"] },
  fold: {
    flag: "--fold <name>", help: `what --rollup makes of a period: ${FOLD_NAMES.join(", ")}`, type: TEXT, needs: ["rollup"],
    example: FOLD_NAMES.join(", "),
  },
  stamp: {
    flag: "--stamp <side>", help: "whether a sample starts its period or ends it; default: start", type: STAMP,
    control: { label: "A time is a period's" },
  },
  skipNa: {
    flag: "--skip-na", help: "pass over NA, which otherwise makes its period NA", type: { parse: Boolean },
    control: { label: "NA in a roll-up", offers: [["true", "Skip it"]] },
  },
  model: { flag: "--model <file>", help: "give the hisWrite request for the points of this model", type: TEXT },
  by: {
    flag: "--by <tag>", help: "the points' tag that holds the series' names; default: id, dis, name or navName", example: "TAG",
    type: TEXT, needs: ["model"],
  },
  summary: { flag: "--summary", help: "a row for each series: its range, interval, gaps and flat stretches", type: {} },
  long: { flag: "--long", help: "a row for each sample, with ts, name, val and unit", type: {} },
  where: { flag: "--where <filter>", help: "the start and the length of each period in which a filter of the series holds", type: TEXT },
};

/** Every option that has a row. */
export const OPTIONS: OptionTable = { ...READ_OPTIONS, ...HIS_OPTIONS };
