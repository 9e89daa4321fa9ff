import type { Dict } from "../dict/dict";
import { displayText } from "../dict/display-name";
import type { ValInput } from "../dict/make-dict";
import { HaystackError, invalidValue, UnitError } from "../error/errors";
import { quote } from "../error/show";
import { parseInteger, split } from "../text/strings";
import { isKind, kindOf, type KindTypes, type Val } from "../value/kinds";
import { literal } from "../value/literal/literal";
import { type Num, num } from "../value/num";
import { parseNumber, parseUnit } from "../value/numbers";
import { quantityOf } from "../value/unit/units";
import { type EnumCodes, type EnumSource, namedCodes, ownCodes } from "./enums";
import { thermistorCurve } from "./thermistor";

export interface ConversionContext {
  readonly point: Dict;
  readonly enums: EnumSource | undefined;
}

/** One step of a conversion, for a value that is not null. */
export type Conversion = (val: Val, context: ConversionContext) => ValInput;

/** An operator or a function: how many arguments it may have, and what makes its step of them. */
export interface Converter {
  readonly counts: readonly number[] | "any";
  readonly make: (...args: string[]) => Conversion;
}

function need<K extends "number" | "bool" | "str">(val: Val, kind: K): KindTypes[K] {
  if (kindOf(val) === kind) return val as KindTypes[K];
  throw invalidValue(`This step needs a ${kind}, not ${quote(literal(val))}`);
}

function floatOf(text: string): number {
  const { value, unit } = parseNumber(text.replace(/^(-?)\./, "$10."));
  if (unit !== undefined) throw invalidValue(`Expected a number without a unit, not ${quote(text)}`);
  return value;
}

function boolOf(text = "true"): boolean {
  if (text !== "true" && text !== "false") throw invalidValue(`Expected true or false, not ${quote(text)}`);
  return text === "true";
}

function bitsOf({ value }: Num): bigint {
  if (!Number.isFinite(value)) throw invalidValue("Only a finite number has bits");
  return BigInt(Math.trunc(value));
}

const onNumber =
  (change: (value: number, number: Num) => number): Conversion =>
  (val) => {
    const number = need(val, "number");
    return num(change(number.value, number)).as(number);
  };

const math = (apply: (value: number, operand: number) => number): Converter => ({
  counts: [1],
  make(text) {
    const operand = floatOf(text);
    return onNumber((value) => apply(value, operand));
  },
});

/** Bits are those of a 64-bit integer, as in Haxall. */
const bitwise = (apply: (bits: bigint, operand: bigint) => bigint): Converter => ({
  counts: [1],
  make(text) {
    const operand = /^0x[\da-f]{1,16}$/i.test(text) ? BigInt(text) : BigInt(parseInteger(text));
    return onNumber((_, number) => Number(BigInt.asIntN(64, apply(bitsOf(number), operand))));
  },
});

const plain = (conversion: Conversion): Converter => ({ counts: [0], make: () => conversion });

const swapBytes = (count: number): Converter =>
  plain(
    onNumber((_, number) =>
      parseInt(
        BigInt.asUintN(count * 8, bitsOf(number))
          .toString(16)
          .padStart(count * 2, "0")
          .match(/../g)!
          .reverse()
          .join(""),
        16,
      ),
    ),
  );

/** With `false` as its last argument, a step gives null where it would fail. */
function checkable(checked: string | undefined, conversion: Conversion): Conversion {
  if (boolOf(checked)) return conversion;
  return (val, context) => {
    try {
      return conversion(val, context);
    } catch (error) {
      if (error instanceof HaystackError && error.code === "syntax") return null;
      throw error;
    }
  };
}

const inEnum = <K extends "number" | "bool" | "str">(
  kind: K,
  lookUp: (codes: EnumCodes, val: KindTypes[K]) => ValInput,
): Converter => ({
  counts: [1, 2],
  make(id, checked?: string) {
    const isChecked = boolOf(checked);
    return (val, { point, enums }) => {
      const codes = id === "self" ? ownCodes(point) : enums && namedCodes(id, enums);
      if (!codes)
        throw invalidValue(`There is no enum ${quote(id)}; pass its definition as the enums option`);
      const found = lookUp(codes, need(val, kind));
      if (found === undefined && isChecked)
        throw invalidValue(`The enum ${quote(id)} has nothing for ${quote(displayText(val))}`);
      return found;
    };
  },
});

