import { option, phrase } from "../../../error/phrase";
import { hasPassword, refusal } from "./faults";

const ZIP = [0x50, 0x4b, 0x03, 0x04];
/** The container of Office 97 to 2003, in which later versions keep an encrypted workbook. */
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];

/** So many first bytes tell a workbook. */
export const SIGNATURE_LENGTH = 4;

const startsWith = (bytes: Uint8Array, signature: readonly number[]): boolean =>
  signature.every((byte, at) => bytes[at] === byte);

/** Whether bytes start as a workbook does, be it one that can be read or not. */
export const looksLikeWorkbook = (bytes: Uint8Array): boolean =>
  startsWith(bytes, ZIP) || startsWith(bytes, COMPOUND_FILE);

export const noWorkbook = (): Error =>
  refusal(
    "no-workbook",
    phrase`This is no Excel workbook, which would be the bytes of a zip file. If it is text, leave out ${option("format")}`,
  );

/** Says what a file is, unless it is a zip file. */
export function refuseOtherContainers(bytes: Uint8Array): void {
  if (startsWith(bytes, ZIP)) return;
  if (!startsWith(bytes, COMPOUND_FILE))
    throw bytes.length === 0 ? refusal("empty", "The file is empty") : noWorkbook();
  if (/Encrypt(?:edPackage|ionInfo)/.test(new TextDecoder("utf-16le").decode(bytes))) throw hasPassword();
  throw refusal(
    "xls",
    "This file is an old Excel workbook (.xls) or another file of Office 97 to 2003. Open it and save it as .xlsx",
  );
}
