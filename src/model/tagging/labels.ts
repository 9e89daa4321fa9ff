import type { Dict } from "../../dict/dict";
import { displayText } from "../../dict/display-name";
import { invalidOption } from "../../error/errors";
import { option, phrase } from "../../error/phrase";
import { quote } from "../../error/show";
import type { Warn } from "../../error/warning";
import { isTagName } from "../../text/tag-name";
import { isList } from "../../value/kinds";
import { isRole } from "../build/bacnet";
import { type Equip, type PlacedPoint, RESERVED } from "../build/records";
import { groupBy } from "../group-by";
import { type EquipLabel, equipLabelTest, labelledEquips } from "./equip-labels";
import { type Choice, doubted, plainRole } from "./meaning/choose";
import { PointKinds } from "./point-kinds";
import { habitKey, kindKey, listedName } from "./review";
import { authorOf, LABELLED, sameTags, splitTags } from "./review-rows";
import type { Tagged } from "./tag-list";
import { withoutDigits } from "./twins";
import { FUNCTIONS } from "./words/meanings";
import { Vocabulary } from "./words/vocabulary";
import { isKnown, wordsOf } from "./words/words";

type ByEquip = Map<Equip, Tagged[]>;

/** A label, and a point that it names. */
interface Lesson {
  readonly point: Tagged;
  readonly tags: readonly string[];
  /** If it may be an old guess, it teaches nothing and its points stay in doubt. */
  readonly isUsers: boolean;
}

/** The model sets these itself. */
const NO_LABELS = [
  ...RESERVED,
  "point",
  "needsReview",
  "id",
  "dis",
  "navName",
  "kind",
  "unit",
  "tz",
  "siteRef",
  "equipRef",
];
/** The meanings of the markers that are not their own. */
const MEANINGS: Readonly<Record<string, string>> = {
  heating: "heat",
  cooling: "cool",
  occupied: "presence",
  concentration: "filler",
  lighting: "light",
  nonStandard: "tuning",
};

const MOST_CHANGES = 2;

const wrongLabel = (number: number, fault: string): Error =>
  invalidOption(phrase`Label ${number} of the ${option("labels")} ${fault}`);

function tagsOf(label: Dict, number: number): string[] {
  const given = label.get("tags");
  const tags = (isList(given) ? given.map(String) : splitTags(displayText(given ?? ""))).filter(Boolean);
  const wrong = tags.find((tag) => !isTagName(tag));
  if (wrong !== undefined)
    throw wrongLabel(number, `has ${quote(wrong)} among its tags, which is no tag name`);
  if (new Set(tags.filter(isRole)).size > 1)
    throw wrongLabel(number, "has more than one of sensor, cmd and sp");
  return [...new Set(tags)].filter((tag) => !NO_LABELS.includes(tag));
}

/** Finds a point of each kind that a label names: by its whole name, or else by its name without the equip. */
function lessonsOf(
  labels: readonly Dict[],
  points: readonly Tagged[],
  leftOut: readonly PlacedPoint[],
  isForEquip: (label: Dict) => boolean,
  vocabulary: Vocabulary,
  warn: Warn,
): Lesson[] {
  if (!labels.some((label) => label.has("name")) || !labels.some((label) => label.has("tags")))
    throw invalidOption(phrase`${option("labels")} needs the columns name and tags`);
  const byName = groupBy(points, listedName);
  const byOwnName = groupBy(points, ({ placed }) => withoutDigits(placed.point));
  const others = new Set(leftOut.map((placed) => listedName({ placed })));

  return labels.flatMap((label, at) => {
    const [name, equip] = ["name", "equip"].map((tag) => displayText(label.get(tag) ?? "").trim()) as [
      string,
      string,
    ];
    const tags = tagsOf(label, at + 1);
    if (tags.length === 0 || isForEquip(label)) return [];
    const named = byName.get(name) ?? (others.has(name) ? [] : byOwnName.get(withoutDigits(name)));
    if (!named)
      warn({
        code: "unknown-label",
        message: `Label ${at + 1} is for ${quote(name)}, which is no name in the list`,
        line: at + 1,
        example: name,
      });
    const ofEquip = named?.filter(({ placed }) => placed.equip.name === equip) ?? [];
    const kinds = new Map(
      (ofEquip.length > 0 ? ofEquip : (named ?? [])).map((point) => [kindKey(point), point]),
    );
    const authors = Array.from(kinds.values(), ({ choice, placed }) =>
      authorOf(label, tags, choice, plainRole(wordsOf(placed.point, vocabulary), placed.entry)),
    );
    if (authors.includes("review")) return [];
    return Array.from(kinds.values(), (point) => ({
      point,
      tags: [...tags.filter((tag) => !isRole(tag)), tags.find(isRole) ?? point.choice.tags.at(-1)!],
      isUsers: authors.includes("user"),
    }));
  });
}

