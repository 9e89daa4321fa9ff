import { isOneEditApart } from "../../../text/edit-distance";
import { LEXICON } from "./lexicon";
import { EUROPEAN_LEXICON } from "./lexicon-europe";
import { DEVICES, EQUIPS, FUNCTIONS, MEASURED, MEDIA } from "./meanings";

/** One way to understand a word. */
export interface Sense {
  readonly meanings: readonly string[];
  /** Whether it is only taken if it fits better than the usual one. */
  readonly isRare?: boolean;
}

/** A piece of a name, and all that it may mean. An unknown one has no sense. */
export interface Word {
  readonly text: string;
  readonly senses: readonly Sense[];
  /** Whether it is only like a known word. */
  readonly isLoose?: boolean;
}

/** A code that is glued to a word has at most so many letters, and the word at least so many, or one fewer beside one letter. */
const LONGEST_CODE = 4;
const SHORTEST_GLUED = 4;

/** What a letter means at the end of a name, or of other words: `SA-T`, `CHWST`, `SF-C`. */
const LAST_LETTERS = `
temp: t
humidity: h
pressure: p
flow: f
damper: d
valve: v
status: s
sp: s?
cmd: c
cmd percent: o
alarm: a`;

/** What it means before another word: `ZTMP`, `SFAN`, `T_VL`. */
const FIRST_LETTERS = `
zone: z
supply: s
return: r
discharge: d
exhaust: e
mixed: m
outside: o`;

function parse(...tables: string[]): Map<string, Sense[]> {
  const senses = new Map<string, Sense[]>();
  for (const line of tables.join("\n").split("\n").filter(Boolean)) {
    const [meanings = [], words = []] = line.split(": ").map((part) => part.split(" "));
    for (const word of new Set(words)) {
      const text = word.replace("?", "");
      senses.set(
        text,
        [...(senses.get(text) ?? []), { meanings, isRare: text !== word }].sort(
          (a, b) => Number(a.isRare) - Number(b.isRare),
        ),
      );
    }
  }
  return senses;
}

/** A word, and its letters as a bit each, by which most words are seen at once to be unlike another. */
interface Spelling {
  readonly text: string;
  readonly letters: number;
}

function lettersOf(text: string): number {
  let letters = 0;
  for (let at = 0; at < text.length; at++) letters |= 1 << (text.charCodeAt(at) % 32);
  return letters;
}

const hasOneBitAtMost = (bits: number): boolean => (bits & (bits - 1)) === 0;

interface Tables {
  readonly words: ReadonlyMap<string, readonly Sense[]>;
  readonly last: ReadonlyMap<string, readonly Sense[]>;
  readonly first: ReadonlyMap<string, readonly Sense[]>;
  /** Only English is abbreviated so often that a short word can be one of its words without the vowels. */
  readonly english: ReadonlyMap<string, unknown>;
  /** The words that are long enough to be cut short, by their first letter. */
  readonly long: ReadonlyMap<string, readonly Spelling[]>;
}

let tables: Tables | undefined;

function tablesOf(): Tables {
  if (tables) return tables;
  const words = parse(LEXICON, EUROPEAN_LEXICON);
  const long = new Map<string, Spelling[]>();
  for (const text of words.keys())
    if (text.length > 4)
      long.set(text[0]!, [...(long.get(text[0]!) ?? []), { text, letters: lettersOf(text) }]);
  return (tables = {
    words,
    english: parse(LEXICON),
    last: parse(LAST_LETTERS),
    first: parse(FIRST_LETTERS),
    long,
  });
}

const withoutVowels = (word: string): string =>
  word[0]! +
  word
    .slice(1)
    .replace(/[aeiou]/g, "")
    .replace(/(.)\1/g, "$1");

