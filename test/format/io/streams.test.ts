import { Readable } from "node:stream";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as h from "../../../src";
import { check, grid, mutated } from "../../support/arbitraries";
import { cut, fixture, lines, rowsOf, streamed, zinc } from "../../support/grids";

const sizes = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1, maxLength: 5 });
const building = h.readZinc(fixture("building.zinc"));

/** The decoder runs ahead of the parser, so it may or may not have warned of a line after the error. */
function upToError(result) {
  const last = Number(/Line (\d+)/.exec(result.error)?.[1] ?? Infinity);
  return {
    ...result,
    warnings: result.warnings.filter((each) => !(/^encoding@(\d+)/.exec(each)?.[1] > last)),
  };
}

describe("chunking never changes a result", () => {
  const holds = (inputs, options, runs) =>
    check(
      fc.asyncProperty(inputs, sizes, async (input, each) => {
        expect(upToError(await streamed(cut(input, each), options))).toEqual(
          upToError(await streamed([input], options)),
        );
      }),
      runs,
    );
  const saved = (texts) =>
    fc
      .tuple(texts, fc.constantFrom("\n", "\r\n", "\r"), fc.constantFrom("utf8", "utf16le", "latin1", "text"))
      .map(([text, end, encoding]) => {
        const ended = text.replaceAll("\n", end);
        return encoding === "text" ? ended : Buffer.from(ended, encoding);
      });
  const zincs = grid.map(h.writeZinc);

  test("Zinc", () => holds(saved(fc.oneof(zincs, mutated(zincs))), {}, 500));

  test("CSV, also after the rows that it is planned from", () => {
    const tails = fc.array(fc.constantFrom("1", "é✓", ",", ",", '"', '""', "\n", "\n", " ", "x"), {
      maxLength: 30,
    });
    const texts = fc
      .tuple(fc.constantFrom(0, 0, 0, 1100), tails)
      .map(([count, tail]) => "a,b\n" + "1,x\n".repeat(count) + tail.join(""));
    return holds(saved(texts), { format: "csv" }, 200);
  });
});

test("a stream of CSV keeps, and warns about, a late cell that does not fit", async () => {
  const text = lines("kw,note", Array(1000).fill("1,"), "007,5", "*** End of Report ***");
  const { heads, rows, warnings } = await streamed(cut(text, [100]));
  expect([heads.size, ...rows.slice(-2)]).toEqual([1, '{kw:"007" note:5}', '{kw:"*** End of Report ***"}']);
  expect(warnings).toEqual(["misfit@1002", "unseen@1002", "footer@1003"]);
});

test("a stream cannot add a column late, and says so", async () => {
  const { error } = await streamed([lines("a,b,", Array(1500).fill("1,2,"), "1,2,3")]);
  expect(error).toMatch(/Line 1502, column 3: "3" stands in a column that has no name/);
});

test("a source is closed, and its error is heard, even if it is never read", async () => {
  const [unread, misnamed, broken] = [0, 1, 2].map(() => Readable.from(["a\n"]));
  await h.readGridStream(unread).return();
  await expect(h.writeGridStream(h.readGridStream(misnamed), { format: "xml" }).next()).rejects.toThrow(
    /not a format/,
  );
  expect([unread.destroyed, misnamed.destroyed]).toEqual([true, true]);
  const batches = h.readGridStream(broken);
  await new Promise((done) => broken.destroy(new Error("gone")).on("close", done));
  await expect(batches.next()).rejects.toThrow("gone");
});

test("a doubtful format is a warning, and a typo is not CSV", () => {
  expect(() => h.readGrid("name\nai:1\nav:2\n", { strict: true })).toThrow(/could be CSV/);
  expect(() => h.readGrid("id: @a\ngeo-city: x\n")).toThrow(/not a legal tag name/);
});

test("a grid without rows is one empty batch", async () => {
  expect(await streamed([zinc("a")])).toMatchObject({ heads: new Set(['ver:"3.0"\na']), rows: [] });
});

describe.each([
  ["Zinc", zinc("a,b")],
  ["CSV", "a,b\n"],
])("an endless source of %s", (_, head) => {
  const endless = () => {
    const state = { pulled: 0, isClosed: false };
    const next = () => Buffer.from(state.pulled++ === 0 ? head : "1,2\n".repeat(500));
    const close = () => void (state.isClosed = true);
    const web = () => new ReadableStream({ pull: (to) => to.enqueue(next()), cancel: close });
    const sources = {
      node: () =>
        new Readable({
          read() {
            this.push(next());
          },
          destroy: (error, done) => done(close() ?? error),
        }),
      web,
      browser: (stream = web()) => ({ getReader: () => stream.getReader() }),
    };
    return { state, sources };
  };

  test.each(["node", "web", "browser"])("is pulled only as needed and closed early: %s", async (kind) => {
    const { state, sources } = endless();
    for await (const bytes of h.writeGridStream(h.readGridStream(sources[kind]()))) {
      expect(Buffer.from(bytes).toString()).toMatch(/^ver:"3.0"\na,b\n1,2\n/);
      break;
    }
    expect(state.isClosed).toBe(true);
    expect(state.pulled).toBeLessThan(80);
  });
});

test.each(["zinc", "csv", "json", "json3", "trio"])(
  "%s is written in batches as it is whole, and found by its content",
  async (format) => {
    const batches = h.readGridStream(cut(fixture("building.zinc"), [200]));
    const chunks = await Readable.from(h.writeGridStream(batches, { format })).toArray();
    const text = Buffer.concat(chunks).toString();
    expect(chunks.length).toBeGreaterThan(3);
    expect(text).toBe(h.writeGrid(building, { format }));
    // CSV has no way to tell a Uri from text.
    const expected = rowsOf(building).map((row) => (format === "csv" ? row.replaceAll("`", '"') : row));
    expect(rowsOf(h.readGrid(text, { strict: true }))).toEqual(expected);
  },
);

test.each([
  ["dis\nboiler\nchiller\n", '{dis:"boiler"} {dis:"chiller"}'],
  ["url\nhttp://a/\n", '{url:"http://a/"}'],
  ["[Time],[Value]\n8:00,1\n", "{time:08:00:00 value:1}"],
  ["id\np:a\np:b\n", "{id:@p:a} {id:@p:b}"],
  ["version,b\n1,2\n", "{version:1 b:2}"],
  ["// plant\nsite\n", "{site}"],
  ["site\n---\nequip\n", "{site} {equip}"],
  ["  []", ""],
])("the content of %j decides", (text, rows) => expect(h.readGrid(text).rows.join(" ")).toBe(rows));

test("an unknown format is refused with the known ones", () => {
  expect(() => h.readGrid("a", { format: "xml" })).toThrow(/zinc, csv, json, json3, trio/);
});
