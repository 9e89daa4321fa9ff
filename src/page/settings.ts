import { type OptionTable, TEXT } from "../format/option-table";
import { HIS_OPTIONS, OPTIONS } from "../his/options";

/** The options of a model that the page has. */
// prettier-ignore
export const MODEL_SETTINGS: OptionTable = {
  site: { flag: "--site <template>", help: "", type: TEXT, control: { label: "Site's name" } },
  key: { flag: "--key <columns>", help: "", type: TEXT, control: { label: "Rows are known by", placeholder: "Address, or name" } },
  allObjects: {
    flag: "--all-objects", help: "", type: { parse: Boolean },
    control: { label: "Logs and programs", unset: "Leave them out", offers: [["true", "Keep them"]] },
  },
};

export const SETTINGS: OptionTable = { ...OPTIONS, ...MODEL_SETTINGS };

/** The part of a job that holds a setting. */
export const partOf = (name: string): "flags" | "his" | "model" =>
  name in MODEL_SETTINGS ? "model" : name in HIS_OPTIONS ? "his" : "flags";

/** The page has one control for the columns of the time, whatever its result. */
export const settingOf = (option: string): string => (option === "ts" ? "timestamp" : option);

/** The controls that are not made from a row of the table. */
const OWN_LABELS: Readonly<Record<string, string>> = {
  columns: "The file's columns",
  usage: "Meter readings as usage",
  rollup: "Roll-up",
  fold: "Fold",
  filter: "Filter",
  labels: "Corrections",
  update: "Load the last model",
};

/** What the page calls the control of an option, if it has one. */
export const labelOf = (option: string): string | undefined =>
  SETTINGS[settingOf(option)]?.control?.label ?? OWN_LABELS[option];
