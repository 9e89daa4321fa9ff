import { tidy } from "../../../value/tidy";
import { type EquipKind, isOnlyElectric, isRoom, typeInName } from "../meaning/equip-kind";
import type { PointKinds } from "../point-kinds";
import { FUNCTIONS } from "../words/meanings";
import type { Group, Groups } from "./groups";

// The one measure of a grouping: good equips have a type that their points bear out, or repeat each other's points.

/** What a point is worth in each sort of equip. Where several apply, the best counts. */
const WORTH = {
  /** Its name says its type. */
  named: 1,
  /** A fan, a pump, a plant or a tank, which may as well be a part of another equip. */
  part: 0.88,
  /** All its points come again in other equips. Less for a small one. */
  repeated: 0.95,
  /** Its points leave no doubt of its type. */
  shown: 0.8,
  /** A column or a level of a path has it. */
  written: 0.7,
  /** It is the whole site, and its points show a type. */
  machine: 0.65,
  /** It is the whole site, or what is left of a plant. */
  whole: 0.55,
  /** A level of a path has it, for only one or two points. */
  tiny: 0.45,
  /** It was cut from names, and has a number or many points. */
  cut: 0.35,
  /** It holds the points that fit no equip. */
  leftOver: 0.3,
} as const;

/** Below this, an equip is a guess. */
const SURE = 0.55;

/** By so much a folder without a type must be better than the one above it. */
const MARGIN = 0.1;

/** An equip keeps so much of its worth however many of its points have one name. */
const UNDIVIDED = 0.6;

const PARTS = ["fan", "pump", "valve", "damper", "plant", "tank", "light", "room", "weather"];

/** The groups of a way that are equips. */
export interface Verdict {
  /** The mean worth of a point. */
  readonly worth: number;
  /** Whether each equip is a guess. A site's own group is one, and takes the points of no other. */
  readonly equips: ReadonlyMap<Group, boolean>;
}

/** A group, weighed. */
interface Weighed {
  readonly group: Group;
  /** The type that its name says, unless it may be a part of another equip. */
  readonly mainType: string | undefined;
  /** The worth of one of its own points, and the mean of those and its children's. */
  readonly own: number;
  readonly mean: number;
  /** Those of its children that are equips. */
  readonly standing: readonly Weighed[];
}

/** Whether a cell or a template names a group, so that it is no guess. */
const isWritten = ({ level }: Group): boolean => level?.source === "column" || level?.source === "given";

/** An equip has each point once, so one in which most names come again is several. */
const byVariety = ({ variety }: Group): number => Math.min(1, Math.max(0, (variety - 0.15) / 0.45));

function worthOf(
  group: Group,
  kind: EquipKind,
  numberedTypes: ReadonlySet<string | undefined>,
  kinds: PointKinds,
): number {
  const { size, repeats, signs } = group;
  const { name, source } = group.level!;
  const { isFolder, isChannel, meanings } = kinds.equipName(name);
  if (source === "folder" && size <= 2 && meanings.some((meaning) => FUNCTIONS.includes(meaning))) return 0;
  const isCut = source === "words";
  const isShown = kind.type !== "" && !kind.isGuess && !PARTS.includes(kind.type);
  if (size === 0 || (isCut && isChannel && !kind.isNamed && isOnlyElectric(signs))) return 0;
  if (
    !isWritten(group) &&
    isFolder &&
    (!kind.isNamed || isRoom(kind) || kind.type === "weather") &&
    (isCut || kind.type !== "meter")
  )
    return 0;
  // Beside `Chiller1` and `Chiller2`, `Chiller Ramp Time` names no third.
  const isBare = size <= 2 || /^\p{L}\p{Ll}+$/u.test(name);
  if (
    isCut &&
    isBare &&
    !/\d/.test(name) &&
    repeats < 0.5 &&
    kind.type !== "plant" &&
    numberedTypes.has(kind.type)
  )
    return 0;
  const isNamed = kind.isNamed && (!kind.isGuess || isRoom(kind)) && (signs !== 0 || source !== "folder");
  return Math.max(
    isNamed ? (PARTS.includes(kind.type) ? WORTH.part : WORTH.named) : 0,
    (WORTH.repeated * repeats * size) / (size + 1.2) + (source === "level" ? repeats * 0.2 : 0) / size,
    isShown && !isCut && size > 2 ? WORTH.shown : 0,
    isCut ? (/\d/.test(name) || size > 2 ? WORTH.cut : 0) : size > 2 ? WORTH.written : WORTH.tiny,
  );
}

