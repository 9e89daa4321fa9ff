import { rm } from "node:fs/promises";
import { parse } from "node:path";
import type { Command } from "commander";
import type { Dict } from "../dict/dict";
import { ParseError } from "../error/errors";
import { counted, printable, quote } from "../error/show";
import { noticeOf, type Warning } from "../error/warning";
import type { Grid } from "../grid/grid";
import { buildModel } from "../model/build/build-model";
import { groupedLines } from "../model/build/grouped-warnings";
import type { ModelOptions } from "../model/build/options";
import type { ListColumns } from "../model/tagging/columns";
import { keepCopy } from "../node/keep-copy";
import { refuseForeignExtension } from "../node/output-format";
import { commandText } from "./flags";
import { addInputFlags, FILE_ARGUMENT, type InputFlags, LocatedError, printers, readInput } from "./input";
import type { Io } from "./io";
import { wouldLoseEdits } from "./old-review";
import { addOutputFlags, type OutputFlags, writeOutput } from "./output";
import { type NamedFile, refuseOverwrite, refuseSharedOutput } from "./overwrite";
import { encode, writeTogether } from "./write-together";

type ModelFlags = InputFlags &
  OutputFlags &
  Pick<ModelOptions, "site" | "equip" | "point" | "unit" | "objectType" | "tag" | "allObjects"> & {
    readonly match?: readonly string[];
    readonly rules?: string;
    readonly labels?: string;
    readonly review?: string;
  };

const EXAMPLES = `
What no flag names is found in the list. A template is filled from a row's columns and from what --match captures.
One without braces is a constant.

Examples:
  hayrick model points.csv -o model.zinc --review review.csv
  hayrick model points.csv -o model.zinc --labels review.csv     after correcting its tags
  hayrick model points.csv --match 'name={b}.{e}.{p}' --site '{b}' --equip '{e}' --point '{p}' --tag`;

export function addModel(program: Command, io: Io): void {
  const command = program
    .command("model")
    .description("make tagged sites, equips and points of a flat point list")
    .argument(...FILE_ARGUMENT)
    .option("--review <file>", "write a row for each kind of name, the most useful to correct first")
    .option("--labels <file>", "names with their right tags, such as a corrected review")
    .option("--tag", "give standard markers; default: unless --site, --equip and --point are all given")
    .option("--no-tag", "give no standard markers")
    .option("--all-objects", "keep trend logs, programs, schedules and the like as points")
    .option("--site <template>", "the site's name")
    .option("--equip <template>", "the equip's name")
    .option("--point <template>", "the point's name")
    .option("--unit <template>", "the point's unit: a spelling or a BACnet code")
    .option("--object-type <template>", "the BACnet object type, which sets kind and sensor, cmd or sp")
    .option("--match <col=pattern>", "take a column apart; repeatable", (text, all?: string[]) => [
      ...(all ?? []),
      text,
    ])
    .option("--rules <file>", "records with a filter or a match pattern, whose other tags are added");
  addInputFlags(addOutputFlags(command))
    .addHelpText("after", EXAMPLES)
    .action((file: string, flags: ModelFlags) => model(file, flags, io));
}

async function model(file: string, flags: ModelFlags, io: Io): Promise<void> {
  await checkOutputs(file, flags, io);
  // As numbers, the rooms 1.10 and 1.1 would be one.
  const inTemplates = [flags.site, flags.equip, flags.point].flatMap(
    (text) => text?.match(/(?<=\{)[^{}]+(?=\})/g) ?? [],
  );
  const textColumns = [...inTemplates, ...(flags.match ?? []).map((text) => text.split("=", 1)[0]!)];
  const list = await readInput(file, { ...flags, textColumns }, io);
  const readSide = async (path: string | undefined): Promise<Grid | null> =>
    path === undefined ? null : readInput(path, { strict: flags.strict, textColumns: ["tags", "equip"] }, io);
  const [rules, labels] = [await readSide(flags.rules), await readSide(flags.labels)];
  const say = (text: string): void => void io.stderr.write(`${printable(file)}: ${text}\n`);
  const warnings: Warning[] = [];
  const options = { ...flags, rules, defaultSite: file === "-" ? undefined : parse(file).name };
  const reviewWith = (others: readonly Dict[]): Grid => {
    let made: Grid | undefined;
    buildModel(list, { ...options, strict: false, labels: others, onReview: (each) => (made = each) });
    return made!;
  };
  let review: Grid | undefined;
  try {
    const built = buildModel(list, {
      ...options,
      labels,
      onWarning: (warning) => warnings.push(warning),
      onHint: printers(io, () => printable(file)).onHint,
      onColumns: (columns) => Object.keys(columns).length > 0 && say(columnsText(columns, list)),
      onReview: flags.review === undefined ? undefined : (made) => (review = made),
    });
    // These name a row of the list, which is not a line of the file.
    for (const line of groupedLines(warnings, (warning) => commandText(noticeOf(warning).message)))
      say(`warning: ${line}`);
    if (built.size === 0) throw new LocatedError("unmatched", `${printable(file)}: No row gave a point`);
    if (review) await writeWithReview(built, review, reviewWith, flags, io);
    else await writeOutput(() => built, flags, io);
    if (built.col("needsReview")) doubtLines(built, flags.review).forEach(say);
  } catch (error) {
    throw error instanceof ParseError
      ? new LocatedError(error.code, [`${printable(file)}: `, error.reasonPhrase])
      : error;
  }
}

