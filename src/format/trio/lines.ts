import { codeAt } from "../../cache/code-at";
import { keepSpecimen } from "../../cache/specimens";
import { SPACE, TAB } from "../../text/chars";

export function indentOf(line: string): number {
  let indent = 0;
  while (indent < line.length && (codeAt(line, indent) === SPACE || codeAt(line, indent) === TAB)) indent++;
  return indent;
}

export const isBlank = (line: string): boolean => indentOf(line) === line.length;
export const isComment = (line: string): boolean => line.startsWith("//", indentOf(line));

/** Hands out the lines of a text whose line ends are all LF. */
export class Lines {
  readonly text: string;
  /** Where the next line starts, and its number. */
  pos = 0;
  number: number;

  constructor(text: string, firstLine = 1) {
    this.text = text;
    this.number = firstLine;
  }

  /** The next line, which it does not move past. */
  peek(pos = this.pos): string | undefined {
    if (pos > this.text.length) return undefined;
    const end = this.text.indexOf("\n", pos);
    return this.text.slice(pos, end < 0 ? undefined : end);
  }

  take(): string | undefined {
    const line = this.peek();
    if (line === undefined) return undefined;
    this.pos += line.length + 1;
    this.number++;
    return line;
  }

  /** Takes lines up to the last that `belongs`, and looks past any that `mayBelong`. */
  takeWhile(belongs: (line: string) => boolean, mayBelong?: (line: string) => boolean): string[] {
    let end = this.pos;
    for (let pos = end, line = this.peek(); line !== undefined; line = this.peek((pos += line.length + 1))) {
      if (belongs(line)) end = pos + line.length + 1;
      else if (!mayBelong?.(line)) break;
    }
    const taken: string[] = [];
    while (this.pos < end) taken.push(this.take()!);
    return taken;
  }
}
keepSpecimen(new Lines(""));
