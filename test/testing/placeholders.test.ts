import { expect, test } from "vitest";
import { dateTime, dictSet, MARKER, Num, num, parseZinc, Ref, toGrid } from "../../src";
import { assertGridEqual, matchers, trioSnapshotSerializer, zinc } from "../../src/testing";
import { lines, thrown } from "../support/grids";

expect.extend(matchers);

const POINTS = zinc`
  id, dis,    curVal, mod,                  zones
  @a, "Temp", 70.1°F, 2024-01-01T00:00:00Z, [@x,@y]
  @b, "Flow", 5cfm,   2024-01-02T00:00:00Z, N
`;
const [A, B] = POINTS.rows.map((row) => Object.fromEntries(row));

test.each([
  [{ mod: expect.anything() }, true],
  [{ mod: expect.any(Date), id: expect.any(Ref) }, true],
  [{ curVal: expect.any(Num), dis: expect.stringMatching(/^T/) }, true],
  [{ curVal: expect.closeTo(70, 0) }, true],
  [{ zones: [expect.anything(), "y"].with(1, A.zones[1]) }, true],
  [{ zones: expect.arrayContaining(["y"]) }, true],
  [{ dis: expect.not.stringContaining("Flow") }, true],
  [{ zones: expect.not.arrayContaining(["y"]) }, false],
  [{ absent: expect.anything() }, false],
  [{ curVal: expect.any(String) }, false],
  [{ curVal: expect.closeTo(70, 2) }, false],
])("%#: a placeholder works in each matcher", (tags, passes) => {
  const want = { ...A, ...tags };
  const results = [
    matchers.toEqualDict(POINTS.at(0), want),
    matchers.toContainRow(POINTS, want),
    matchers.toEqualGrid(POINTS, [want, B]),
    matchers.toEqualGrid(POINTS, [B, want], { ignoreRowOrder: true }),
  ];
  expect(results.map(({ pass }) => pass)).toEqual([passes, passes, passes, passes]);
});

test("a placeholder that fails is named, at its row", () =>
  expect(
    thrown(() => assertGridEqual(POINTS, [{ ...B, dis: expect.any(Number) }, A], { ignoreRowOrder: true }))
      .message,
  ).toBe(
    'The grid has 1 difference from the expected one:\n  row @b "Flow", dis: expected Matcher("Any<Number>"), got "Flow"',
  ));

test("each row with placeholders needs an actual row of its own, and the order still counts", () => {
  const [any, flow] = [expect.objectContaining({}), expect.objectContaining({ dis: "Flow" })];
  expect(POINTS).toEqualGrid([any, flow]);
  expect(POINTS).not.toEqualGrid([flow, any]);
  expect(POINTS).toEqualGrid([flow, any], { ignoreRowOrder: true });
  expect(POINTS).not.toEqualGrid([flow, flow], { ignoreRowOrder: true });
  expect(POINTS).not.toEqualGrid([any]);
  expect(POINTS).toContainRow(flow);
  expect(POINTS).not.toContainRow(expect.objectContaining({ dis: "Fan" }));
});

const HISTORY = toGrid(
  Array.from({ length: 96 }, (_, at) => ({
    ts: dateTime(new Date(Date.UTC(2024, 0, 1, 0, at * 15))),
    val: num(at, "kW"),
  })),
);

test("a history that lacks a row has one difference", () =>
  expect(thrown(() => assertGridEqual(HISTORY.filter("val != 3kW"), HISTORY)).message).toBe(
    "The grid has 1 difference from the expected one:\n  row ts:2024-01-01T00:45:00Z {ts:2024-01-01T00:45:00Z val:3kW} is missing",
  ));

test("a history in another order, or with other times, still fails", () => {
  expect(() => assertGridEqual(HISTORY.sortr("ts"), HISTORY)).toThrow(/in another order/);
  const late = HISTORY.map((row, at) => (at === 5 ? dictSet(row, "ts", row.get("ts").plus("1min")) : row));
  expect(() => assertGridEqual(late, HISTORY)).toThrow(/1 difference[^]*row 6, ts: expected/);
  assertGridEqual(late, HISTORY, { ignore: "ts" });
});

test("in a Trio snapshot a new tag changes one line, and meta shows", () => {
  const { serialize } = trioSnapshotSerializer;
  const grid = POINTS.keepCols(["id", "dis"]).addMeta({ view: "table" }).addColMeta("dis", { width: 5 });
  const text = lines(
    "// meta view:table",
    "// column dis width:5",
    "id:@a",
    "dis:Temp",
    "---",
    "id:@b",
    "dis:Flow",
  );
  expect(serialize(grid) + "\n").toBe(text);
  expect(serialize(grid.addCol("air", (row) => (row.dis === "Flow" ? MARKER : null))) + "\n").toBe(
    text.replace("@b\n", "@b\nair\n"),
  );
  expect(
    [grid.slice(0, 0).keepCols(["id"]), parseZinc("{b a:1}"), parseZinc("{}"), num(1, "kW")].map((val) =>
      serialize(val),
    ),
  ).toEqual(["// meta view:table\n// no rows", "a:1\nb", "// no tags", "1kW"]);
});
