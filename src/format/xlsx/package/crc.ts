import { viewOf } from "../../io/decoder";

let table: Int32Array | undefined;

/** The remainders of each byte, and then those of a byte that has one, two or three more after it. */
function makeTable(): Int32Array {
  const made = new Int32Array(1024);
  for (let byte = 0; byte < 256; byte++) {
    let crc = byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
    made[byte] = crc;
  }
  for (let at = 256; at < 1024; at++) made[at] = (made[at - 256]! >>> 8) ^ made[made[at - 256]! & 255]!;
  return made;
}

/** The CRC-32 of the bytes so far, given that of those before them. fflate checks none. */
export function crc32(bytes: Uint8Array, before: number): number {
  const of = (table ??= makeTable());
  const view = viewOf(bytes);
  let [crc, at] = [~before, 0];
  for (; at + 4 <= bytes.length; at += 4) {
    crc ^= view.getInt32(at, true);
    crc =
      of[768 + (crc & 255)]! ^
      of[512 + ((crc >>> 8) & 255)]! ^
      of[256 + ((crc >>> 16) & 255)]! ^
      of[crc >>> 24]!;
  }
  for (; at < bytes.length; at++) crc = (crc >>> 8) ^ of[(crc ^ bytes[at]!) & 255]!;
  return ~crc >>> 0;
}
