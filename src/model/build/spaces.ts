import { mapsByKey, remembered } from "../../cache/remembered";
import type { Grid } from "../../grid/grid";
import { wordsOf } from "../../header/words";
import { groupBy } from "../group-by";
import { type Equip, idPart, type PlacedPoint, type Space } from "./records";
import { scopeOfRow } from "./row-namer";

// The floors and rooms that a point list shows.

/** A floor or a room as one text names it. Spellings of one space share the key. */
interface Named {
  readonly key: string;
  readonly name: string;
}

const ORDINALS =
  "ground first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth".split(" ");
const FLOOR = "(?:floor|flr|fl|storey|story|[eé]tage|geschoss|og|verdieping|etasje)";
const apart = (pattern: string): RegExp => new RegExp(`(?<![\\p{L}\\d])(?:${pattern})(?![\\p{L}\\d])`, "iu");

/** How floors are written, and the key of each. */
const FLOORS: readonly (readonly [RegExp, (part: string) => string])[] = [
  [
    apart("(?:basement|sous-sol|kelder)(?: level)?[ _-]?(\\d)?|(?:(\\d)\\. ?)?(?:ug|untergeschoss|keller)"),
    (n) => `basement-${n || 1}`,
  ],
  [
    apart(`(${ORDINALS.join("|")})[ _-]?(?:${FLOOR}|level)`),
    (word) => `floor-${ORDINALS.indexOf(word.toLowerCase())}`,
  ],
  [apart(`(\\d{1,3})(?:st|nd|rd|th|er|e|\\.)[ _-]?(?:${FLOOR}|level)`), (n) => `floor-${Number(n)}`],
  [apart(`(?:${FLOOR}|level|lvl)[ _.-]?(\\d{1,3})`), (n) => `floor-${Number(n)}`],
  [apart("eg|erdgeschoss|rdc|rez-de-chauss[eé]e|begane grond"), () => "floor-0"],
  [apart("roof|dach|toiture"), () => "roof"],
  [apart("(mezzanine|penthouse)"), (word) => word.toLowerCase()],
];
/** In a name, these may be a meter's line or a temperature. */
const SHORT_FLOOR = /^(?:[LF][ -]?(\d{1,3})|(\d{1,3}) ?F)$/i;
const ROOM = apart("(?:room|rm|raum|salle|ruimte)[ _.#-]*(\\p{L}?\\d+(?:[.-]\\d+(?![\\d]))?\\p{L}?)");
/** A location of these is no room, and nor is a dotted path. */
const NO_ROOM =
  /\p{L}[.:]\p{L}.*[.:]|^[^\p{L}\d]*$|^n\/?a$|^(?:none|unknown|unassigned|outside|outdoors?)$|\b(?:building|bldg|campus|site|wing|geb[aä]ude)\b/iu;

const FLOOR_HEADER = /^(?:floor|storey|story|etage|geschoss|verdieping)(?:name|no|num|number)?$/;
const ROOM_HEADER = /^(?:room|raum|space)(?:name|no|num|number)?$/;
const LOCATION_HEADER = /^(?:location|area|zone|level|ort|lieu)(?:name)?$/;

/** Whether a column may show a floor or a room. */
export const isPlaceColumn = (col: string): boolean =>
  [FLOOR_HEADER, ROOM_HEADER, LOCATION_HEADER].some((header) => header.test(wordsOf(col).join("")));

function floorIn(text: string): Named | undefined {
  for (const [pattern, keyOf] of FLOORS) {
    const found = pattern.exec(text);
    if (found) return { key: keyOf(found[1] ?? found[2] ?? ""), name: found[0].replace(/_/g, " ").trim() };
  }
  return undefined;
}

/** A cell that holds a floor and nothing else. */
function floorCalled(text: string): Named {
  const [, lettered, numbered] = SHORT_FLOOR.exec(text) ?? [];
  const number =
    lettered ?? numbered ?? (/^-?\d+$/.test(text) ? text : /^(?:g|gf|ground)$/i.test(text) ? "0" : undefined);
  if (number === undefined)
    return floorIn(text) ?? { key: `floor-${idPart(text.toLowerCase())}`, name: text };
  const key = Number(number) < 0 ? `basement-${-Number(number)}` : `floor-${Number(number)}`;
  return { key, name: number === text ? `Floor ${Number(number)}` : text };
}

function roomIn(text: string): Named | undefined {
  const number = ROOM.exec(text)?.[1]?.toUpperCase();
  return number === undefined ? undefined : { key: `room-${idPart(number)}`, name: `Room ${number}` };
}

/** A cell that holds a room and nothing else. */
const roomCalled = (text: string): Named =>
  roomIn(/^\p{L}?\d\S*$/u.test(text) ? `Room ${text}` : text) ?? {
    key: `room-${idPart(text.toLowerCase())}`,
    name: text,
  };

interface Place {
  readonly floor?: Named | undefined;
  readonly room?: Named | undefined;
}

const placeInName = (text: string): Place => ({ floor: floorIn(text), room: roomIn(text) });

/** In a location, the level under a floor is a room, and so is a cell of one level. */
function placeInLocation(text: string, mayBeRoom: boolean): Place {
  const levels = text.split(/[/\\>|,]| - /).flatMap((level) => level.trim() || []);
  const at = levels.findLastIndex((level) => SHORT_FLOOR.test(level) || floorIn(level));
  const floor = at < 0 ? undefined : floorCalled(levels[at]!);
  const last = levels.at(-1) ?? "";
  const isRoom = mayBeRoom && !NO_ROOM.test(last) && (at < 0 ? levels.length === 1 : at < levels.length - 1);
  return { floor, room: roomIn(text) ?? (isRoom ? roomCalled(last) : undefined) };
}

/** Finds a point's floor and room in the columns for them, in a location, or else in its path and its names. */
function placeReader(grid: Grid): (point: PlacedPoint) => Place {
  const inName = remembered(placeInName);
  const readers = grid.colNames.flatMap((col) => {
    const header = wordsOf(col).join("");
    const read = FLOOR_HEADER.test(header)
      ? (text: string): Place => ({ floor: floorCalled(text) })
      : ROOM_HEADER.test(header)
        ? (text: string): Place => ({ floor: floorIn(text), room: roomCalled(text) })
        : LOCATION_HEADER.test(header) &&
          ((text: string) => placeInLocation(text, !/^(?:area|zone|level)/.test(header)));
    return read ? [{ col, read: remembered(read) }] : [];
  });
  return ({ entry: { row, path, name = "" }, equip, point }) => {
    const scope = scopeOfRow(row);
    // `Level 2` in a point's own name is rather a stage than a floor.
    const above = [name, path ?? ""].map(
      (text) => text.slice(0, Math.max(0, text.lastIndexOf(point))) || text.replace(/[^./\\]*$/, ""),
    );
    const places = [
      ...readers.flatMap(({ col, read }) => {
        const text = scope(col)?.trim();
        return text && text !== equip.site ? read(text) : [];
      }),
      ...[equip.name, ...above].map((text) => inName(text.replace(equip.site, ""))),
      { room: inName(point).room },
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
