import fc from "fast-check";
import * as h from "../../src";

/** Checks a property with a fixed seed. Set SEED and RUNS to search further. */
export const check = (property, numRuns = 300) =>
  fc.assert(property, {
    seed: Number(process.env.SEED ?? 20240301),
    numRuns: Number(process.env.RUNS ?? numRuns),
  });

const awkward = fc.constantFrom(
  ..."\"\\$`',:;|\n\r\t @^<>[]{}()=+-/#é✓\0\x1b\x85\u2028\ufeff",
  "🌡",
  "\ud83c",
);
const words = [
  "",
  "N",
  "M",
  "T",
  "NA",
  "INF",
  "true",
  "12",
  "m:",
  "n:1",
  "Zinc:",
  "Trio:",
  "---",
  "// x",
  "2024-01-01",
];

export const text = fc.oneof(
  fc.constantFrom(...words),
  fc.string({ unit: fc.oneof(awkward, fc.constantFrom(..."abcXYZ019 ")), maxLength: 12 }),
  fc.string({ unit: "binary", maxLength: 6 }),
);

export const tagName = fc.oneof(
  fc.stringMatching(/^[a-z]\w{0,3}$/),
  fc.constantFrom(
    "id",
    "dis",
    "name",
    "meta",
    "cols",
    "rows",
    "kind",
    "_kind",
    "__5f6b696e64",
    "__6e616d65",
    "constructor",
    "toJSON",
  ),
);

const id = fc.stringMatching(/^[\w:.~-]{1,8}$/);
const unit = fc.constantFrom("°F", "kW", "%", "$", "inH₂O", "/h", "hour", "_ton", "e", "E", "xa", "widgets");
const float = fc.oneof(
  fc.double(),
  fc.integer({ min: -1e5, max: 1e5 }).map((n) => n / 100),
  fc.constantFrom(0, -0, Infinity),
);
const instant = fc.date({ min: new Date("0001-01-01"), max: new Date("9998-12-31"), noInvalidDate: true });
const clock = fc.tuple(instant, fc.stringMatching(/^\d{0,6}$/)).map(([at, extra]) => ({
  day: at.toISOString().slice(0, 10),
  time: at.toISOString().slice(11, -1) + extra,
}));
const zone = fc.constantFrom(
  "UTC",
  "GMT",
  "Rel",
  "London",
  "New_York",
  "Kathmandu",
  "GMT+3",
  "Lord_Howe",
  "Atlantis",
);

export const scalar = fc.oneof(
  fc.constantFrom(h.MARKER, h.NA, h.REMOVE, true, false),
  text,
  fc.tuple(float, fc.option(unit)).map(([value, u]) => h.num(value, Number.isNaN(value) ? null : u)),
  fc.tuple(id, fc.option(text)).map(([value, dis]) => h.ref(value, dis)),
  id.map(h.sym),
  text.map(h.uri),
  clock.map(({ day }) => h.date(day)),
  clock.map(({ time }) => h.time(time)),
  fc.tuple(clock, zone).map(([{ day, time }, tz]) => h.dateTime(`${day}T${time}+02:00 ${tz}`)),
  fc
    .tuple(fc.double({ min: -90, max: 90, noNaN: true }), fc.double({ min: -180, max: 180, noNaN: true }))
    .map(([lat, lng]) => h.coord(lat, lng)),
  fc.tuple(fc.constantFrom("Span", "C", "M", "NA", "Bin"), text).map(([type, value]) => h.xstr(type, value)),
);

const tagsText = (dict) => h.toZinc(dict).slice(1, -1);

export const { val, dict, grid } = fc.letrec((tie) => ({
  val: fc.oneof(
    { maxDepth: 2, depthIdentifier: "val" },
    { arbitrary: scalar, weight: 8 },
    fc.array(fc.option(tie("val")), { maxLength: 3 }).map((items) => h.makeDict({ items }).get("items")),
    tie("dict"),
    tie("grid"),
  ),
  dict: fc.array(fc.tuple(tagName, tie("val")), { maxLength: 3 }).map((tags) => h.makeDict(new Map(tags))),
  grid: fc.oneof(
    fc
      .tuple(fc.array(tie("dict"), { maxLength: 4 }), tie("dict"))
      .map(([rows, meta]) => h.toGrid(rows, withoutVer(meta))),
    // Only a reader gives columns meta and an order of their own.
    fc
      .tuple(
        fc.uniqueArray(tagName, { minLength: 1, maxLength: 3 }),
        tie("dict"),
        fc.array(fc.option(tie("val")), { maxLength: 3 }),
      )
      .map(([names, meta, cells]) => {
        const rows = cells.map((cell) => names.map(() => h.toZinc(cell)).join() + "\n");
        return h.readZinc(`ver:"3.0"\n${names.join()} ${tagsText(meta)}\n${rows.join("")}`);
      }),
  ),
}));

const withoutVer = (meta) => h.dictMerge(meta, { ver: null });

/** A text with a few characters put in, taken out or replaced. */
export const mutated = (valid) =>
  fc
    .tuple(
      valid,
      fc.array(fc.tuple(fc.nat(), fc.nat(3), fc.oneof(fc.constantFrom("", "0", "e", "T", "\n"), awkward)), {
        minLength: 1,
        maxLength: 4,
      }),
    )
    .map(([original, edits]) =>
      edits.reduce((result, [at, cut, put]) => {
        const index = at % (result.length + 1);
        return result.slice(0, index) + put + result.slice(index + cut);
      }, original),
    );
