import type { Dict } from "../../dict/dict";
import { groupBy } from "../group-by";
import { cellText, type ListColumn } from "./cells";

/** A point of the last model, or one that the new list gives. */
export interface Candidate {
  readonly rec: Dict;
  /** Its place among the points of its side. */
  readonly at: number;
  /** The ids of its equip and its site. */
  readonly equip: string | undefined;
  readonly site: string | undefined;
  /** The cells of the columns that `key` names. */
  readonly key: string | undefined;
  readonly device: string | undefined;
  readonly object: string | undefined;
  /** Its device and its object, where those tell it from all others. */
  address: string | undefined;
  partner: Candidate | undefined;
  /** Whether it may be any of several old points, and so is taken for none. */
  isInDoubt: boolean;
}

type KeyOf = (candidate: Candidate) => string | undefined;

/** Whether two points differ in the surest thing that both have. */
const areOthers = (a: Candidate, b: Candidate): boolean =>
  a.key !== undefined && b.key !== undefined
    ? a.key !== b.key
    : a.address !== undefined && b.address !== undefined && a.address !== b.address;

/** Finds which old point each new one is, by one key after another. */
export class PointPairs {
  /** The new points whose key has come more than once. */
  repeated: Candidate[] = [];
  #olds: readonly Candidate[];
  #news: readonly Candidate[];
  readonly #columns: readonly ListColumn[];
  readonly #steadyColumns: readonly ListColumn[];

  /** `valueColumn` holds present values, which tell no points apart. */
  constructor(
    olds: readonly Candidate[],
    news: readonly Candidate[],
    columns: readonly ListColumn[],
    valueColumn: string | undefined,
  ) {
    [this.#olds, this.#news, this.#columns] = [olds, news, columns];
    this.#steadyColumns = columns.filter(({ name }) => name !== valueColumn);
  }

  /** Whether any pair may still be found. */
  get isOpen(): boolean {
    return this.#olds.length > 0 && this.#news.length > 0;
  }

  /** Pairs the points that are left and have one key. */
  by(oldKey: KeyOf, newKey: KeyOf = oldKey): void {
    if (!this.isOpen) return;
    // Nearly every key comes once, so only one that repeats gets a list.
    const firsts = new Map<string, Candidate>();
    const namesakes = new Map<Candidate, [olds: Candidate[], news: Candidate[]]>();
    const groupOf = (first: Candidate): [Candidate[], Candidate[]] =>
      namesakes.get(first) ?? namesakes.set(first, [[first], []]).get(first)!;
    for (const old of this.#olds) {
      const key = oldKey(old);
      const first = key === undefined ? undefined : firsts.get(key);
      if (first) groupOf(first)[0].push(old);
      else if (key !== undefined) firsts.set(key, old);
    }
    if (firsts.size === 0) return;
    const found = this.#news.map((one) => firsts.get(newKey(one) ?? ""));
    const counts = new Uint32Array(this.#olds.at(-1)!.at + 1);
    for (const first of found) if (first) counts[first.at]!++;
    found.forEach((first, at) => {
      if (first && counts[first.at] === 1 && !namesakes.has(first)) pair(first, this.#news[at]!);
      else if (first) groupOf(first)[1].push(this.#news[at]!);
    });
    for (const [olds, news] of namesakes.values()) if (news.length > 0) this.#pairNamesakes(olds, news);
    this.#olds = this.#olds.filter(({ partner }) => !partner);
    this.#news = this.#news.filter(({ partner, isInDoubt }) => !partner && !isInDoubt);
  }

  /** Of several with one key, those are paired that other cells show to be one. Neither their order nor their number does. */
  #pairNamesakes(olds: readonly Candidate[], news: readonly Candidate[]): void {
    const single = (some: readonly Candidate[]): Candidate[] => some.filter(({ partner }) => !partner);
    pairEquals(olds, news, this.#columns, Infinity);
    pairEquals(single(olds), single(news), this.#steadyColumns, 1);
    const offers = this.#steadyColumns.flatMap((column) => {
      const textOf = ({ rec }: Candidate): string => cellText(rec, column);
      const others = groupBy(olds, textOf);
      return [...groupBy(news, textOf)].flatMap(([text, [one, ...more]]) =>
        text !== "" && more.length === 0 && others.get(text)?.length === 1
          ? [[others.get(text)![0]!, one!] as const]
          : [],
      );
    });
    const [ofOld, ofNew] = [groupBy(offers, ([old]) => old), groupBy(offers, ([, one]) => one)];
    for (const [old, one] of offers)
      if (
        !old.partner &&
        !one.partner &&
        ofOld.get(old)!.every((offer) => offer[1] === one) &&
        ofNew.get(one)!.every((offer) => offer[0] === old)
      )
        pair(old, one);
    const left = single(olds);
    // Two are enough to look at, since points with one key are mostly all others or none.
    for (const one of single(news)) one.isInDoubt = left.slice(0, 2).some((old) => !areOthers(old, one));
    if (news.length > 1 || olds.filter(({ rec }) => rec.missing("removed")).length > 1)
      for (const one of news) this.repeated.push(one);
  }
}

/** Pairs rows that are equal in some columns, if there are as many of them as before and no more than `most`. */
function pairEquals(
  olds: readonly Candidate[],
  news: readonly Candidate[],
  columns: readonly ListColumn[],
  most: number,
): void {
  const rowOf = ({ rec }: Candidate): string => columns.map((column) => cellText(rec, column)).join("\n");
  const others = groupBy(olds, rowOf);
  for (const [row, equal] of groupBy(news, rowOf)) {
    const all = others.get(row) ?? [];
    const same = [all.filter(({ rec }) => rec.missing("removed")), all].find(
      ({ length }) => length === equal.length,
    );
    if (equal.length <= most) same?.forEach((old, at) => pair(old, equal[at]!));
  }
}

function pair(old: Candidate, one: Candidate): void {
  if (areOthers(old, one)) return;
  old.partner = one;
  one.partner = old;
}
