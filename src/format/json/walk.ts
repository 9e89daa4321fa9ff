import { TOO_DEEP } from "../../error/limits";
import { quote } from "../../error/show";
import * as Char from "../../text/chars";
import { Cursor, END } from "../../value/literal/cursor";
import { MAX_JSON_DEPTH, type Path, pathText } from "./path";
import { NUMBER, skipWhite, takeToken } from "./tokens";

// JSON.parse is fast, but it names no line, and of two equal keys it drops one in silence. This slower walk
// over the text runs only when there is something to find.

const LITERAL = /true|false|null/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

/** Told of each value once it is passed, with the indexes at which it starts and ends. */
export type Visit = (path: Path, start: number, end: number) => void;

/** Walks a JSON text. Throws a `ParseError` at the first fault of syntax or repeated key. */
export function walkJson(text: string, visit: Visit): void {
  const walker = new Walker(text, visit);
  walker.value();
  if (skipWhite(walker) !== END) throw walker.expected("the end of the JSON");
}

class Walker extends Cursor {
  readonly #visit: Visit;
  readonly #path: (string | number)[] = [];

  constructor(text: string, visit: Visit) {
    super(text);
    this.#visit = visit;
  }

  value(): void {
    const code = skipWhite(this);
    const start = this.pos;
    if (this.#path.length > MAX_JSON_DEPTH) throw this.error(TOO_DEEP, start, "limit");
    if (code === Char.OPEN_BRACKET) this.#items(Char.CLOSE_BRACKET, (index) => index);
    else if (code === Char.OPEN_BRACE) this.#object();
    else if (code === Char.QUOTE) this.#string();
    else if (!this.takeMatch(NUMBER) && !this.takeMatch(LITERAL)) throw this.expected("a JSON value");
    this.#visit(this.#path, start, this.pos);
  }

  #object(): void {
    const keys = new Set<string>();
    this.#items(Char.CLOSE_BRACE, () => {
      if (skipWhite(this) !== Char.QUOTE) throw this.expected("a JSON key in double quotes");
      const start = this.pos;
      this.#string();
      const key = JSON.parse(this.text.slice(start, this.pos)) as string;
      if (keys.has(key)) {
        throw this.error(`At ${pathText([...this.#path, key])}: The key ${quote(key)} is repeated`, start);
      }
      keys.add(key);
      if (!takeToken(this, Char.COLON)) throw this.expected("a colon after the JSON key");
      return key;
    });
  }

  #items(closer: number, nextKey: (index: number) => string | number): void {
    this.pos++;
    if (skipWhite(this) !== closer) {
      let index = 0;
      do {
        this.#path.push(nextKey(index++));
        this.value();
        this.#path.pop();
      } while (takeToken(this, Char.COMMA));
    }
    if (!this.take(closer)) throw this.expected(`a comma or ${String.fromCharCode(closer)} in the JSON`);
  }

  #string(): void {
    const open = this.pos++;
    for (let code = this.at(this.pos); code !== Char.QUOTE; code = this.at(this.pos)) {
      if (code === END || Char.isLineEnd(code))
        throw this.error("This JSON string is not closed on its line", open);
      if (code < Char.SPACE) throw this.error("A control character in a JSON string must be escaped");
      if (code !== Char.BACKSLASH) this.pos++;
      else if (!this.takeMatch(ESCAPE))
        throw this.error("This is not a JSON escape; write \\\\ for a backslash");
    }
    this.pos++;
  }
}
