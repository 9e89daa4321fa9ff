import { HaystackError, invalidValue, reasonOf } from "../../error/errors";
import { quote } from "../../error/show";
import { coord } from "../../value/coord";
import type { Val } from "../../value/kinds";
import { floatOf, numOf, refOf, timestampOf } from "../../value/literal/hayson-scalars";
import { sym } from "../../value/ref";
import { MARKER, NA, REMOVE } from "../../value/singletons";
import { date, time } from "../../value/time/make-time";
import { uri } from "../../value/uri";
import { xstr } from "../../value/xstr";

/** A text before and after the first `separator`. */
function halves(text: string, separator: string): [string, string | undefined] {
  const at = text.indexOf(separator);
  return at < 0 ? [text, undefined] : [text.slice(0, at), text.slice(at + 1)];
}

const alone =
  (val: Val) =>
  (rest: string): Val => {
    if (rest === "") return val;
    throw invalidValue("Nothing may follow it");
  };

/** How version 3 reads what follows each prefix. `b:` and a bare `x:` are version 2's Bin and Remove. */
const PREFIXES: Readonly<Record<string, (rest: string) => Val>> = {
  m: alone(MARKER),
  z: alone(NA),
  "-": alone(REMOVE),
  s: (rest) => rest,
  n: (rest) => numOf(...halves(rest, " ")),
  r: (rest) => refOf(...halves(rest, " ")),
  y: sym,
  u: uri,
  d: date,
  h: time,
  t: (rest) => timestampOf(rest, undefined),
  c: (rest) => coord(...(halves(rest, ",").map((degrees) => floatOf(degrees?.trim())) as [number, number])),
  x: (rest) => (rest === "" ? REMOVE : xstr(...(halves(rest, ":") as [string, string]))),
  b: (rest) => xstr("Bin", rest),
};

/** Reads a string of version 3. */
export function readPrefixed(text: string): Val {
  const read = text.length > 1 && text[1] === ":" ? PREFIXES[text.charAt(0)] : undefined;
  try {
    return read ? read(text.slice(2)) : text;
  } catch (error) {
    if (!(error instanceof HaystackError)) throw error;
    const why = reasonOf(error);
    throw invalidValue(`${quote(text)} does not fit its prefix (text with a colon starts with s:). ${why}`);
  }
}