/** Refuses outputs that would destroy an input, or each other. The review may take the place of the labels. */
async function checkOutputs(
  file: string,
  { output, review, rules, labels }: ModelFlags,
  io: Io,
): Promise<void> {
  const inputs: NamedFile[] = [
    ["the point list", file],
    ["the rules", rules],
  ];
  await refuseOverwrite(["-o", output], [...inputs, ["the labels", labels]], io);
  if (review === undefined) return;
  refuseForeignExtension(review);
  await refuseOverwrite(["--review", review], inputs, io);
  await refuseSharedOutput(output, review, io);
}

/** Writes both or neither, and keeps a copy of an old review that has something which the new one lacks. */
async function writeWithReview(
  built: Grid,
  review: Grid,
  reviewWith: (labels: readonly Dict[]) => Grid,
  flags: ModelFlags,
  io: Io,
): Promise<void> {
  const [ofReview, ofModel] = [
    await encode(review, { output: flags.review }, io),
    await encode(built, flags, io),
  ];
  const isEdited = await wouldLoseEdits(ofReview, review, reviewWith, io);
  const copy = isEdited ? await keepCopy(ofReview.path, flags.output) : undefined;
  try {
    await writeTogether([ofReview, ofModel], io);
  } catch (error) {
    // The review is replaced last, so it is still as it was.
    if (copy !== undefined) await rm(copy, { force: true });
    throw error;
  }
  if (copy === undefined) return;
  const kept = `The old file held something that the new review lacks, so it is kept as ${copy}`;
  io.stderr.write(`${printable(`${ofReview.path}: ${kept}. If it has corrections, pass it as --labels`)}\n`);
}

function columnsText(columns: ListColumns, list: Grid): string {
  const found = Object.entries(columns).map(
    ([role, name]) =>
      `${role === "value" ? "present value" : role.replace("Type", " type")} from ${quote(list.col(name)!.dis)}`,
  );
  return `Took ${found.sort((a, b) => Number(b.startsWith("name")) - Number(a.startsWith("name"))).join(", ")}`;
}

function doubtLines(built: Grid, review: string | undefined): string[] {
  const count = (filter: string): number => built.filter(filter).size;
  const [points, doubtful] = [count("point"), count("point and needsReview and not nonStandard")];
  const [others, equips] = [count("point and needsReview and nonStandard"), count("equip and needsReview")];
  const next =
    review === undefined
      ? "--review FILE lists their kinds"
      : `Correct the tags in ${printable(review)}, and pass it as --labels`;
  const have = (some: number): string => (some === 1 ? "has" : "have");
  const ofOthers = `, and ${others} more ${others === 1 ? "is" : "are"} nonStandard, such as parameters and requests`;
  return [
    ...(doubtful + others > 0
      ? [
          `${doubtful} of ${counted(points, "point")} ${have(doubtful)} needsReview${others > 0 ? ofOthers : ""}. ${next}`,
        ]
      : []),
    ...(equips > 0
      ? [
          `${equips} of ${counted(count("equip"), "equip")} ${have(equips)} needsReview, for a guessed type or grouping. --equip names the equips`,
        ]
      : []),
  ];
}