export const OPERATORS: ReadonlyMap<string, Converter> = new Map([
  ["+", math((value, operand) => value + operand)],
  ["-", math((value, operand) => value - operand)],
  ["*", math((value, operand) => value * operand)],
  [
    "/",
    {
      counts: [1],
      make: (text) => {
        if (floatOf(text) === 0) throw invalidValue("A conversion cannot divide by zero");
        return math((value, operand) => value / operand).make(text);
      },
    },
  ],
  ["&", bitwise((bits, operand) => bits & operand)],
  ["|", bitwise((bits, operand) => bits | operand)],
  ["^", bitwise((bits, operand) => bits ^ operand)],
  [">>", bitwise((bits, operand) => BigInt.asUintN(64, bits) >> (operand & 63n))],
  ["<<", bitwise((bits, operand) => bits << (operand & 63n))],
] satisfies [string, Converter][]);

/** `°C => °F` */
export function unitConversion(fromId: string, toId: string): Conversion {
  const [from, to] = [parseUnit(fromId), parseUnit(toId)];
  num(0, from).to(to);
  return (val) => {
    const number = need(val, "number");
    if ((number.unit ?? from) !== from)
      throw new UnitError(`The value is in ${number.unit!}, not in ${from}`);
    return number.as(from).to(to);
  };
}

export const FUNCTIONS: ReadonlyMap<string, Converter> = new Map(
  Object.entries<Converter>({
    pow: math((value, operand) => value ** operand),
    min: math(Math.min),
    max: math(Math.max),
    reset: {
      counts: [4],
      make(...args) {
        const [inLow, inHigh, outLow, outHigh] = args.map(floatOf) as [number, number, number, number];
        if (inLow === inHigh) throw invalidValue("reset needs two different ends for its input");
        return onNumber(
          (value) =>
            outLow + Math.min(1, Math.max(0, (value - inLow) / (inHigh - inLow))) * (outHigh - outLow),
        );
      },
    },
    as: {
      counts: [1],
      make(id) {
        const unit = parseUnit(id);
        return (val) => need(val, "number").as(unit);
      },
    },
    thermistor: {
      counts: [1],
      make(name) {
        const curve = thermistorCurve(name);
        if (!curve)
          throw invalidValue(`There is no thermistor table ${quote(name)}; pointThermistorTables lists them`);
        return (val, { point }) => {
          const number = need(val, "number");
          const ohms = quantityOf(number.unit) === "electric resistance" ? number.to("ohm") : number;
          const degrees = num(curve(ohms.value)).as("°F");
          const unit = point.get("unit", "str");
          return quantityOf(unit) === "temperature" ? degrees.to(unit!) : degrees;
        };
      },
    },
    invert: plain((val) => !need(val, "bool")),
    toStr: plain(displayText),
    lower: plain((val) => displayText(val).toLowerCase()),
    upper: plain((val) => displayText(val).toUpperCase()),
    strReplace: { counts: [2], make: (from, to) => (val) => displayText(val).replaceAll(from, () => to) },
    u2SwapEndian: swapBytes(2),
    u4SwapEndian: swapBytes(4),
    numberToBool: plain((val) => need(val, "number").value !== 0),
    numberToHex: plain((val) => BigInt.asUintN(64, bitsOf(need(val, "number"))).toString(16)),
    numberToStr: {
      counts: "any",
      make:
        (...names) =>
        (val) =>
          names.length > 0 ? names[Math.trunc(need(val, "number").value)] : need(val, "number").toString(),
    },
    boolToNumber: {
      counts: [0, 2],
      make(...args) {
        const [no = 0, yes = 1] = args.map(parseNumber);
        return (val) => (need(val, "bool") ? yes : no);
      },
    },
    strToBool: {
      counts: [2],
      make(noWords, yesWords) {
        if (noWords === "*" && yesWords === "*")
          throw invalidValue("strToBool needs words for false or for true");
        const otherwise = noWords === "*" ? false : yesWords === "*" ? true : null;
        return (val) =>
          split(noWords).includes(displayText(val))
            ? false
            : split(yesWords).includes(displayText(val)) || otherwise;
      },
    },
    strToNumber: {
      counts: [0, 1],
      make: (checked?: string) =>
        checkable(checked, (val) => (isKind(val, "number") ? val : parseNumber(displayText(val)))),
    },
    hexToNumber: {
      counts: [0, 1],
      make: (checked?: string) => checkable(checked, (val) => parseInteger(displayText(val), 16)),
    },
    enumStrToNumber: inEnum("str", ({ byName }, name) => byName.get(name)),
    enumStrToBool: inEnum("str", ({ byName }, name) =>
      byName.has(name) ? byName.get(name) !== 0 : undefined,
    ),
    enumNumberToStr: inEnum("number", ({ byCode }, { value, unit }) =>
      unit ? undefined : byCode.get(value),
    ),
    enumBoolToStr: inEnum("bool", ({ byCode, trueName }, isTrue) => (isTrue ? trueName : byCode.get(0))),
  }),
);
