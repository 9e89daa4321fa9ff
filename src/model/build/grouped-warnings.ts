import { quote } from "../../error/show";
import { noticeOf, type Warning } from "../../error/warning";
import { groupBy } from "../group-by";

const EXAMPLES = 3;

/** One line for each cause: its first warning, how many more there are, and the rows of the next few. */
export function groupedLines(warnings: readonly Warning[], textOf: (warning: Warning) => string): string[] {
  const causes = groupBy(warnings, (warning) => `${warning.code} ${noticeOf(warning).cause ?? ""}`);
  return [...causes.values()].map(([first, ...rest]) => {
    if (rest.length === 0) return textOf(first!);
    const examples = rest
      .slice(0, EXAMPLES)
      .map(noticeOf)
      .map(({ line, example }) => `row ${line}${example === undefined ? "" : ` ${quote(example)}`}`);
    return `${textOf(first!)}. The same goes for ${rest.length} more, ${rest.length + 1} in all: ${examples.join(", ")}${rest.length > EXAMPLES ? ", …" : ""}`;
  });
}
