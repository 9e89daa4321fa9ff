// The tasks that the peer has no counterpart of. They are measured at two sizes.
import assert from "node:assert/strict";

export function ownTasks(h, input) {
  const grid = () => h.readZinc(input("zinc"));
  const sized = (size) => (result) => assert.equal(result.size, size);
  const pointList = (size) =>
    h.toGrid(
      Array.from({ length: size }, (_, at) => ({
        name: `B${at % 7}.AHU-${Math.floor(at / 70)}.P${at % 70}`,
        type: "AI",
        units: 64,
      })),
    );
  /** Names of a terminal unit's points, with nothing else to go by but their units and types. */
  function boxList(size, suffixOf = () => "") {
    const points = Object.entries({
      "ZN-T": "°F",
      ACTHTGSP: "°F",
      "SA-F": "cfm",
      "DPR-O": "%",
      "Box Mode": "",
      XQ7: "",
    });
    return h.toGrid(
      Array.from({ length: size }, (_, at) => {
        const [[point, units], box] = [points[at % 6], Math.floor(at / 6)];
        return {
          name: `Bldg${box % 7}.AHU-${Math.floor(box / 350)}.VAV-${box}.${point}${suffixOf(at)}`,
          units,
          type: "AV",
        };
      }),
    );
  }
  const modelOptions = {
    match: { name: "{b}.{e}.{p}" },
    site: "{b}",
    equip: "{e}",
    point: "{p}",
    unit: "{units}",
    objectType: "{type}",
    tz: "Chicago",
  };
  /** So many points, ten to an equip, and a thousand of those equips. */
  function model(size) {
    const equipRef = (at) => h.ref(`e${Math.floor(at / 10)}`);
    const equips = Array.from({ length: size / 10 }, (_, at) =>
      h.makeDict({ id: equipRef(at * 10), equip: h.MARKER }),
    );
    const points = Array.from({ length: size }, (_, at) => ({
      id: h.ref(`p${at}`),
      point: h.MARKER,
      equipRef: equipRef(at),
    }));
    return {
      recs: h.recSet([...equips, ...points]),
      some: equips.filter((_, at) => at % (equips.length / 1000) === 0),
    };
  }
  const rowCount = () => input("zinc").split("\n").length - 3;
  return {
    readZincOnly: (text = input("zinc")) => ({ text, run: () => h.readZinc(text) }),
    readCsv: (text = input("csv")) => ({ text, run: () => h.readCsv(text) }),
    writeCsv: (all = grid()) => ({ run: () => h.writeCsv(all) }),
    readTrio: (text = h.writeTrio(grid())) => ({ text, run: () => h.readTrio(text) }),
    writeTrio: (all = grid()) => ({ run: () => h.writeTrio(all) }),
    join(all = grid()) {
      const [left, right] = [all.keepCols(["ts", "temp"]), all.removeCol("temp")];
      return { run: () => left.join(right, "ts") };
    },
    diffGrids(a = grid(), b = grid().slice(1)) {
      return {
        run: () => h.diffGrids(a, b, { key: "ts" }),
        check: (diff) => assert.deepEqual([diff.removedRows.length, diff.changedRows.length], [1, 0]),
      };
    },
    hourly: (text = input("csv")) => ({
      text,
      run: () => h.hisRollup(h.toHistory(h.readCsv(text)), "avg", "1hr"),
      check: sized(Math.ceil(rowCount() / 12)),
    }),
    /** A thousand points, no two of which have a sample at the same time. */
    longLog(size = rowCount()) {
      const lineAt = (_, at) =>
        `${new Date(Date.UTC(2021, 0, 1) + at * 900).toISOString()},VAV-${(at * 7) % 1000}.ZN-T,${(at % 317) / 10}\n`;
      const text = `Time,Point,Value\n${Array.from({ length: size }, lineAt).join("")}`;
      return {
        text,
        run: () => h.hisRollup(h.toHistory(h.readCsv(text)), "count", "1hr"),
        check: (counts) =>
          assert.deepEqual([counts.cols.length, counts.foldCol("v999", h.sum).value], [1001, size / 1000]),
      };
    },
    /** A time column for each point, of five rows. */
    pairedLog(points = rowCount() / 250) {
      const lineOf = (cells) => Array.from({ length: points }, (_, at) => cells(at)).join() + "\n";
      const rows = [0, 1, 2, 3, 4].map((hour) => lineOf((at) => `2024-05-13 0${hour}:00,${at}`));
      const text = lineOf((at) => `P${at} Time,P${at} Value`) + rows.join("");
      return {
        text,
        run: () => h.readHistory(text, { tz: "Chicago" }),
        check: (his) => assert.deepEqual([his.size, his.cols.length], [5, points + 1]),
      };
    },
    buildModel(list = pointList(rowCount())) {
      return {
        run: () => h.buildModel(list, modelOptions),
        check: (model) => sized(list.size)(model.filter("point")),
      };
    },
    /** Each run has a grid of its own, of which no row has been touched. */
    shapeAll(grids = Array.from({ length: 5 }, grid)) {
      const Point = h.shape({
        id: "ref",
        navName: "str",
        point: "marker",
        his: "marker?",
        curVal: "number?",
        equipRef: "ref",
      });
      return { run: () => Point.all(grids.pop()), check: (all) => assert.equal(all.length, rowCount()) };
    },
    tagPoints(size = rowCount(), list = boxList(size)) {
      return {
        run: () => h.buildModel(list),
        check: (model) => sized(Math.ceil(size / 6))(model.filter("vav")),
      };
    },
    /** The same list a month later, with one name in a hundred changed. */
    updateModel(size = rowCount()) {
      const update = h.buildModel(boxList(size));
      const list = boxList(size, (at) => (at % 100 === 0 ? " Old" : ""));
      return {
        run: () => h.buildModel(list, { update }),
        check: (model) => sized(size / 100)(model.filter("removed")),
      };
    },
    /** A thousand mappings of an equip to its ten points, in a set that is already indexed. */
    toPoints({ recs, some } = model(rowCount())) {
      return {
        run: () => some.map((equip) => h.toPoints(equip, recs)),
        check: (all) => all.forEach(sized(10)),
      };
    },
    /** A thousand commits of one new point, each followed by a read of its equip's points and by `changedSince`. */
    commit({ recs, some } = model(rowCount())) {
      function run() {
        let last = recs;
        return some.map(({ id }) => {
          const before = last;
          last = last.commit(h.diff(null, { point: h.MARKER, equipRef: id }, { add: true }));
          return [last.readCount(h.filterOf`equipRef == ${id}`), last.changedSince(before).added.size];
        });
      }
      return { run, check: (all) => all.forEach((counts) => assert.deepEqual(counts, [11, 1])) };
    },
  };
}