/** A name's one unknown word means what the label adds to the others. A name of one word means all of the label. */
function wordsLearned(lessons: readonly Lesson[], vocabulary: Vocabulary): Map<string, string[]> {
  const learned = new Map<string, string[]>();
  for (const { point, tags } of lessons) {
    const words = wordsOf(point.placed.point, vocabulary);
    const strange = words.filter((word) => !isKnown(word) || word.isLoose);
    const nouns = words.filter(
      (word) =>
        !word.senses[0]?.meanings.every((meaning) => FUNCTIONS.includes(meaning) || meaning === "filler"),
    );
    const [taught, ...more] =
      strange.length > 0
        ? strange
        : sameTags(tags, point.choice.tags) || !point.choice.isUnknown
          ? []
          : nouns;
    if (!taught || more.length > 0) continue;
    const said = words.flatMap((word) => (word === taught ? [] : (word.senses[0]?.meanings ?? [])));
    const implied = said.length > 0 ? point.choice.tags : ["sensor"];
    const added = tags
      .filter((tag) => !implied.includes(tag))
      .map((tag) => MEANINGS[tag] ?? tag)
      .filter((meaning) => !said.includes(meaning));
    learned.set(taught.text, added.length > 0 ? added : ["filler"]);
  }
  return learned;
}

/** A correction of one or two tags also holds for points that were tagged alike, unless another label says otherwise. */
function habitsOf(lessons: readonly Lesson[]): Map<string | undefined, readonly string[] | undefined> {
  const habits = new Map<string | undefined, readonly string[] | undefined>();
  for (const { point, tags } of lessons) {
    const [key, was] = [habitKey(point), point.choice.tags];
    const changes = Math.max(tags.length, was.length) - tags.filter((tag) => was.includes(tag)).length;
    const isHabit =
      changes > 0 && changes <= MOST_CHANGES && (!habits.has(key) || sameTags(habits.get(key) ?? [], tags));
    if (key !== undefined) habits.set(key, isHabit ? tags : undefined);
  }
  return habits;
}

/** Understands a list again with the words that some labels teach, and settles each labelled kind. */
export function applyLabels(
  labels: readonly Dict[],
  first: ByEquip,
  leftOut: readonly PlacedPoint[],
  understand: (by: PointKinds, equips: ReadonlyMap<Equip, EquipLabel>) => ByEquip,
  vocabulary: Vocabulary,
  warn: Warn,
): ByEquip {
  const points = [...first.values()].flat();
  const pointNames = new Set(points.map(listedName));
  const isForEquip = equipLabelTest(first.keys(), (name) => pointNames.has(name));
  const lessons = lessonsOf(labels, points, leftOut, isForEquip, vocabulary, warn);
  const equips = labelledEquips(labels.filter(isForEquip), [...first.keys()], (label) =>
    tagsOf(label, labels.indexOf(label) + 1),
  );
  const settled = new Map(
    lessons.map(({ point, tags, isUsers }): [string, Choice] => [
      kindKey(point),
      {
        tags,
        doubts: isUsers ? [] : [{ code: "unconfirmed" }],
        reasons: [LABELLED],
        cost: 0,
        isUnknown: false,
      },
    ]),
  );
  const taught = lessons.filter(({ isUsers }) => isUsers);
  const habits = habitsOf(taught);
  const again = understand(new PointKinds(new Vocabulary(wordsLearned(taught, vocabulary))), equips);
  for (const [equip, own] of again) {
    own.forEach((point, at) => {
      const { choice } = point;
      const habit = habits.get(habitKey(point)) ?? habits.get(habitKey(first.get(equip)![at]!));
      const byHabit = habit && doubted({ ...choice, tags: habit }, { code: "habit" });
      point.choice = settled.get(kindKey(first.get(equip)![at]!)) ?? byHabit ?? choice;
      const [was, is] = [first.get(equip)![at]!.choice, point.choice];
      point.placed.isLabelled =
        equips.has(equip) ||
        !sameTags(was.tags, is.tags) ||
        (was.doubts.length === 0) !== (is.doubts.length === 0);
    });
  }
  return again;
}
