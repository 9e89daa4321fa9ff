import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { basename, dirname, join, parse, resolve } from "node:path";
import { Readable } from "node:stream";
import type { Command } from "commander";
import { invalidOption } from "../error/errors";
import { overLimit } from "../error/limits";
import { printable } from "../error/show";
import { settingsOf } from "../format/options";
import { allBytes } from "../format/source-reader";
import { LABEL_COLUMNS, labelsIn } from "../model/tagging/saved-labels";
import { onFile } from "../node/file-error";
import { refuseForeignExtension } from "../node/output-format";
import { writeAtomically } from "../node/write-file";
import { addInputFlags, type InputFlags, openSource, readInput } from "./input";
import { type Io, print } from "./io";
import { isStandardOutput } from "./output";
import { refuseOverwrite } from "./overwrite";

type ViewFlags = InputFlags & {
  readonly output?: string;
  readonly labels?: string;
  readonly update?: string;
};

/** The element of the built page that takes the flags and the file. */
const START = '<script type="application/json" id="start">';
/** As Base64 it must fit in one of a browser's strings. */
const MOST_PACKED_BYTES = 256 << 20;

const EXAMPLES = `
The page works without a network, and holds the whole file. By default it is NAME.hayrick.html in this folder.

Examples:
  hayrick view trend.csv --tz Chicago
  hayrick view points.csv --labels points-labels.csv  go on with a review
  hayrick view -o converter.html                      an empty page to hand to a colleague`;

export function addView(program: Command, io: Io): void {
  const command = program
    .command("view")
    .description("write a page on which to see a file, put it right and download it")
    .argument("[file]", "the file that the page opens on, or - for standard input")
    .option("-o, --output <page>", "the page to write")
    .option("--labels <file>", "corrections to go on with, as the page has saved them, or a corrected review")
    .option("--update <model>", "the last model, which the page brings up to date");
  addInputFlags(command)
    .addHelpText("after", EXAMPLES)
    .action((file: string | undefined, flags: ViewFlags) => view(file, flags, io));
}

async function bytesOf(file: string, io: Io): Promise<Uint8Array> {
  const source = await openSource(file, io);
  try {
    return await allBytes(source.chunks(true));
  } finally {
    await source.close();
  }
}

async function packedFile(name: string, bytes: Uint8Array): Promise<{ name: string; packed: string }> {
  // Loaded here, so that the other subcommands start without it.
  const { gzipSync } = await import("node:zlib");
  const packed = gzipSync(bytes, { level: 3 });
  if (packed.length > MOST_PACKED_BYTES)
    throw overLimit(
      "The file is too large to lie in a page. Write one without a file, and open the file there",
    );
  return { name, packed: packed.toString("base64") };
}

async function view(file: string | undefined, given: ViewFlags, io: Io): Promise<void> {
  const { output, strict, infer, labels, update, ...rest } = given;
  const flags = { ...rest, infer: infer === false ? false : undefined };
  settingsOf(flags);
  if (file === undefined && (labels ?? update) !== undefined)
    throw invalidOption("--labels and --update are about a point list. Name its file");
  const name = file === undefined ? undefined : file === "-" ? "input" : basename(file);
  const path = output ?? `${name === undefined ? "" : `${parse(name).name}.`}hayrick.html`;
  refuseForeignExtension(path, undefined, ".html");
  await refuseOverwrite(
    ["-o", path],
    [
      ["the input", file],
      ["the labels", labels],
      ["the last model", update],
    ],
    io,
  );
  const bytes = file === undefined ? undefined : await bytesOf(file, io);
  // Otherwise the page is the place for a file's faults, as it has the means to mend them.
  if (strict && bytes)
    await readInput(file!, given, { stdin: Readable.from([bytes]), stdout: io.stdout, stderr: io.stderr });
  const held = {
    flags,
    ...(bytes && (await packedFile(name!, bytes))),
    loaded:
      labels === undefined
        ? undefined
        : {
            name: basename(labels),
            labels: labelsIn(await readInput(labels, { strict, textColumns: LABEL_COLUMNS }, io)),
          },
    last: update === undefined ? undefined : await packedFile(basename(update), await bytesOf(update, io)),
  };

  const built = join(dirname(createRequire(__filename).resolve("hayrick/package.json")), "dist", "page.html");
  const [before, after] = (await onFile("read", built, () => readFile(built, "utf8"))).split(`${START}{}`);
  const start = JSON.stringify(held).replaceAll("<", "\\u003c");
  const page = Buffer.from(before! + START + start + after!);
  if (isStandardOutput(path)) return print(io, page);
  await writeAtomically(path, () => Readable.from([page]));
  await print(io, `${printable(output ?? resolve(path))}\n`);
}
