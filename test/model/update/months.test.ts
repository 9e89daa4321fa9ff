import fc from "fast-check";
import { expect, test } from "vitest";
import * as h from "../../../src";
import { check } from "../../support/arbitraries";

// A building goes through some months. Each point has a serial number that only the test knows.

const NAMES = ["ZN-T", "DPR-O", "SA-F", "ZN-SP", "SAT", "RH-VLV", "CO2", "XRT", "OCC", "DAT", "ZN-H"];
const UNITS = ["degF", "cfm", "percent", "ppm"];

/** How a list shows a point, and by what a point is known again in it. */
const LISTS = {
  "dotted names with addresses": {
    row: (p) => ({
      name: `Mill.${p.equip}.${p.name}`,
      units: p.unit,
      deviceId: p.device,
      objectId: `AI:${p.serial}`,
    }),
    serial: (rec) => Number(rec.get("objectId").slice(3)),
  },
  "a column of equips, and a key": {
    row: (p) => ({
      equip: p.equip,
      name: p.name,
      units: p.unit,
      guid: `g${p.serial}`,
      location: `Floor ${p.floor}`,
    }),
    serial: (rec) => Number(rec.get("guid").slice(1)),
    options: { key: "guid", site: "Mill", spaces: true },
  },
  "templates, and all options": {
    row: (p) => ({
      box: p.equip,
      label: p.name,
      units: p.unit,
      ref: `//Mill/${p.device}.AV${p.serial}`,
      floor: `${p.floor}`,
    }),
    serial: (rec) => Number(/\d+$/.exec(rec.get("ref"))[0]),
    options: {
      site: "Mill",
      equip: "{box}",
      point: "{label}",
      unit: "{units}",
      tag: true,
      addresses: true,
      spaces: true,
      specs: true,
    },
  },
};

const pick = fc.nat(1000);
const SORTS = [
  "add",
  "addEquip",
  "rename",
  "renameEquip",
  "swapEquips",
  "remove",
  "removeEquip",
  "restore",
  "unit",
  "floor",
];
const month = fc.record({
  events: fc.array(fc.tuple(fc.constantFrom(...SORTS), pick, pick), { maxLength: 5 }),
  edits: fc.array(fc.tuple(fc.constantFrom("dis", "note", "marker", "unit", "equipDis"), pick), {
    maxLength: 4,
  }),
  prune: fc.boolean(),
  order: pick,
});

function building() {
  let [serial, device] = [0, 100];
  const state = { points: [], gone: [] };
  const add = (like, name) => state.points.push({ ...like, name, unit: "degF", serial: ++serial });
  const addEquip = (equip) => (
    device++,
    NAMES.slice(0, 5).forEach((name) => add({ equip, device, floor: 1 + (device % 2) }, name))
  );
  for (let at = 1; at <= 8; at++) addEquip(`VAV-${at}`);
  const all = () => [...state.points, ...state.gone];
  const freeName = (n) =>
    [`VAV-${n % 12}`, `VAV-${1000 + serial++}`].find((name) => !all().some((p) => p.equip === name));
  state.happen = ([sort, a, b]) => {
    const [one, other] = [a, b].map((n) => state.points[n % state.points.length]);
    const ofEquip = ({ device: its }) => all().filter((p) => p.device === its);
    const drop = (some) => {
      if (state.points.length < 25) return;
      state.gone.push(...state.points.filter((p) => some.includes(p)));
      state.points = state.points.filter((p) => !some.includes(p));
    };
    const set = (some, tags) => some.forEach((p) => Object.assign(p, tags));
    const [mine, theirs] = [one.equip, other.equip];
    ({
      add: () => add(one, NAMES[b % NAMES.length]),
      addEquip: () => addEquip(freeName(b)),
      rename: () => set([one], { name: NAMES[b % NAMES.length] }),
      renameEquip: () => set(ofEquip(one), { equip: freeName(b) }),
      swapEquips: () => (set(ofEquip(one), { equip: theirs }), set(ofEquip(other), { equip: mine })),
      remove: () => drop([one]),
      removeEquip: () => drop(ofEquip(one)),
      restore: () => state.points.push(...state.gone.splice(0, 1 + (b % 6))),
      unit: () => set([one], { unit: UNITS[b % UNITS.length] }),
      floor: () => set(ofEquip(one), { floor: 1 + (b % 4) }),
    })[sort]();
  };
  return state;
}

