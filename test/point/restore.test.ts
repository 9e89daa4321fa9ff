import { expect, test } from "vitest";
import * as h from "../../src";

const clock = new Date("2024-01-01T12:00:00Z");
const later = { clock: new Date("2024-01-01T13:00:00Z") };
const array = h.pointOverride(
  h.pointAuto(h.pointSetDef(h.priorityArray(), h.num(70, "°F"), "setup")),
  h.num(68, "°F"),
  "1hr",
  { clock, who: "operator" },
);

test.each(["zinc", "json", "trio", "csv"])("a priority array outlives a restart in %s", (format) => {
  const restored = h.priorityArray(
    h.readGrid(h.writeGrid(h.pointWriteArray(array, { clock }), { format }), { format }),
  );
  expect(restored.levels).toEqual(array.levels);
  expect([restored.effective({ clock }).level, restored.effective(later).level]).toEqual([8, 17]);
});

test.each([
  [[{ val: 1 }], /Row 1 .*"level" is missing/],
  [[{ level: 18 }], /Row 1 .*from 1 to 17/],
  [[{ level: 8 }, { level: 8 }], /Row 2 .*level 8 too/],
  [[{ level: 8, val: 1, expires: "soon" }], /Row 1 .*expires .* not a dateTime/],
])("%j is no priority array", (rows, message) => expect(() => h.priorityArray(rows)).toThrow(message));

test("as a callback it gives free arrays for points and ids, and restores saved ones", () => {
  const items = [h.makeDict({ dis: "Fan", level: 3, val: 1 }), h.ref("fan"), "fan"];
  expect(items.map(h.priorityArray).map((array) => array.effective())).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
  const saved = h.pointWriteArray(h.pointSetDef(h.priorityArray(), true));
  expect([saved, saved.rows].map(h.priorityArray).map((array) => array.effective().val)).toEqual([
    true,
    true,
  ]);
});
