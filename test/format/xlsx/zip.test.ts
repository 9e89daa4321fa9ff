import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readXlsx, readZinc, toGrid, writeXlsx } from "../../../src";
import { rowsOf, thrown } from "../../support/grids";
import { workbook, xlsx } from "../../support/workbooks";

/** The entries of a zip file's directory, each with its local header and all that follows that. */
function entriesOf(zip) {
  const bytes = Buffer.from(zip);
  let at = bytes.readUInt32LE(bytes.length - 6);
  return Array.from({ length: bytes.readUInt16LE(bytes.length - 12) }, () => {
    const entry = bytes.subarray(at, (at += 46 + bytes.readUInt16LE(at + 28)));
    return { entry, local: bytes.subarray(entry.readUInt32LE(42)) };
  });
}

test.each([0, 3, 5000])("the directory of a workbook of %i rows agrees with its local headers", (length) => {
  const entries = entriesOf(writeXlsx(toGrid(Array.from({ length }, (_, n) => ({ n })))));
  expect(entries).toHaveLength(6);
  for (const { entry, local } of entries) {
    const name = entry.subarray(46);
    // The version, the flags, the method and the time.
    expect(local.subarray(4, 14)).toEqual(entry.subarray(6, 16));
    expect(local.subarray(30, 30 + name.length)).toEqual(name);
    expect(entry.readUInt16LE(8) & 8).toBe(8);
    const after = local.subarray(30 + name.length + entry.readUInt32LE(20));
    expect(after.subarray(0, 16)).toEqual(Buffer.concat([Buffer.from("PK\x07\x08"), entry.subarray(16, 28)]));
  }
});

test("a workbook of an older release, whose flags disagree, is read exactly", () => {
  const [book, zinc] = ["xlsx", "zinc"].map((end) =>
    readFileSync(new URL(`unflagged.${end}`, import.meta.url)),
  );
  for (const { entry, local } of entriesOf(book)) expect(local[6] ^ entry[8]).toBe(8);
  expect(rowsOf(readXlsx(book, { strict: true }))).toEqual(rowsOf(readZinc(zinc)));
  expect(rowsOf(readXlsx(writeXlsx(readZinc(zinc)), { strict: true }))).toEqual(rowsOf(readZinc(zinc)));
});

const [SIZE, PACKED_SIZE, OFFSET] = [24, 20, 42];
const u64 = (value) => Buffer.from(BigUint64Array.of(BigInt(value)).buffer);

/** Moves some fields of each entry into a Zip64 extra, after one of another kind, and adds the Zip64 end. */
function asZip64(zip, fields, added = 0) {
  const start = Buffer.from(zip).readUInt32LE(zip.length - 6);
  const entries = entriesOf(zip).map(({ entry }) => {
    const extras = Buffer.concat([
      Buffer.from([0x55, 0x54, 1, 0, 0, 1, 0, fields.length * 8, 0]),
      ...fields.map((field) => u64(entry.readUInt32LE(field) + added)),
    ]);
    for (const field of fields) entry.writeUInt32LE(0xffffffff, field);
    entry.writeUInt16LE(extras.length, 30);
    return Buffer.concat([entry, extras]);
  });
  const directory = Buffer.concat(entries);
  const hex = (text) => Buffer.from(text, "hex");
  return Buffer.concat([
    zip.subarray(0, start),
    directory,
    ...[hex("504b0606"), u64(44), hex("2d002d00"), u64(0)],
    ...[entries.length, entries.length, directory.length, start].map(u64),
    ...[hex("504b060700000000"), u64(start + directory.length), hex("01000000")],
    hex(`504b050600000000${"ff".repeat(12)}0000`),
  ]);
}

const book = workbook({ rows: [["a"], [1234]] });

test.each([[[]], [[SIZE]], [[OFFSET]], [[SIZE, PACKED_SIZE]], [[SIZE, PACKED_SIZE, OFFSET]]])(
  "Zip64 is read, with the fields at %j in its extra",
  (fields) => {
    expect(xlsx(asZip64(book, fields)).rows).toEqual(["1234"]);
  },
);

test.each([
  ["limit", SIZE],
  ["damaged", OFFSET],
])("the upper half of a Zip64 field counts: %s", (code, field) => {
  expect(thrown(() => readXlsx(asZip64(book, [field], 2 ** 32))).code).toBe(code);
});
