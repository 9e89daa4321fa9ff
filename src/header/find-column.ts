import { invalidOption } from "../error/errors";
import { option, phrase } from "../error/phrase";
import { describe } from "../error/show";

/** A column of a sheet, or one of a grid. */
type Named = { readonly name: string } & ({ readonly header: string } | { readonly dis: string });

const MOST_LISTED = 30;

const headerOf = (column: Named): string => ("header" in column ? column.header : column.dis);

/** The column with a tag name, or else with a header, or else the only one that has either in another case. */
export function findColumn<T extends Named>(columns: readonly T[], key: string): T | undefined {
  const loose = key.trim().toLowerCase();
  const exact =
    columns.find(({ name }) => name === key) ?? columns.find((each) => key !== "" && headerOf(each) === key);
  if (exact) return exact;
  const like = columns.filter((each) =>
    [each.name, headerOf(each)].some((text) => text.toLowerCase() === loose),
  );
  return like.length === 1 ? like[0] : undefined;
}

/** The column that an option names. It is an error if there is none. */
export function requiredColumn<T extends Named>(columns: readonly T[], optionName: string, key: unknown): T {
  const found = typeof key === "string" ? findColumn(columns, key) : undefined;
  if (found) return found;
  throw invalidOption(
    phrase`${option(optionName)} names ${describe(key)}, but the columns are ${namesText(columns)}`,
  );
}

/** The keys in a text that names one column, or several with commas between them. A header may itself hold a comma. */
export const keysIn = (columns: readonly Named[], text: string): string[] =>
  findColumn(columns, text) ? [text] : text.split(",");

/** The tag names of the first columns, for a message. */
export function namesText(columns: readonly Named[]): string {
  const names = columns.slice(0, MOST_LISTED).map(({ name }) => name);
  return names.join(", ") + (columns.length > MOST_LISTED ? ", …" : "");
}