const shuffled = (rows, seed) =>
  rows
    .map((row, at) => [((at + 1) * (seed * 2 + 7919)) % 1009, row])
    .sort((a, b) => a[0] - b[0])
    .map(([, row]) => row);

test.each(Object.entries(LISTS))(
  "over months of %s, no id changes its point and no edit is lost",
  (_, kind) => {
    check(
      fc.property(fc.array(month, { minLength: 1, maxLength: 4 }), (months) => {
        const state = building();
        const build = (more, seed) =>
          h.buildModel(shuffled(state.points.map(kind.row), seed), { ...kind.options, ...more });
        let model = build({}, 0);
        const [owners, edited] = [new Map(), new Map()];
        const pointsOf = (grid) => new Map(grid.filter("point").rows.map((rec) => [kind.serial(rec), rec]));

        for (const [at, { events, edits, prune, order }] of months.entries()) {
          const before = pointsOf(model);
          for (const [serial, rec] of before) owners.set(rec.id.id, serial);
          for (const [sort, n] of edits) {
            const recs = model.filter(sort === "equipDis" ? "equip" : "point").rows;
            const { id } = recs[n % recs.length];
            const tags = {
              dis: { dis: `Mine ${n}` },
              equipDis: { dis: `Box ${n}` },
              note: { note: `Month ${at}` },
              marker: { critical: h.MARKER },
              unit: { unit: "K" },
            }[sort];
            edited.set(id.id, { ...edited.get(id.id), ...tags });
            model = h.makeDictsGrid(
              model.meta,
              model.rows.map((rec) => (rec.id.id === id.id ? h.dictMerge(rec, tags) : rec)),
            );
          }
          expect(h.writeZinc(build({ update: model }, order))).toBe(h.writeZinc(model));

          events.forEach(state.happen);
          const next = build({ update: model, prune }, order);
          expect(h.writeZinc(build({ update: model, prune }, order + 1))).toBe(h.writeZinc(next));
          const [after, set] = [pointsOf(next), new Map(next.rows.map((rec) => [rec.id.id, rec]))];
          expect(after.size).toBe(next.filter("point").size);
          for (const [serial, rec] of after) expect(owners.get(rec.id.id) ?? serial).toBe(serial);
          for (const { serial, name, equip, floor } of state.points) {
            const rec = after.get(serial);
            const [itsEquip, itsFloor] = ["equipRef", "spaceRef"].map(
              (tag) => rec.has(tag) && set.get(rec.get(tag).id),
            );
            expect([rec.id.id, rec.get("navName"), rec.has("removed")]).toEqual([
              (before.get(serial) ?? rec).id.id,
              name,
              false,
            ]);
            expect([itsEquip.get("navName"), itsEquip.has("removed")]).toEqual([equip, false]);
            if (kind.options?.spaces)
              expect([itsFloor.dis, itsFloor.has("removed")]).toEqual([`Floor ${floor}`, false]);
          }
          for (const { serial } of state.gone)
            expect(after.get(serial)?.has("removed")).toBe(prune || !before.has(serial) ? undefined : true);
          for (const [id, tags] of edited)
            if (set.get(id))
              expect(String(h.dictDiff(set.get(id), h.dictMerge(set.get(id), tags)))).toBe("{}");
          expect(h.checkModel(next).rows.map(String)).toEqual([]);
          model = h.readZinc(h.writeZinc(next));
        }
      }),
      12,
    );
  },
);
