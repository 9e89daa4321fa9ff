import { Inflate } from "fflate/browser";
import { quote } from "../../../error/show";
import { viewOf } from "../../io/decoder";
import { crc32 } from "./crc";
import { damaged, hasPassword, MAX_UNPACKED_BYTES, refusal, tooLarge } from "./faults";
import type { ByteSink } from "./xml";

interface Entry {
  readonly flags: number;
  readonly method: number;
  readonly crc: number;
  readonly size: number;
  readonly packedSize: number;
  readonly offset: number;
}

const END_OF_DIRECTORY = 0x06054b50;
const ZIP64_LOCATOR = 0x07064b50;
const DIRECTORY_ENTRY = 0x02014b50;
const LOCAL_HEADER = 0x04034b50;
const IN_ZIP64 = 0xffffffff;
const [STORED, DEFLATED] = [0, 8];
/** So many packed bytes unpack to at most 16 MB, and mostly to a piece that stays in the processor's cache. */
const PIECE = 16 * 1024;

/** Programs differ in the case of a part's name, and in its slashes. */
const keyOf = (path: string): string => path.replaceAll("\\", "/").replace(/^\//, "").toLowerCase();

/**
 * The parts of a zip file. fflate's own readers take the whole of a part at once or go without the directory, and
 * check no sum, so only its inflating is used.
 */
export class ZipFile {
  readonly #bytes: Uint8Array;
  readonly #view: DataView;
  readonly #entries = new Map<string, Entry>();
  #unpacked = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
    this.#view = viewOf(bytes);
    try {
      this.#readDirectory();
    } catch (error) {
      throw error instanceof RangeError ? damaged("its directory points past its end") : error;
    }
  }

  has(path: string): boolean {
    return this.#entries.has(keyOf(path));
  }

  /** The size that a part is said to unpack to. */
  sizeOf(path: string): number {
    return this.#entries.get(keyOf(path))?.size ?? 0;
  }

  /** Unpacks a part piece by piece. */
  read(path: string, sink: ByteSink): void {
    const entry = this.#entries.get(keyOf(path));
    if (!entry) throw damaged(`it lacks the part ${quote(path)}`);
    if (entry.flags & 1) throw hasPassword();
    if (entry.method !== STORED && entry.method !== DEFLATED)
      throw refusal(
        "damaged",
        "This workbook is packed in a way that Excel does not use. Open it and save it again",
      );
    if ((this.#unpacked += entry.size) > MAX_UNPACKED_BYTES)
      throw tooLarge(
        `This workbook unpacks to ${Math.ceil(this.#unpacked / 2 ** 20).toLocaleString("en")} MiB or more`,
      );
    const packed = this.#packedBytes(entry, path);
    let [size, crc] = [0, 0];
    const pieces: Uint8Array[] = [];
    const inflate = new Inflate((piece) => pieces.push(piece));
    for (let at = 0; at < packed.length; at += PIECE) {
      const piece = packed.subarray(at, at + PIECE);
      try {
        if (entry.method === STORED) pieces.push(piece);
        else inflate.push(piece, at + PIECE >= packed.length);
      } catch {
        throw damaged(`${quote(path)} cannot be unpacked`);
      }
      for (const each of pieces.splice(0)) {
        if ((size += each.length) > entry.size)
          throw damaged(`${quote(path)} unpacks past the limit of its stated size`);
        crc = crc32(each, crc);
        sink.push(each);
      }
    }
    if (size !== entry.size || crc !== entry.crc) throw damaged(`${quote(path)} fails its checksum`);
    sink.end();
  }

  #packedBytes({ offset, packedSize }: Entry, path: string): Uint8Array {
    const view = this.#view;
    if (offset + 30 > view.byteLength || view.getUint32(offset, true) !== LOCAL_HEADER)
      throw damaged(`${quote(path)} is not where its directory says`);
    const start = offset + 30 + view.getUint16(offset + 26, true) + view.getUint16(offset + 28, true);
    return this.#bytes.subarray(start, start + packedSize);
  }

  #readDirectory(): void {
    const view = this.#view;
    const [u16, u32] = [(at: number) => view.getUint16(at, true), (at: number) => view.getUint32(at, true)];
    const u64 = (at: number): number => u32(at) + u32(at + 4) * 2 ** 32;
    let end = view.byteLength - 22;
    while (end >= 0 && u32(end) !== END_OF_DIRECTORY) end--;
    if (end < 0) throw damaged("its end is missing");
    const end64 = end >= 20 && u32(end - 20) === ZIP64_LOCATOR ? u64(end - 12) : undefined;
    const count = end64 === undefined ? u16(end + 10) : u64(end64 + 32);
    let at = end64 === undefined ? u32(end + 16) : u64(end64 + 48);
    const decoder = new TextDecoder();
    for (let index = 0; index < count; index++) {
      if (u32(at) !== DIRECTORY_ENTRY) throw damaged("its directory cannot be read");
      const nameEnd = at + 46 + u16(at + 28);
      const extrasEnd = nameEnd + u16(at + 30);
      let extra = nameEnd;
      while (extra < extrasEnd && u16(extra) !== 1) extra += 4 + u16(extra + 2);
      extra -= 4;
      const [size, packedSize, offset] = [24, 20, 42].map((field) =>
        u32(at + field) === IN_ZIP64 ? u64((extra += 8)) : u32(at + field),
      ) as [number, number, number];
      const name = decoder.decode(this.#bytes.subarray(at + 46, nameEnd));
      const [flags, method, crc] = [u16(at + 8), u16(at + 10), u32(at + 16)];
      this.#entries.set(keyOf(name), { flags, method, crc, size, packedSize, offset });
      at = extrasEnd + u16(at + 32);
    }
  }
}