/** How a word may be written for another, the surest first. */
const LIKENESSES: readonly ((short: string, word: string) => boolean)[] = [
  (short, word) => short.length > 3 && word.startsWith(short),
  (short, word) =>
    short.length > 4 && short.startsWith(word) && /^(?:s|e[nrs]?|n|ed|ing)$/.test(short.slice(word.length)),
  (short, word) =>
    short.length > 2 &&
    word.length > short.length &&
    withoutVowels(word) === withoutVowels(short) &&
    isWithin(short, word),
  (short, word) => short.length > 5 && word.length > 5 && isOneEditApart(short, word),
  (short, word) =>
    short.length > 3 &&
    !/[aeiou]/.test(short.slice(1)) &&
    word.length <= short.length * 2.5 &&
    isWithin(short, word),
];

function isWithin(short: string, word: string): boolean {
  let at = 0;
  for (const letter of word) if (letter === short[at]) at++;
  return at === short.length;
}

/** The lexicon, and the words that a user's labels have added to it. */
export class Vocabulary {
  readonly #learned: ReadonlyMap<string, readonly string[]>;
  readonly #read = new Map<string, readonly Word[]>();

  constructor(learned: ReadonlyMap<string, readonly string[]> = new Map()) {
    this.#learned = learned;
  }

  /** A word as it stands in the lexicon or was learned. */
  exact(text: string): Word | undefined {
    const learned = this.#learned.get(text);
    const senses = learned ? [{ meanings: learned }] : tablesOf().words.get(text);
    return senses && { text, senses };
  }

  /** A letter by itself, after other words or before them. */
  letter(text: string, place: "first" | "last"): Word | undefined {
    const senses = this.exact(text)?.senses ?? tablesOf()[place].get(text);
    return senses && { text, senses };
  }

  /** The words in a run of letters: itself, those that it is made of, one that it is like, or an unknown one. */
  wordsIn(text: string): readonly Word[] {
    let words = this.#read.get(text);
    if (!words) this.#read.set(text, (words = this.#find(text)));
    return words;
  }

