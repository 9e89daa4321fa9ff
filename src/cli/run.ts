import { Command, CommanderError } from "commander";
import { version } from "../../package.json";
import { HaystackError } from "../error/errors";
import { printable } from "../error/show";
import { addCheck } from "./check";
import { addConvert } from "./convert";
import { addDiff } from "./diff";
import { commandText } from "./flags";
import { addHis } from "./his";
import { LocatedError } from "./input";
import { addInspect } from "./inspect";
import { type Io, SomethingFound } from "./io";
import { addModel } from "./model";
import { addPull } from "./pull";
import { addPush } from "./push";
import { addServe } from "./serve";
import { addShow } from "./show";
import { addTree } from "./tree";
import { addView } from "./view";

// prettier-ignore
const SUBCOMMANDS = [
  addConvert, addShow, addInspect, addDiff, addHis, addModel, addTree, addCheck, addView, addServe, addPull, addPush,
];

const DONE = 0;
const BAD_DATA = 1;
const WRONG_CALL = 2;

/** The errors that another call would mend: a wrong flag, or a path that cannot be used. */
const CALL_ERRORS = [
  "invalid-option",
  "ENOENT",
  "ENOTDIR",
  "EISDIR",
  "EACCES",
  "EPERM",
  "EROFS",
  "ELOOP",
  "ENAMETOOLONG",
];

const EXAMPLES = `
Examples:
  hayrick inspect trend.csv                           see how a file is understood
  hayrick convert trend.csv --tz Chicago -o trend.zinc
  hayrick his trend.csv --tz Chicago --rollup 1hr --fold avg
  hayrick view trend.csv                              a page to look at it, put it right and download it
  hayrick convert --help                              all the flags

Exit status: 0 done, 1 bad data, 2 a wrong call.`;

/** Runs the command with the arguments after its name, and returns its exit status. */
export async function run(args: readonly string[], io: Io): Promise<number> {
  // A failed write is reported to its callback. Without a listener, it would also end the process.
  for (const stream of [io.stdout, io.stderr]) stream.on("error", () => undefined);
  const program = new Command("hayrick")
    .description("Read and convert Project Haystack data.")
    .version(version)
    .addHelpText("after", EXAMPLES)
    .exitOverride()
    .showHelpAfterError("(add --help to see the flags)")
    .configureOutput({
      writeOut: (text) => io.stdout.write(text),
      writeErr: (text) => io.stderr.write(text.split("\n").map(printable).join("\n")),
    });
  for (const add of SUBCOMMANDS) add(program, io);
  try {
    await program.parseAsync(args, { from: "user" });
    return DONE;
  } catch (error) {
    return report(error, io);
  }
}

function report(error: unknown, io: Io): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? DONE : WRONG_CALL;
  if (error instanceof SomethingFound) return BAD_DATA;
  if (!(error instanceof HaystackError)) {
    io.stderr.write(`hayrick: unexpected error: ${printable(String(error))}\n`);
    return BAD_DATA;
  }
  // Whoever closed the pipe has all they wanted.
  if (error.code === "EPIPE") return DONE;
  io.stderr.write(`${error instanceof LocatedError ? "" : "hayrick: "}${commandText(error.phrase)}\n`);
  return CALL_ERRORS.includes(error.code) ? WRONG_CALL : BAD_DATA;
}
