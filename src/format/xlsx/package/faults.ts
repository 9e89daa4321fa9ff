import { ParseError } from "../../../error/errors";
import type { Phrase } from "../../../error/phrase";

/** The most that the parts of a workbook may unpack to, and the most text that its cells may hold. */
export const MAX_UNPACKED_BYTES = 2 ** 30;

/** The error for a whole file that cannot be read as a workbook. */
export const refusal = (code: string, reason: Phrase): ParseError =>
  new ParseError(code, reason, { line: 1 });

export const damaged = (how: string): ParseError =>
  refusal("damaged", `This workbook is a damaged zip file: ${how}. Download or save it again`);

export const tooLarge = (what: string): ParseError =>
  refusal("limit", `${what}, and the limit for a workbook is 1 GiB unpacked. Split it, or export it as CSV`);

/** For lists that are cheap to pack and dear to read. `what` is such as `10,000 sheets`. */
export const tooMany = (what: string): ParseError =>
  refusal(
    "limit",
    `This workbook has more than the limit of ${what}. Copy the table into a new workbook, or export it as CSV`,
  );

export const hasPassword = (): ParseError =>
  refusal("password", "This workbook is encrypted with a password. Open it and save a copy without one");
