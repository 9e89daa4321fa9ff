import { capitalize, checkedText, compareIgnoreCase, decapitalize, split } from "./strings";

/** A program's name as words: `toDisplayName("fooXML2")` is `"Foo XML 2"`. */
export function toDisplayName(name: string): string {
  const words = checkedText(name).split(
    /_|(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])|(?<=[a-zA-Z])(?=\d)|(?<=\d)(?=[a-z])/,
  );
  return words.map(capitalize).join(" ");
}

/** Words as a program's name: `fromDisplayName("Foo XML")` is `"fooXML"`. */
export function fromDisplayName(words: string): string {
  const joined = checkedText(words)
    .replace(/(?<= )[a-z]/g, (initial) => initial.toUpperCase())
    .replace(/(?!^) /g, "");
  return /^[A-Z]{2}/.test(words) ? joined : decapitalize(joined);
}

/**
 * Orders display names without regard to case, and with numbers by their value: -1, 0 or 1.
 *
 * @example
 * ["VAV-10", "vav-2"].sort(compareDis); // ["vav-2", "VAV-10"]
 */
export function compareDis(a: string, b: string): number {
  // With its length in front, a longer number sorts after a shorter one.
  const keyOf = (text: string): string =>
    checkedText(text)
      .toLowerCase()
      .replace(/0*(\d+)/g, (_, digits: string) => String(digits.length).padStart(4, "0") + digits);
  return compareIgnoreCase(keyOf(a), keyOf(b));
}

/**
 * A child's name without the words that it shares with the start of its parent's.
 *
 * @example
 * relDis("HQ AHU-1", "HQ AHU-1 Fan"); // "Fan"
 */
export function relDis(parent: string, child: string): string {
  const [parentWords, words] = [split(parent), split(child)];
  const shared = words.findIndex((word, at) => word !== parentWords[at]);
  return shared <= 0
    ? child
    : words
        .slice(shared)
        .join(" ")
        .replace(/^[-:•](?=..) ?/, "");
}
