import type { Dict } from "../../dict/dict";
import { refsIn } from "../../recs/rec-index";
import { groupBy } from "../group-by";
import { cellText, type ListColumn } from "./cells";

/** A point of the last model, or one that the new list gives. */
export interface Candidate {
  readonly rec: Dict;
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

/** The id of a point's equip. */
export const equipOf = ({ rec }: Candidate): string | undefined => refsIn(rec.get("equipRef"))[0]?.id;

/** Whether two points differ in the surest thing that both have. */
export const areOthers = (a: Candidate, b: Candidate): boolean =>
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
    const olds = groupBy(this.#olds, oldKey);
    olds.delete(undefined);
    if (olds.size === 0) return;
    for (const [key, news] of groupBy(this.#news, newKey)) {
      const others = olds.get(key);
      if (!others) continue;
      if (others.length === 1 && news.length === 1) pair(others[0]!, news[0]!);
      else this.#pairNamesakes(others, news);
    }
    this.#olds = this.#olds.filter(({ partner }) => !partner);
    this.#news = this.#news.filter(({ partner, isInDoubt }) => !partner && !isInDoubt);
  }

  /** Of several with one key, those are paired that other cells show to be one. Neither their order nor their number does. */
  #pairNamesakes(olds: readonly Candidate[], news: readonly Candidate[]): void {
    const single = (some: readonly Candidate[]): Candidate[] => some.filter(({ partner }) => !partner);
    this.#pairEquals(olds, news);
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
    for (const one of news) this.repeated.push(one);
  }

  /** Rows that are equal in every cell are paired if there are as many of them as before. */
  #pairEquals(olds: readonly Candidate[], news: readonly Candidate[]): void {
    const rowOf = ({ rec }: Candidate): string =>
      this.#columns.map((column) => cellText(rec, column)).join("\n");
    const others = groupBy(olds, rowOf);
    for (const [row, equal] of groupBy(news, rowOf)) {
      const all = others.get(row) ?? [];
      const same = [all.filter(({ rec }) => rec.missing("removed")), all].find(
        ({ length }) => length === equal.length,
      );
      same?.forEach((old, at) => pair(old, equal[at]!));
    }
  }
}

function pair(old: Candidate, one: Candidate): void {
  if (areOthers(old, one)) return;
  old.partner = one;
  one.partner = old;
}