  #find(text: string): readonly Word[] {
    const exact = this.exact(text) ?? this.#learnedRelative(text);
    if (exact ?? text.length === 1) return [exact ?? { text, senses: [] }];
    // German is also written with `ue` for `ü`.
    const plain = text.replace(/(?<=[aou])e/g, "");
    const parts = this.#split(text) ?? (plain === text ? undefined : this.#split(plain));
    const like = this.#like(text);
    if (like && (!parts || (!like.isLoose && parts.some((part) => part.text.length < 3 || part.isLoose))))
      return [like];
    return parts ?? this.#besideCode(text) ?? [{ text, senses: [] }];
  }

  /** A whole word that is glued to a code: `QXTEMP`, `PUMPZK`. */
  #besideCode(text: string): Word[] | undefined {
    // The code is loose, so that even one letter leaves a doubt.
    const code = (part: string): Word => ({ text: part, senses: [], isLoose: true });
    for (
      let length = 1;
      length <= LONGEST_CODE && text.length - length >= SHORTEST_GLUED - Number(length === 1);
      length++
    ) {
      const [after, before] = [this.#thing(text.slice(length)), this.#thing(text.slice(0, -length))];
      if (after) return [code(text.slice(0, length)), ...after];
      if (before) return [...before, code(text.slice(-length))];
    }
    return undefined;
  }

  /** The words of a text, if they are whole ones and name a quantity, a device, a fluid or a function. */
  #thing(text: string): Word[] | undefined {
    const exact = this.exact(text);
    const words = exact ? [exact] : text.length > 6 ? this.#split(text) : undefined;
    const isThing = (word: Word): boolean =>
      word.text.length >= Math.min(SHORTEST_GLUED, text.length) &&
      word.senses[0]!.meanings.some(
        (each) =>
          MEASURED.includes(each) ||
          DEVICES.includes(each) ||
          MEDIA.includes(each) ||
          FUNCTIONS.includes(each),
      );
    return words?.some(isThing) ? words : undefined;
  }

  /** After `ART` is learned as a zone's temperature, `ARS` is its setpoint and `ARH` its humidity. */
  #learnedRelative(text: string): Word | undefined {
    if (text.length < 3) return undefined;
    const ending = text.endsWith("s") ? ["sp"] : tablesOf().last.get(text.at(-1)!)?.[0]!.meanings;
    for (const [word, meanings] of this.#learned) {
      if (!ending || word.slice(0, -1) !== text.slice(0, -1)) continue;
      const replaced = [
        "sensor",
        "cmd",
        "sp",
        ...(ending[0] === "sp" ? [] : (tablesOf().last.get(word.at(-1)!)?.[0]!.meanings ?? [])),
      ];
      return {
        text,
        senses: [{ meanings: [...meanings.filter((each) => !replaced.includes(each)), ...ending] }],
        isLoose: true,
      };
    }
    return undefined;
  }

  #like(text: string): Word | undefined {
    const own = lettersOf(text);
    const candidates: string[] = [];
    // A word that is like another has one letter at most that the other lacks, unless it only adds an ending.
    for (const { text: word, letters } of tablesOf().long.get(text[0]!) ?? [])
      if (hasOneBitAtMost(own & ~letters) || (letters & ~own) === 0) candidates.push(word);
    for (const [rank, isLike] of LIKENESSES.entries()) {
      const word = candidates.find(
        (each) => isLike(text, each) && (text.length > 6 || tablesOf().english.has(each) || rank === 0),
      );
      if (word)
        return {
          text,
          senses: tablesOf().words.get(word)!,
          isLoose: rank === LIKENESSES.length - 1 || text.length < 4,
        };
    }
    return undefined;
  }

  /** The cheapest way to make all of a text of known words. Few and long ones are cheap. */
  #split(text: string): Word[] | undefined {
    const best: ({ cost: number; words: Word[] } | undefined)[] = [{ cost: 0, words: [] }];
    for (let end = 1; end <= text.length; end++) {
      for (let start = Math.max(0, end - 24); start < end; start++) {
        const before = best[start];
        const piece = before && this.#piece(text, start, end);
        if (!piece) continue;
        const cost = before.cost + piece.cost;
        if (cost < (best[end]?.cost ?? Infinity)) best[end] = { cost, words: [...before.words, piece.word] };
      }
    }
    const found = best[text.length];
    // Many short pieces make any word.
    if (!found || found.cost > 1.9 + text.length * 0.3) return undefined;
    const short = found.words.filter((word) => word.text.length < 4);
    const isChance = short.length > 2 && short.some(({ senses }) => senses[0]!.meanings[0] === "filler");
    return isChance ? found.words.map((word) => ({ ...word, isLoose: true })) : found.words;
  }

  #piece(text: string, start: number, end: number): { word: Word; cost: number } | undefined {
    const piece = text.slice(start, end);
    if (piece.length > 1) {
      const exact = this.exact(piece);
      // Two letters name a type of equip only at the start.
      if (exact && !(piece.length === 2 && start > 0 && EQUIPS.includes(exact.senses[0]!.meanings[0]!))) {
        const isWeak = exact.senses[0]!.isRare === true || exact.senses[0]!.meanings[0] === "filler";
        return {
          word: exact,
          cost: (piece.length === 2 ? 1.3 : 1) + (isWeak ? (piece.length === 2 ? 1.5 : 0.3) : 0),
        };
      }
      const like = piece.length > 3 && piece !== text ? this.#like(piece) : undefined;
      return like && !like.isLoose ? { word: like, cost: piece.length > 5 ? 1.6 : 2.2 } : undefined;
    }
    // An `s` joins the halves of a Germanic compound.
    if (piece === "s" && start > 3 && end < text.length - 3)
      return { word: { text: piece, senses: [{ meanings: ["filler"] }] }, cost: 1.2 };
    const word =
      end === text.length && piece !== "a"
        ? this.letter(piece, "last")
        : start === 0
          ? this.#firstLetter(text)
          : undefined;
    return word && { word, cost: start === 0 ? 1.8 : 1.45 };
  }

  /** A letter is a place before a quantity or a device: `ZTMP`, `SFAN`. */
  #firstLetter(text: string): Word | undefined {
    const rest = text.length > 3 ? this.exact(text.slice(1)) : undefined;
    const isThing = rest?.senses[0]!.meanings.every(
      (meaning) => MEASURED.includes(meaning) || DEVICES.includes(meaning),
    );
    return isThing ? this.letter(text[0]!, "first") : undefined;
  }
}