/** Finds the groups of a way that are equips. The points of any other belong to the equip above it. */
export function verdictOn({ sites }: Groups, kinds: PointKinds): Verdict {
  const kindOf = ({ level, signs }: Group): EquipKind =>
    kinds.equipKind(kinds.equipName(level?.name ?? ""), signs);
  const namesNetwork = ({ level }: Group): boolean =>
    kinds.equipName(level!.name).meanings.includes("network");
  const weighChildren = (group: Group): Weighed[] => {
    const children = [...(group.children?.values() ?? [])];
    const cut = children.some(({ level }) => level!.source === "words") ? children : [];
    const numbered = cut.filter(({ level }) => /\d/.test(level!.name));
    const types = new Set(numbered.map(({ level }) => typeInName(kinds.equipName(level!.name).meanings)));
    return children.map((child) => weigh(child, types));
  };
  // The noise of a sum depends on the order of the rows, and must not break a tie.
  const meanOf = ({ size }: Group, standing: readonly Weighed[], ofRest: number): number =>
    tidy(
      ofRest + standing.reduce((sum, { group, mean }) => sum + (mean - ofRest) * group.size, 0) / (size || 1),
    );

  const weigh = (group: Group, numberedTypes: ReadonlySet<string | undefined>): Weighed => {
    const kind = kindOf(group);
    const own = worthOf(group, kind, numberedTypes, kinds);
    const mainType = kind.isNamed && own >= WORTH.named ? kind.type : undefined;
    const asOne = own * byVariety(group);
    // Where nothing parts it further, it is still better than no grouping.
    const undivided = Math.max(asOne, own * UNDIVIDED);
    if (!group.children) return { group, mainType, own, mean: undivided, standing: [] };
    const children = weighChildren(group);
    const areSeveral = children.filter((child) => child.mainType !== undefined).length > 1;
    // What a column gives is an equip, unless it is a controller, or has no type and holds several.
    const isWhole = group.level!.source === "column" && !namesNetwork(group) && (kind.isNamed || !areSeveral);
    const standing = children.filter((child) => {
      const { source } = child.group.level!;
      if (child.own === 0 && child.standing.length === 0) return false;
      if (source === "words" && isWhole) return false;
      if (source === "level" || child.standing.some((inner) => inner.mainType !== undefined)) return true;
      // Of two folders with the same points, the inner one has the more telling name.
      const isSame = source === "folder" && child.group.size === group.size && !kind.isNamed;
      if (isSame && !namesNetwork(child.group)) return true;
      if (child.mainType !== undefined) return areSeveral || child.mainType !== mainType;
      // A room's sensors and lamps have a folder each.
      if (source === "folder" && child.group.size <= 2 && group.repeats > 0.3) return false;
      const mean = child.standing.length > 0 ? child.mean : child.own * byVariety(child.group);
      return mean > asOne + MARGIN && (source === "folder" || mean > SURE);
    });
    return {
      group,
      mainType,
      own,
      mean: meanOf(group, standing, standing.length > 0 ? own : undivided),
      standing,
    };
  };

  const equips = new Map<Group, boolean>();
  const keep = ({ group, own, standing }: Weighed): void => {
    equips.set(group, own < SURE && !isWritten(group));
    standing.forEach(keep);
  };
  let [total, size] = [0, 0];
  for (const site of sites) {
    const { type } = kindOf(site);
    const standing = weighChildren(site).filter(
      ({ group, own, standing: inner }) => own > 0 || inner.length > 0 || isWritten(group),
    );
    const asSeveral = meanOf(site, standing, type === "plant" ? WORTH.whole : WORTH.leftOver);
    const asOne = (type === "" ? WORTH.whole : WORTH.machine) * byVariety(site);
    const isOne =
      standing.length === 0 || (asOne > asSeveral && !standing.some(({ group }) => isWritten(group)));
    equips.set(site, !isOne);
    // The numbered pumps and boilers of one machine's list are equips all the same. Its fans are not.
    const isOwn = ({ group, own }: Weighed): boolean =>
      own >= WORTH.part &&
      group.size > 2 &&
      /\d/.test(group.level!.name) &&
      kindOf(group).isNamed &&
      kindOf(group).side !== "air";
    standing.filter((child) => !isOne || isOwn(child)).forEach(keep);
    total += (isOne ? asOne : asSeveral) * site.size;
    size += site.size;
  }
  return { worth: tidy(total / (size || 1)), equips };
}
