import { BoundedCache } from "../../cache/bounded-cache";

/** Which names: of the months from January, or of the days from Sunday. */
export type NameSet = `${"month" | "weekday"} ${"short" | "long"}`;

const known = new BoundedCache<string, readonly string[]>(256);

/** The names of the Gregorian months or weekdays in a locale. They are distinct, and never just digits. */
export function calendarNames(set: NameSet, locale: string): readonly string[] {
  const key = `${set} ${locale}`;
  return known.get(key) ?? known.keep(key, findNames(set, locale));
}

function findNames(set: NameSet, locale: string): string[] {
  const [part, length] = set.split(" ") as ["month" | "weekday", string];
  // 1 January 2023 was a Sunday.
  const days = Array.from({ length: part === "month" ? 12 : 7 }, (_, at) =>
    part === "month" ? Date.UTC(2023, at, 15) : Date.UTC(2023, 0, at + 1),
  );
  const formatOf = (options: object): Intl.DateTimeFormat =>
    new Intl.DateTimeFormat(locale, {
      ...options,
      timeZone: "UTC",
      calendar: "gregory",
      numberingSystem: "latn",
    });
  const inDate = formatOf({
    [part]: length,
    day: "numeric",
    ...(part === "weekday" && { month: "long", year: "numeric" }),
  });
  // A name may be declined within a date, but some languages have only a number there.
  const choices = [
    days.map((day) => inDate.formatToParts(day).find(({ type }) => type === part)?.value ?? ""),
    ...[length, "long"]
      .map((each) => formatOf({ [part]: each }))
      .map((alone) => days.map((day) => alone.format(day))),
  ];
  const areNames = (names: string[]): boolean =>
    names.every((name) => /\p{L}/u.test(name)) && new Set(names.map(nameKey)).size === days.length;
  return choices.find(areNames) ?? choices.at(-1)!;
}

/** A name without what may differ in a text that has it: its case, and the dot of an abbreviation. */
export const nameKey = (name: string): string => name.toLowerCase().replace(/\.$/, "");
