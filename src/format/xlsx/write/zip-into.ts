import { Zip, ZipDeflate } from "fflate/browser";
import type { ByteWriter } from "../../io/byte-writer";

/** The bit of a part's flags which says that its sizes and its checksum follow its bytes. */
const SIZES_FOLLOW = 1 << 3;

/** Gives the function that starts each part of a zip file, and the one that ends the file. */
export function zipInto(out: ByteWriter): { start: (path: string) => ZipDeflate; end: () => void } {
  const zip = new Zip((error, bytes) => {
    if (error) throw error;
    out.bytes(bytes);
  });
  return {
    start(path) {
      const part = new ZipDeflate(path, { level: 4 });
      // The same grid gives the same bytes.
      part.mtime = new Date(2000, 0, 1);
      // fflate sets that bit in the local header alone, and strict readers want the directory to agree. It writes
      // `flag` into both, from bit 1 on.
      zip.add(Object.assign(part, { flag: part.flag | (SIZES_FOLLOW >> 1) }));
      return part;
    },
    end: () => zip.end(),
  };
}
