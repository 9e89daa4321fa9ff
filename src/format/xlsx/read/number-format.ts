import { type Token, tokenize, type TokenType } from "numfmt";
import { zoneText } from "../../../clock/spelling/zone-text";
import { headerUnit } from "../../../value/unit/unit-spellings";
import { storedUnit } from "../../../value/unit/units";

/** What a number format says of a cell's number. */
export type Meaning =
  | {
      readonly kind: "number";
      readonly unit?: string | undefined;
      /** The power of ten that takes the stored number to one in the unit. */
      readonly shift?: number;
      /** Words beside the number that are no known unit. */
      readonly unknown?: string | undefined;
    }
  /** Digits that are a label: `00000`, `"AHU-"0`. */
  | { readonly kind: "code"; readonly code: string }
  | TimeMeaning
  /** Words in place of 0 and 1: `"On";;"Off"`. */
  | { readonly kind: "states"; readonly code: string }
  | { readonly kind: "bool" };

/** `hasFraction` says whether the format shows parts of a second. */
export type TimeMeaning = { readonly hasFraction: boolean } &
  /** `zone` is what the format says of one, after a space. */
  (
    | { readonly kind: "date" | "dateTime"; readonly zone: string }
    | { readonly kind: "time" }
    | { readonly kind: "duration"; readonly unit: "hr" | "min" | "sec" }
  );

export const isTime = (meaning: Meaning): meaning is TimeMeaning => "hasFraction" in meaning;

export const PLAIN: Meaning = { kind: "number" };

/** The formats that a workbook names by an id alone. How they look depends on the locale, and what they mean does not. */
const BUILT_IN: readonly (readonly [ids: string, code: string])[] = [
  ["9 10 67 68", "0%"],
  ["14 15 16 17 27 28 29 30 31 34 35 36 50 51 52 53 54 55 56 57 58 71 72 73 74 81", "yyyy-mm-dd"],
  ["18 19 20 21 32 33 75 76", "hh:mm"],
  ["22 77", "yyyy-mm-dd hh:mm"],
  ["45 78", "mm:ss"],
  ["47 80", "mm:ss.0"],
  ["46 79", "[h]:mm:ss"],
];

