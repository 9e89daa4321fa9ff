import { ParseError, type Place } from "../../error/errors";
import type { Warn } from "../../error/warning";
import { countLineEnds, lineStart } from "../../text/lines";
import { type Finding, findingText, JsonFault, type Path, pathText } from "./path";
import { walkJson } from "./walk";

/** The place of each finding, in one walk. A value that is missing has the place of the document. */
export function placesOf(text: string, findings: readonly Finding<string>[]): Place[] {
  const keyOf = (path: Path): string => JSON.stringify(path);
  const starts = new Map(findings.map(({ path }) => [keyOf(path), 0]));
  const lastSteps = new Set(findings.map(({ path }) => path.at(-1)));
  walkJson(text, (path, start) => {
    if (lastSteps.has(path.at(-1)) && starts.has(keyOf(path))) starts.set(keyOf(path), start);
  });
  const places = new Map<number, Place>();
  let last = { index: 0, line: 1, column: 1 };
  for (const index of [...starts.values()].sort((a, b) => a - b)) {
    const between = text.slice(last.index, index);
    const lines = countLineEnds(between);
    last = {
      index,
      line: last.line + lines,
      column: between.length + (lines > 0 ? 1 - lineStart(between, between.length) : last.column),
    };
    places.set(index, { line: last.line, column: last.column });
  }
  return findings.map(({ path }) => places.get(starts.get(keyOf(path))!)!);
}

/** Runs a decoder, and gives its fault and its warnings their places. */
export function decoding<T>(
  read: (warnings: Finding[]) => T,
  locate: (findings: readonly Finding<string>[]) => Place[],
  warn: Warn,
): T {
  const warnings: Finding[] = [];
  let result: T;
  try {
    result = read(warnings);
  } catch (error) {
    if (!(error instanceof JsonFault)) throw error;
    const { finding } = error;
    throw new ParseError(finding.code, findingText(finding), {
      ...locate([finding])[0]!,
      path: pathText(finding.path),
    });
  }
  const places = warnings.length > 0 ? locate(warnings) : [];
  warnings.forEach((finding, at) =>
    warn({ code: finding.code, count: finding.count, message: findingText(finding), ...places[at]! }),
  );
  return result;
}
