import { ParseError } from "../../error/errors";
import { option, type Phrase, phrase } from "../../error/phrase";
import { CR, LF, TAB } from "../../text/chars";
import { decodeUtf8, wholeLength } from "./utf8";

const HEAD_SIZE = 1024;

const BYTE_ORDER_MARKS = [
  ["\xef\xbb\xbf", "utf-8"],
  ["\xff\xfe", "utf-16le"],
  ["\xfe\xff", "utf-16be"],
] as const;

export const PARQUET = [
  "Parquet, which can be written but not read",
  "Save it as CSV with DuckDB or pandas",
] as const;

const SIGNATURES: readonly (readonly [signature: string, what: string, remedy?: Phrase])[] = [
  [
    "PK\x03\x04",
    "an Excel workbook (.xlsx) or another zip file",
    phrase`Read its bytes with readXlsx, or name its ${option("format", "xlsx")}`,
  ],
  ["\xd0\xcf\x11\xe0", "an Excel workbook (.xls) or another Office file", "Open it and save it as .xlsx"],
  ["\x1f\x8b", "compressed with gzip", "Unpack it first"],
  // Text may start with these letters, but not with the byte that starts a page or the metadata.
  ["PAR1\x15", ...PARQUET],
  ["%PDF-", "a PDF file"],
  ["\x89PNG", "an image"],
  ["\xff\xd8\xff", "an image"],
  ["SQLite format 3\0", "an SQLite database"],
  ["\xff\xfe\0\0", "UTF-32"],
  ["\0\0\xfe\xff", "UTF-32"],
];

const isControl = (byte: number): boolean => byte < 32 && byte !== TAB && byte !== LF && byte !== CR;

/**
 * The first bytes that tell the encoding, or `undefined` while more are needed. A first line of plain UTF-8 is
 * enough, so that a slow stream is not held up.
 */
export function tellingHead(bytes: Uint8Array, isAll: boolean): Uint8Array | undefined {
  const head = bytes.subarray(0, HEAD_SIZE);
  const line = head.subarray(0, head.indexOf(LF) + 1);
  if (line.length > 4 && !line.some(isControl) && decodeUtf8(line) !== undefined) return line;
  return isAll || head.length === HEAD_SIZE ? head : undefined;
}

/** The encoding that the first bytes show, else the declared one, else `undefined`. Refuses a binary file. */
export function sniffEncoding(head: Uint8Array, declared: string | undefined): string | undefined {
  const start = String.fromCharCode(...head.subarray(0, 16));
  refuseBinary(start);
  const marked = BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark));
  if (marked ?? declared) return marked?.[1] ?? declared;

  // In UTF-16, every other byte of ASCII is zero.
  const evenZeros = head.filter((byte, at) => byte === 0 && at % 2 === 0).length;
  const oddZeros = head.filter((byte, at) => byte === 0 && at % 2 === 1).length;
  if (oddZeros > head.length / 8 && oddZeros > evenZeros * 4 && oddZeros > 1) return "utf-16le";
  if (evenZeros > head.length / 8 && evenZeros > oddZeros * 4 && evenZeros > 1) return "utf-16be";

  const controls = head.filter(isControl).length;
  const isUtf8 = decodeUtf8(head.subarray(0, wholeLength(head))) !== undefined;
  if (controls > 2 && controls > head.length * (isUtf8 ? 0.3 : 0.05)) throw notText("binary data");
  return undefined;
}

/** Refuses a text that starts as a binary file does. */
export function refuseBinary(start: string): void {
  const found = SIGNATURES.find(([signature]) => start.startsWith(signature));
  if (found) throw notText(found[1], found[2]);
}

/** The error for a file that is something other than a table in text. */
export function notText(what: string, remedy: Phrase = "Open it and save it as CSV in UTF-8"): ParseError {
  return new ParseError("binary", [`This file is ${what}. `, remedy], { line: 1 });
}
