import { idPart } from "./records";

// The floor and the room that a text names.

/** A floor or a room as one text names it. Spellings of one space share the key. */
export interface Named {
  readonly key: string;
  readonly name: string;
}

export interface Place {
  readonly floor?: Named | undefined;
  readonly room?: Named | undefined;
}

const ORDINALS =
  `ground first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth
  fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth twentieth`.split(/\s+/);
const FLOOR = "(?:floor|flr|fl|storey|story|[eé]tage|geschoss|og|verdieping|etasje)";
const NUMBER = "(\\d{1,3}(?:\\.5)?)";
const apart = (pattern: string): RegExp => new RegExp(`(?<![\\p{L}\\d])(?:${pattern})(?![\\p{L}\\d])`, "iu");
const keyOfNumber = (text: string): string =>
  Number(text) < 0 ? `basement-${-Number(text)}` : `floor-${idPart(String(Number(text)))}`;

/** How floors are written, the key of each, and whether in a name it may be something else: a tank's level, a generator. */
const FLOORS: readonly (readonly [RegExp, (part: string) => string, isOnlyInPlaces?: true])[] = [
  [
    apart("(?:basement|sous-sol|kelder)(?: level)?(?:[ _-]?(\\d)(?:st|nd|rd|th)?(?: level)?)?"),
    (n) => `basement-${n || 1}`,
  ],
  [apart("(?:(\\d)\\. ?)?(?:ug|untergeschoss|keller)"), (n) => `basement-${n || 1}`, true],
  [
    apart(`((?:twenty|thirty|forty|fifty)[ -]\\p{L}+)[ _-]?(?:${FLOOR}|level)`),
    (words) => `floor-${idPart(words.toLowerCase())}`,
  ],
  [
    apart(`(${ORDINALS.join("|")})[ _-]?(?:${FLOOR}|level)`),
    (word) => `floor-${ORDINALS.indexOf(word.toLowerCase())}`,
  ],
  [apart(`${NUMBER}(?:st|nd|rd|th|er|e|\\.)[ _-]?(?:${FLOOR}|level)`), keyOfNumber],
  [apart(`(?:${FLOOR}|level|lvl) (-\\d)`), keyOfNumber, true],
  [apart(`${FLOOR}[ _.-]?${NUMBER}`), keyOfNumber],
  [apart(`(?<!(?:tank|water|demand|fuel|sump|light|alarm)[ _-]?)(?:level|lvl)[ _.-]?${NUMBER}`), keyOfNumber],
  [apart("erdgeschoss|rez-de-chauss[eé]e|begane grond"), () => "floor-0"],
  [apart("eg|rdc"), () => "floor-0", true],
  [apart("roof|dach|toiture"), () => "roof"],
  [apart("rooftop"), () => "roof", true],
  [apart("(mezzanine|penthouse)"), (word) => word.toLowerCase()],
];
/** In a name, these may be a meter's line or a temperature. */
const SHORT_FLOOR = /^(?:[LF][ -]?(\d{1,3})|(\d{1,3})(?: ?F|st|nd|rd|th))$/i;
const ROOM = apart("(?:room|rm|raum|salle|ruimte)[ _.#-]*(\\p{L}?\\d+(?:[.-]\\d+)?\\p{L}?)");
const NOTHING = /^(?:[^\p{L}\d]*|n\/?a|none|null|tbd|unknown|unassigned)$/iu;
/** A dotted path, a street, a building or a side of one. */
const NO_ROOM =
  /\p{L}[.:]\p{L}.*[.:]|^(?:outside|outdoors?|(?:north|south)?[ -]?(?:east|west)?)$|\b(?:building|bldg|block|campus|site|wing|geb[aä]ude|street|road|avenue)\b/iu;

function floorIn(text: string, isPlace = true): Named | undefined {
  for (const [pattern, keyOf, isOnlyInPlaces] of FLOORS) {
    const found = isPlace || !isOnlyInPlaces ? pattern.exec(text) : null;
    if (found) return { key: keyOf(found[1] ?? ""), name: found[0].replace(/_/g, " ").trim() };
  }
  return undefined;
}

function floorCalled(text: string): Named {
  const [, lettered, numbered] = SHORT_FLOOR.exec(text) ?? [];
  const ordinal = /^g(?:f|round)?$/i.test(text) ? 0 : ORDINALS.indexOf(text.toLowerCase());
  const number =
    lettered ?? numbered ?? (/^-?\d+$/.test(text) ? text : ordinal < 0 ? undefined : String(ordinal));
  if (number === undefined)
    return floorIn(text) ?? { key: `floor-${idPart(text.toLowerCase())}`, name: text };
  return { key: keyOfNumber(number), name: number === text ? `Floor ${Number(number)}` : text };
}

function roomIn(text: string): Named | undefined {
  const number = ROOM.exec(text)?.[1]?.toUpperCase();
  return number === undefined ? undefined : { key: `room-${idPart(number)}`, name: `Room ${number}` };
}

const roomCalled = (text: string): Named =>
  roomIn(/^\p{L}?\d\S*$/u.test(text) ? `Room ${text}` : text) ?? {
    key: `room-${idPart(text.toLowerCase())}`,
    name: text,
  };

/** A cell of a column of floors. */
export const placeOfFloor = (text: string): Place => (NOTHING.test(text) ? {} : { floor: floorCalled(text) });

/** A cell of a column of rooms. */
export const placeOfRoom = (text: string): Place =>
  NOTHING.test(text) ? {} : { floor: floorIn(text, false), room: roomCalled(text) };

/** The name of an equip, or what leads to a point. */
export const placeInName = (text: string): Place => ({ floor: floorIn(text, false), room: roomIn(text) });

/** In a point's own name, `Level 2` is rather a stage, and `Room T1` a sensor. */
export function placeInPointName(text: string): Place {
  const room = roomIn(text);
  return /\d\d/.test(room?.name ?? "") ? { room } : {};
}

/** In a location, the level under a floor is a room, and so is a cell of one level. */
export function placeInLocation(text: string, mayBeRoom: boolean): Place {
  if (NOTHING.test(text)) return {};
  const levels = text.split(/[/\\>|]|,(?![^(]*\))| - /).flatMap((level) => level.trim() || []);
  const at = levels.findLastIndex((level) => SHORT_FLOOR.test(level) || floorIn(level));
  const last = levels.at(-1) ?? "";
  const isPlain = mayBeRoom && !NO_ROOM.test(last) && !NOTHING.test(last) && !/\p{L}\.\p{L}+.*:/u.test(text);
  const isRoom = isPlain && (at < 0 ? levels.length === 1 : at < levels.length - 1);
  return {
    floor: at < 0 ? undefined : floorCalled(levels[at]!),
    room: roomIn(text) ?? (isRoom ? roomCalled(last) : undefined),
  };
}
