import { toVal, type ValInput } from "../dict/make-dict";
import { invalidValue } from "../error/errors";
import { MAX_DEPTH, TOO_DEEP } from "../error/limits";
import { describe } from "../error/show";
import { CLOSE_PAREN, isLineEnd, OPEN_PAREN } from "../text/chars";
import { checkedText } from "../text/strings";
import { isTagName, notATagName } from "../text/tag-name";
import { Cursor, END } from "../value/literal/cursor";
import { isKind, isList, type Val } from "../value/kinds";
import { scanScalar } from "../value/literal/scan-scalar";
import { CHECKED } from "../value/value";
import { Filter, type FilterNode, isFilter, type Operator, valueText } from "./filter";

/** A filter, or its text. */
export type FilterInput = Filter | string;

const WORD = /\w+/y;
const SPEC = /(?:[a-z]\w*(?:\.[a-z]\w*)*::)?[A-Z]\w*/y;
const DEF = /\^[a-z]\w*(?:-[a-z]\w*)*/y;
const OPERATOR = /[=!<>]=|[<>]/y;
const ARROW = /->/y;
const BOOL = /(?:true|false)\b/y;
const JOINERS = { and: /and\b/y, or: /or\b/y };
const NOT = /not\b/y;

class FilterScanner extends Cursor {
  /** Where each value and each bracket starts. */
  readonly starts = new Set<number>();
  #depth = 0;

  whole(): Filter {
    const root = this.#joined("or");
    if (this.#skip() !== END) throw this.expected('"and", "or" or the end of the filter');
    return new Filter(CHECKED, root);
  }

  #skip(): number {
    while (isLineEnd(this.skipSpaces())) this.pos++;
    return this.at(this.pos);
  }

  #match(pattern: RegExp): string | undefined {
    this.#skip();
    pattern.lastIndex = this.pos;
    const found = pattern.exec(this.text)?.[0];
    this.pos += found?.length ?? 0;
    return found;
  }

  #joined(type: "and" | "or"): FilterNode {
    const terms: FilterNode[] = [];
    do terms.push(type === "or" ? this.#joined("and") : this.#term());
    while (this.#match(JOINERS[type]));
    return terms.length === 1 ? terms[0]! : Object.freeze({ type, terms: Object.freeze(terms) });
  }

  #term(): FilterNode {
    if (this.#skip() === OPEN_PAREN) return this.#bracketed();
    if (this.#match(NOT)) return Object.freeze({ type: "missing", path: this.#path() });
    const name = this.#match(SPEC) ?? this.#match(DEF)?.slice(1);
    if (name !== undefined) return Object.freeze({ type: "spec", name });
    const path = this.#path();
    const operator = this.#match(OPERATOR) as Operator | undefined;
    if (operator === undefined && this.text[this.pos] === "=") throw this.error("A comparison is written ==");
    return Object.freeze(
      operator ? { type: "compare", path, operator, val: this.#value() } : { type: "has", path },
    );
  }

  #bracketed(): FilterNode {
    if (++this.#depth > MAX_DEPTH) throw this.error(TOO_DEEP, this.pos, "limit");
    this.starts.add(this.pos++);
    const node = this.#joined("or");
    this.#skip();
    this.expect(CLOSE_PAREN, '"and", "or" or a closing )');
    this.#depth--;
    return node;
  }

  #path(): readonly string[] {
    const path: string[] = [];
    do {
      const name = this.#match(WORD);
      this.pos -= name === "and" || name === "or" || name === "not" ? name.length : 0;
      if (name === undefined || /^(?:and|or|not)$/.test(name)) throw this.expected("a tag name");
      if (!isTagName(name)) throw this.error(notATagName(name), this.pos - name.length);
      path.push(name);
    } while (this.#match(ARROW));
    return Object.freeze(path);
  }

  #value(): Val {
    const code = this.#skip();
    const start = this.pos;
    this.starts.add(start);
    const bool = this.#match(BOOL);
    const val = bool === undefined ? scanScalar(this, code) : bool === "true";
    if (val === null) throw this.error('Nothing equals null; write "not" before the tag', start);
    return val;
  }
}

/**
 * Parses a Haystack filter. A fault is a `ParseError` whose message has a caret.
 *
 * @example
 * parseFilter('point and equipRef->dis == "AHU-1"');
 */
export function parseFilter(text: FilterInput): Filter {
  return isFilter(text) ? text : new FilterScanner(checkedText(text)).whole();
}

/**
 * A template for filters in which what is put in stays one value, whatever it holds. Another Filter may be put
 * in as a term.
 *
 * @example
 * filter`equip and dis == ${userText}`;
 */
export function filter(texts: TemplateStringsArray, ...values: (ValInput | Filter)[]): Filter {
  if (typeof texts !== "object") throw invalidValue("filter is a template tag; parseFilter takes a string");
  const starts: number[] = [];
  const text = texts.raw
    .map((part) => part.replaceAll("\\`", "`"))
    .reduce((before, after, at) => {
      starts.push(before.length);
      return before + insertedText(values[at - 1]) + after;
    });
  const scanner = new FilterScanner(text);
  const parsed = scanner.whole();
  const stray = starts.find((start) => !scanner.starts.has(start));
  if (stray !== undefined)
    throw scanner.error("What is put into a filter must stand as a whole value, without quotes", stray);
  return parsed;
}

function insertedText(given: unknown): string {
  if (isFilter(given)) return `(${given.toString()})`;
  const val = toVal(given);
  if (val === null || isList(val) || isKind(val, "dict") || isKind(val, "grid")) {
    throw invalidValue(`A filter compares with a scalar, not with ${describe(given)}`);
  }
  return isKind(val, "ref") ? `@${val.id}` : valueText(val);
}
