import { ref, toPoints } from "hayrick";
import { loadFixture, matchers } from "hayrick/testing";
import { expect, test } from "vitest";

expect.extend(matchers);

const building = loadFixture("fixtures/building.trio");

test("the VAV has a zone temperature and a mode", () => {
  const points = toPoints(ref("vav1"), building);
  expect(points).toMatchFilter('point and equipRef->dis == "VAV-1"', building);
  expect(points).toContainRow("zone temp curVal:71°F", { tolerance: 0.5 });
  expect(points.keepCols(["id", "kind"])).toEqualGrid(`
    id,         kind
    @vav1.temp, "Number"
    @vav1.mode, "Str"
  `);
});
