import { type Command, Option } from "commander";
import { invalidOption } from "../error/errors";
import { type Phrase, spell } from "../error/phrase";
import {
  checkedOptions,
  flagOf,
  inCommandWords,
  type OptionRow,
  type OptionTable,
} from "../format/option-table";
import { OPTIONS } from "../his/options";

/** A flag whose value goes by its option's name in the library. */
class NamedFlag extends Option {
  readonly #option: string;

  constructor(option: string, flag: string, help: string) {
    super(flag, help);
    this.#option = option;
  }

  override attributeName(): string {
    return this.#option;
  }
}

/** Adds a flag for each option of a table. A subcommand that has the flag already keeps its own. */
export function addFlags(command: Command, table: OptionTable): Command {
  for (const [name, { flag, help, type, off, heading }] of Object.entries(table)) {
    if (heading) command.optionsGroup(heading);
    if (command.options.some(({ long }) => long === flagOf(table, name))) continue;
    const added = new NamedFlag(name, flag, help);
    if (type.choices?.length) added.choices(type.choices.map(String));
    // Commander refuses what is not among the choices.
    const { parseArg: check } = added;
    if (type.parse && added.required)
      added.argParser(
        (text: string, earlier: unknown) => (check?.(text, undefined), type.parse!(text, earlier)),
      );
    command.addOption(added);
    if (off) command.addOption(new NamedFlag(name, flagOf(table, name).replace("--", "--no-"), off));
  }
  return command;
}

/** Refuses a wrong value, and a flag that does nothing without another. */
export function checkFlags(table: OptionTable, flags: object): void {
  const given = checkedOptions(table, flags);
  for (const name of Object.keys(given)) {
    const { needs = [] }: OptionRow = table[name]!;
    if (needs.length === 0 || needs.some((other) => other in given)) continue;
    const example = needs.length === 1 && table[needs[0]!]!.example;
    throw invalidOption(
      `${flagOf(table, name)} needs ${needs.map((other) => flagOf(table, other)).join(" or ")}${example ? `: ${example}` : ""}`,
    );
  }
}

/** A message as the command gives it, with a flag for each option that it names. */
export const commandText = (message: Phrase): string =>
  spell(message, (mention) => inCommandWords(OPTIONS, mention));