const CURRENCY = /^(?:\p{L}{1,2}\p{Sc}|(?:kr|Fr|Rs|Rp|zł|Kč|Ft|R)\.?)$/u;
/** Digits whose groups are parted by literal characters, where the locale has no such grouping. */
const GROUPINGS = [
  // India, Switzerland and East Asia: `##,##,##0`, `#'##0`, `#,###0`.
  /^[#?0]+(?:[,'’‘´`ʼ][#?0]{2,4})*[,'’‘´`ʼ][#?0]{3,4}$/,
  // Spaces and dots also part codes, which are padded or have other lengths: `000 000`, `###.##.##`.
  /^[#?]+(?:\s[#?]{2,3})*\s[#?0]{3}$/,
  /^[#?]+(?:\.[#?]{2,3})*\.[#?]{2}0$/,
];
const LONGEST_CODE = 255;

const isOf = ({ type }: Token, ...types: TokenType[]): boolean => types.includes(type);
const isDigit = (token: Token): boolean => isOf(token, "ZERO", "HASH", "QMARK", "GENERAL");

const spellingOf = (tokens: readonly Token[]): string => tokens.map(({ value }) => value).join("");

/** The text that some tokens show as it stands. */
function literalOf(tokens: readonly Token[]): string {
  const texts = tokens.map((token) => {
    const text = token.value;
    if (isOf(token, "LOCALE")) return text.replace(/-.*/, "");
    return isOf(token, "SKIP", "FILL", "COLOR", "CONDITION", "SCALE", "POINT", "GROUP") ? "" : text;
  });
  return texts.join("").trim();
}

export function meaningOf(format: string | number): Meaning {
  const code =
    typeof format === "string" ? format : BUILT_IN.find(([ids]) => ids.split(" ").includes(`${format}`))?.[1];
  if (code === undefined || code.length > LONGEST_CODE || /^(?:general|standard|)$/i.test(code)) return PLAIN;
  if (/^(?:BOOLEAN|"TRUE";"TRUE";"FALSE")$/.test(code)) return { kind: "bool" };
  const sections: Token[][] = [[]];
  try {
    for (const token of tokenize(code)) {
      if (isOf(token, "BREAK")) sections.push([]);
      else sections.at(-1)!.push(token);
    }
  } catch {
    return PLAIN;
  }
  // Of `[>=1000]0.0,"MW";0" kW"`, the part that does not scale has the unit of the stored number.
  const shown = sections.filter((tokens) =>
    tokens.some((token) => isDigit(token) || isOf(token, "DATETIME", "DURATION")),
  );
  const isConditional = sections[0]!.some((token) => isOf(token, "CONDITION"));
  const tokens =
    (isConditional && shown.find((each) => !each.some((token) => isOf(token, "SCALE")))) || shown[0];
  if (!tokens)
    return sections.length > 1 && literalOf(sections.flat()) !== "" ? { kind: "states", code } : PLAIN;
  // In `0 m³`, the m is no month.
  const first = tokens.find((token) => isDigit(token) || isOf(token, "DATETIME", "DURATION"))!;
  return isDigit(first) ? meaningOfNumber(tokens, code) : meaningOfTime(tokens);
}

function meaningOfTime(tokens: readonly Token[]): TimeMeaning {
  const hasFraction = /s[.,:][0#sf]/i.test(spellingOf(tokens));
  const elapsed = tokens.find((token) => isOf(token, "DURATION"));
  const letterOf = (token: Token): string => token.value.charAt(0).toLowerCase();
  if (elapsed)
    return {
      kind: "duration",
      unit: ({ m: "min", s: "sec" } as const)[letterOf(elapsed)] ?? "hr",
      hasFraction,
    };
  const letters = tokens
    .filter((token) => isOf(token, "DATETIME"))
    .map(letterOf)
    .join("");
  const hasClock = /[hs]/.test(letters);
  if (hasClock && /^h?m?s?$/.test(letters))
    return letters.includes("h")
      ? { kind: "time", hasFraction }
      : { kind: "duration", unit: "sec", hasFraction };
  const last = tokens.findLastIndex((token) => isOf(token, "DATETIME", "ZERO", "AMPM"));
  const after = literalOf(tokens.slice(last + 1));
  const { zone, offset } = (hasClock && zoneText(after)) || {};
  return {
    kind: hasClock ? "dateTime" : "date",
    zone: zone || offset !== undefined ? ` ${after}` : "",
    hasFraction,
  };
}

function meaningOfNumber(tokens: readonly Token[], code: string): Meaning {
  const start = tokens.findIndex(isDigit);
  const end = tokens.findLastIndex(isDigit) + 1;
  const digits = tokens.slice(start, end);
  const [before, after] = [tokens.slice(0, start), tokens.slice(end)].map((each) =>
    literalOf(each)
      .replace(/^[-+(\s]+(?=\P{L}|$)|[-+)\s]+$/gu, "")
      .replace(/^\((?=[^)]*$)/, ""),
  ) as [string, string];
  if (tokens.some((token) => isOf(token, "PERCENT")))
    return { kind: "number", unit: headerUnit(after) === "%RH" ? "%RH" : "%", shift: 2 };
  const shift = -3 * tokens.filter((token) => isOf(token, "SCALE")).length;
  const words = after || before;
  // `0,"K"` and `0.0,,"M"` only shorten the number.
  if (shift < 0 && /^(?:[kmb]|mm|bn|mio\.?|tsd\.?)$/i.test(after))
    return { kind: "number", unit: headerUnit(before) };
  const isCurrency = CURRENCY.test(before) || (/^[A-Z]{3}$/.test(before) && headerUnit(before) !== undefined);
  const isLabel = /^\p{L}/u.test(before) && !isCurrency && !(after && headerUnit(after));
  const unit = isLabel ? undefined : words.startsWith("_") ? storedUnit(words) : words && headerUnit(words);
  if (unit) return { kind: "number", unit, shift };
  const isGrouped = GROUPINGS.some((grouping) => grouping.test(spellingOf(digits)));
  const isWhole = !isGrouped && !digits.some((token) => isOf(token, "POINT", "GROUP", "EXP", "SLASH"));
  const isPadded = digits.length > 1 && isOf(digits[0]!, "ZERO");
  const isParted = digits.some((token) => !isDigit(token) && literalOf([token]) !== "");
  if (isWhole && shift === 0 && (isLabel || (words === "" && (isPadded || isParted))))
    return { kind: "code", code };
  return { kind: "number", unknown: /[\p{L}\p{Sc}]/u.test(words) ? words : undefined };
}
