import { rm } from "node:fs/promises";
import { parse } from "node:path";
import type { Command } from "commander";
import type { Dict } from "../dict/dict";
import { ParseError } from "../error/errors";
import { printable } from "../error/show";
import { noticeOf, type Warning } from "../error/warning";
import { optionsOfPath } from "../format/formats";
import type { Grid } from "../grid/grid";
import { buildModel } from "../model/build/build-model";
import { groupedLines } from "../model/build/grouped-warnings";
import type { ModelOptions } from "../model/build/options";
import { changeLines } from "../model/update/changes";
import { withRetiredKept } from "../model/update/new-ids";
import { keepCopy } from "../node/keep-copy";
import { refuseForeignExtension } from "../node/output-format";
import { commandText } from "./flags";
import { addInputFlags, FILE_ARGUMENT, type InputFlags, LocatedError, printers, readInput } from "./input";
import type { Io } from "./io";
import { columnsText, doubtLines } from "./model-report";
import { wouldLoseEdits } from "./old-review";
import { addOutputFlags, type OutputFlags, writeOutput } from "./output";
import { type NamedFile, refuseOverwrite, refuseSharedOutput } from "./overwrite";
import { encode, type Encoded, writeTogether } from "./write-together";

type ModelFlags = InputFlags &
  OutputFlags &
  Pick<
    ModelOptions,
    | "site"
    | "equip"
    | "point"
    | "unit"
    | "objectType"
    | "tag"
    | "allObjects"
    | "addresses"
    | "spaces"
    | "specs"
    | "key"
    | "prune"
  > & {
    readonly update?: string;
    readonly changes?: string;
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
  hayrick model points.csv -o model.zinc --update model.zinc     with next month's list
  hayrick model points.csv --match 'name={b}.{e}.{p}' --site '{b}' --equip '{e}' --point '{p}' --tag`;

export function addModel(program: Command, io: Io): void {
  const command = program
    .command("model")
    .description("make tagged sites, equips and points of a flat point list")
    .argument(...FILE_ARGUMENT)
    .option("--review <file>", "write a row for each name pattern, the most useful to correct first")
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
    .option("--rules <file>", "records with a filter or a match pattern, whose other tags are added")
    .option("--addresses", "add cur, bacnetCur and bacnetDeviceId, and his and bacnetHis for a trend log")
    .option("--spaces", "add floors and rooms with spaceRef, and airRef where a site has one air handler")
    .option("--specs", "add the spec of Haystack 5, and the markers that it asks for")
    .option("--update <model>", "build on the last model, and keep its ids and edits; -o may name it too")
    .option(
      "--key <columns>",
      "the columns that know a row again; default: device and object id, else the name",
    )
    .option("--prune", "drop what is gone from the list, and do not only mark it removed")
    .option("--changes <file>", "write a row for each record that the update has changed");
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
  const update =
    flags.update === undefined ? undefined : await readInput(flags.update, { strict: flags.strict }, io);
  const say = (text: string): void => void io.stderr.write(`${printable(file)}: ${text}\n`);
  const warnings: Warning[] = [];
  const options = {
    ...flags,
    rules,
    update: undefined,
    prune: false,
    defaultSite: file === "-" ? undefined : parse(file).name,
  };
  const reviewWith = (others: readonly Dict[]): Grid => {
    let made: Grid | undefined;
    buildModel(list, { ...options, strict: false, labels: others, onReview: (each) => (made = each) });
    return made!;
  };
  let review: Grid | undefined;
  let changes: Grid | undefined;
  try {
    const made = buildModel(list, {
      ...options,
      labels,
      update,
      prune: flags.prune,
      onChanges: (update ?? flags.changes) ? (each) => (changes = each) : undefined,
      onWarning: (warning) => warnings.push(warning),
      onHint: printers(io, () => printable(file)).onHint,
      onColumns: (columns) => Object.keys(columns).length > 0 && say(columnsText(columns, list)),
      onReview: flags.review === undefined ? undefined : (each) => (review = each),
    });
    const built = withRetiredKept(made, flags.to ?? optionsOfPath(flags.output ?? "").format);
    // These name a row of the list, which is not a line of the file.
    for (const line of groupedLines(warnings, (warning) => commandText(noticeOf(warning).message)))
      say(`warning: ${line}`);
    if (built.size === 0) throw new LocatedError("unmatched", `${printable(file)}: No row gave a point`);
    const ofChanges =
      flags.changes === undefined ? [] : [await encode(changes!, { output: flags.changes }, io)];
    if (review) await writeWithReview(built, review, ofChanges, reviewWith, flags, io);
    else if (ofChanges.length > 0) await writeTogether([...ofChanges, await encode(built, flags, io)], io);
    else await writeOutput(() => built, flags, io);
    if (changes) changeLines(changes).forEach(say);
    if (built.col("needsReview")) doubtLines(built, flags.review).forEach(say);
  } catch (error) {
    throw error instanceof ParseError
      ? new LocatedError(error.code, [`${printable(file)}: `, error.reasonPhrase])
      : error;
  }
}

/** Refuses outputs that would destroy an input, or each other. The review may take the place of the labels, and the model that of the last. */
async function checkOutputs(
  file: string,
  { output, review, changes, rules, labels, update }: ModelFlags,
  io: Io,
): Promise<void> {
  const inputs: NamedFile[] = [
    ["the point list", file],
    ["the rules", rules],
  ];
  await refuseOverwrite(["-o", output], [...inputs, ["the labels", labels]], io);
  const outputs: NamedFile[] = [["-o", output]];
  for (const [flag, path] of [
    ["--review", review],
    ["--changes", changes],
  ] as const) {
    if (path === undefined) continue;
    refuseForeignExtension(path);
    const spared: NamedFile[] = flag === "--review" ? [] : [["the labels", labels]];
    await refuseOverwrite([flag, path], [...inputs, ...spared, ["the last model", update]], io);
    for (const other of outputs) await refuseSharedOutput(other, [flag, path], io);
    outputs.push([flag, path]);
  }
}

/** Writes both or neither, and keeps a copy of an old review that has something which the new one lacks. */
async function writeWithReview(
  built: Grid,
  review: Grid,
  others: readonly Encoded[],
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
    await writeTogether([ofReview, ...others, ofModel], io);
  } catch (error) {
    // The review is replaced last, so it is still as it was.
    if (copy !== undefined) await rm(copy, { force: true });
    throw error;
  }
  if (copy === undefined) return;
  const kept = `The old file held something that the new review lacks, so it is kept as ${copy}`;
  io.stderr.write(`${printable(`${ofReview.path}: ${kept}. If it has corrections, pass it as --labels`)}\n`);
}
