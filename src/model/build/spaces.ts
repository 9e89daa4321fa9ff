import { mapsByKey, remembered } from "../../cache/remembered";
import type { Grid } from "../../grid/grid";
import { wordsOf } from "../../header/words";
import { groupBy } from "../group-by";
import {
  type Named,
  type Place,
  placeInLocation,
  placeInName,
  placeInPointName,
  placeOfFloor,
  placeOfRoom,
} from "./place-names";
import type { Equip, PlacedPoint, Space } from "./records";
import { scopeOfRow } from "./row-namer";

// The floors and rooms that a point list shows.

const FLOOR_HEADER = /^(?:floor|storey|story|etage|geschoss|verdieping)(?:name|no|num|number)?$/;
const ROOM_HEADER = /^(?:room|raum|space)(?:name|no|num|number)?$/;
const LOCATION_HEADER = /^(?:location|area|zone|level|ort|lieu)(?:name)?$/;

/** Whether a column may show a floor or a room. */
export const isPlaceColumn = (col: string): boolean =>
  [FLOOR_HEADER, ROOM_HEADER, LOCATION_HEADER].some((header) => header.test(wordsOf(col).join("")));

/** Finds a point's floor and room in the columns for them, in a location, or else in its path and its names. */
function placeReader(grid: Grid): (point: PlacedPoint) => Place {
  const [inName, inPointName] = [remembered(placeInName), remembered(placeInPointName)];
  const readers = grid.colNames.flatMap((col) => {
    const header = wordsOf(col).join("");
    const read = FLOOR_HEADER.test(header)
      ? placeOfFloor
      : ROOM_HEADER.test(header)
        ? placeOfRoom
        : LOCATION_HEADER.test(header) &&
          ((text: string) => placeInLocation(text, !/^(?:area|zone|level)/.test(header)));
    return read ? [{ col, read: remembered(read) }] : [];
  });
  return ({ entry: { row, path, name = "" }, equip, point }) => {
    const scope = scopeOfRow(row);
    const above = [name, path ?? ""].map(
      (text) => text.slice(0, Math.max(0, text.lastIndexOf(point))) || text.replace(/[^./\\]*$/, ""),
    );
    const places = [
      ...readers.flatMap(({ col, read }) => {
        const text = scope(col)?.trim();
        return text && text !== equip.site ? read(text) : [];
      }),
      ...[equip.name, ...above].map((text) =>
        inName(text.startsWith(equip.site) ? text.slice(equip.site.length) : text),
      ),
      inPointName(point),
    ];
    return { floor: places.find((each) => each.floor)?.floor, room: places.find((each) => each.room)?.room };
  };
}

/** `First floor` is the ground floor in America, so a floor above ground has a number only beside a ground floor. */
function floorOf({ key, name }: Named, hasGround: boolean): Space {
  const [, sort, number] = /^(floor|basement)-(\d+)$/.exec(key) ?? [];
  if (sort === "basement")
    return { key, name, markers: ["subterranean", "floor"], floorNum: -Number(number) };
  const own = key === "roof" ? ["roof"] : number === "0" ? ["ground"] : [];
  return { key, name, markers: [...own, "floor"], floorNum: sort && hasGround ? Number(number) : undefined };
}

/** Gives the points of one site their spaces. */
function placeInSite(points: readonly PlacedPoint[], placeOf: (point: PlacedPoint) => Place): void {
  const places = points.map(placeOf);
  // Of several spellings the same one counts, whatever the order of the rows.
  const names = new Map<string, string>();
  const floorsOfRoom = mapsByKey<string, string, Named>();
  for (const { floor, room } of places) {
    for (const { key, name } of [floor, room].filter((each) => each !== undefined))
      if (!names.has(key) || name < names.get(key)!) names.set(key, name);
    if (floor && room) floorsOfRoom(room.key).set(floor.key, floor);
  }
  const floorNamed = remembered((key: string) =>
    floorOf({ key, name: names.get(key)! }, names.has("floor-0")),
  );
  const roomOn = remembered((parent: Space | undefined) =>
    remembered((key: string): Space => ({
      key: parent ? `${parent.key}:${key}` : key,
      name: names.get(key)!,
      markers: ["room"],
      parent,
    })),
  );
  places.forEach(({ floor, room }, at) => {
    const known = room && floorsOfRoom(room.key);
    const key = floor?.key ?? (known?.size === 1 ? [...known.keys()][0] : undefined);
    const parent = key === undefined ? undefined : floorNamed(key);
    points[at]!.space = room ? roomOn(parent)(room.key) : parent;
  });
}

/** An equip is in the space that holds all its points. */
function placeEquip(equip: Equip, points: readonly PlacedPoint[]): void {
  const [first, ...others] = new Set(points.map(({ space }) => space));
  const holdsAll = (space: Space | undefined): boolean =>
    [first, ...others].every((each) => each === space || each?.parent === space);
  equip.space = [first, first?.parent].find(holdsAll);
}

/** Gives points and equips their floors and rooms. */
export function addSpaces(points: readonly PlacedPoint[], grid: Grid): void {
  const placeOf = placeReader(grid);
  for (const ofSite of groupBy(points, ({ equip }) => equip.site).values()) placeInSite(ofSite, placeOf);
  for (const [equip, own] of groupBy(points, (point) => point.equip)) placeEquip(equip, own);
}

/** Where a site has one air handler, that supplies its terminal units. */
export function addSuppliers(points: readonly PlacedPoint[]): void {
  for (const equips of groupBy(new Set(points.map(({ equip }) => equip)), ({ site }) => site).values()) {
    const having = (...some: string[]): Equip[] =>
      equips.filter(({ markers }) => some.some((each) => markers?.includes(each)));
    const [handler, ...others] = having("ahu");
    if (!handler || others.length > 0 || handler.markers!.includes("needsReview")) continue;
    for (const terminal of having("vav", "cav")) terminal.supplier = handler;
  }
}
