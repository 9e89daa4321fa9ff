import { type RecsInput, toRec } from "../coerce/to-rec-list";
import { EMPTY_DICT } from "../dict/dict";
import { toVal, type ValInput } from "../dict/make-dict";
import { HaystackError, invalidValue, ParseError } from "../error/errors";
import { quote } from "../error/show";
import type { RecSource } from "../grid/id-index";
import { BoundedCache } from "../cache/bounded-cache";
import { placeOf } from "../text/lines";
import { checkedText } from "../text/strings";
import type { Val } from "../value/kinds";
import { parseNumber } from "../value/numbers";
import { NA } from "../value/singletons";
import {
  type Conversion,
  type ConversionContext,
  type Converter,
  FUNCTIONS,
  OPERATORS,
  unitConversion,
} from "./conversions";
import type { EnumSource } from "./enums";

/** What a conversion may need beside its point. */
export interface PointConvertOptions {
  /** Where the point is looked up if it is a Ref, and where enums are unless `enums` is given. */
  readonly source?: RecSource;
  /** The definitions for `enumStrToNumber(id)` and the like. */
  readonly enums?: EnumSource;
}

type Step = (val: Val | null, context: ConversionContext) => ValInput;

/** Quoted text, a sign, or a word. A slash before a letter is part of a unit, and a plus after an `e` of a number. */
const TOKEN = /'([^']*)'|=>|<<|>>|\?:|(?:\d[eE]\+|\/(?=[a-zA-Z])|[^\s+*/&|^<>(),='])+|\S/g;
const FALLBACK_WORDS = new Map<string, Val>([
  ["true", true],
  ["false", false],
  ["NA", NA],
]);

const skippingNull =
  (conversion: Conversion): Step =>
  (val, context) =>
    val === null ? null : conversion(val, context);

class ExpressionParser {
  readonly #text: string;
  readonly #tokens: RegExpExecArray[];
  #at = 0;

  constructor(text: string) {
    this.#text = text;
    this.#tokens = [...text.matchAll(TOKEN)];
  }

  steps(): Step[] {
    const steps: Step[] = [];
    do {
      const start = this.#tokens[this.#at]?.index ?? 0;
      try {
        steps.push(this.#step());
      } catch (error) {
        if (!(error instanceof HaystackError)) throw error;
        const reason = error instanceof ParseError ? error.reason.split("\n")[0]! : error.message;
        throw new ParseError("syntax", reason, placeOf(this.#text, start));
      }
    } while (this.#at < this.#tokens.length);
    return steps;
  }

  #next(): string {
    const token = this.#tokens[this.#at++];
    if (!token) throw invalidValue("The conversion ends too early");
    if (token[0] === "'") throw invalidValue("A quote is not closed");
    return token[1] ?? token[0];
  }

  #take(sign: string): boolean {
    return this.#tokens[this.#at]?.[0] === sign && ++this.#at > 0;
  }

  #step(): Step {
    const word = this.#next();
    if (word === "?:") {
      const isNumber = /^(?:'?-?\d|NaN$|-?INF$)/.test(this.#tokens[this.#at]?.[0] ?? "");
      const text = this.#next();
      const fallback = FALLBACK_WORDS.get(text) ?? (isNumber ? parseNumber(text) : text);
      return (val) => val ?? fallback;
    }
    const operator = OPERATORS.get(word);
    if (operator) return skippingNull(operator.make(this.#next()));
    if (word.startsWith("-")) return skippingNull(OPERATORS.get("-")!.make(word.slice(1)));
    if (this.#take("=>")) return skippingNull(unitConversion(word, this.#next()));
    const converter = FUNCTIONS.get(word);
    if (!converter || !this.#take("("))
      throw invalidValue(
        `${quote(word)} is no operator, no unit before =>, and no known function with its (`,
      );
    const conversion = converter.make(...this.#args(word, converter));
    return word === "toStr" ? (val, context) => conversion(val ?? "null", context) : skippingNull(conversion);
  }

  /** The words of one argument are joined by spaces. */
  #args(name: string, { counts }: Converter): string[] {
    const args: string[][] = [];
    while (!this.#take(")")) {
      if (args.length === 0 || this.#take(",")) args.push([]);
      args.at(-1)!.push(this.#next());
    }
    if (counts !== "any" && !counts.includes(args.length))
      throw invalidValue(`${name} takes ${counts.join(" or ")} arguments, not ${args.length}`);
    return args.map((words) => words.join(" "));
  }
}

const parsed = new BoundedCache<string, Step[]>(100_000);

/**
 * Runs a value through one of Haxall's point conversions, whose steps go from left to right.
 *
 * @example
 * pointConvert(null, "* 0.1 °C => °F", 200); // 68°F
 */
export function pointConvert(
  point: RecsInput,
  expression: string,
  value: ValInput,
  { source, enums = source }: PointConvertOptions = {},
): Val | null {
  const text = checkedText(expression);
  const steps = parsed.get(text) ?? parsed.keep(text, new ExpressionParser(text).steps(), text.length + 20);
  const context = { point: point ? toRec(point, source) : EMPTY_DICT, enums };
  return steps.reduce((val, step) => toVal(step(val, context)), toVal(value));
}
