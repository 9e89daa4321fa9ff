import type { Dict } from "../dict/dict";
import { printable, quote } from "../error/show";
import type { Notice } from "../error/warning";
import { isKind, isList, kindName, kindOf, type Val } from "../value/kinds";
import { alongPath, type FilterContext, orderAgainst } from "./compile";
import { type Comparison, type Filter, type FilterNode, nodeText, valueText } from "./filter";
import { respelled } from "./respell";

/** So many kinds and units are remembered of one tag. */
const MOST_EXAMPLES = 16;

/** A comparison that no value so far could be held against. */
interface Suspect {
  readonly term: Comparison;
  /** The first value of each kind or unit that it met. */
  readonly examples: Map<string, Val>;
}

/**
 * Looks for the comparisons of a filter that no row can pass, as their tag always has another kind or unit. A comparison
 * is watched only until a value fits it, which is mostly in the first row.
 */
export class MismatchWatch {
  readonly #root: FilterNode;
  #suspects: Suspect[];
  readonly #possible = new Set<FilterNode>();

  constructor({ root }: Filter) {
    this.#root = root;
    // `!=` is true of another kind, and `x == NA` asks for just the values that are of another.
    this.#suspects = comparisonsIn(root)
      .filter(({ operator, val }) => operator !== "!=" && !isPlaceholder(val))
      .map((term) => ({ term, examples: new Map() }));
  }

  /** Takes the next rows, as they are before the filter. */
  add(rows: readonly Dict[], context: FilterContext): void {
    this.#suspects = this.#suspects.filter((suspect) => {
      const [first, ...further] = suspect.term.path;
      const fits = alongPath(further, fitTest(suspect), context);
      const isPossible = rows.some((row) => {
        const val = row.get(first!);
        return val !== undefined && fits(val);
      });
      if (isPossible) this.#possible.add(suspect.term);
      return !isPossible;
    });
  }

  /** One hint for the whole filter, once all rows have been seen. */
  hint(): Notice | undefined {
    const excused = excusedIn(this.#root, this.#possible);
    const sentences = this.#suspects
      .filter(({ term, examples }) => examples.size > 0 && !excused.includes(term))
      .map(sentenceOf);
    if (sentences.length === 0) return undefined;
    return { code: "filter", message: printable([...new Set(sentences)].join(". ")), line: 1, isHint: true };
  }
}

function comparisonsIn(node: FilterNode): Comparison[] {
  return node.type === "compare" ? [node] : "terms" in node ? node.terms.flatMap(comparisonsIn) : [];
}

/** `sat > 120°F or sat > 49°C` is written for either unit, so it is enough that one of them fits. */
function excusedIn(node: FilterNode, possible: ReadonlySet<FilterNode>): Comparison[] {
  if (node.type === "and") return node.terms.flatMap((term) => excusedIn(term, possible));
  const terms = comparisonsIn(node);
  const paths = new Set(terms.filter((term) => possible.has(term)).map(({ path }) => path.join()));
  return terms.filter(({ path }) => paths.has(path.join()));
}

/** These stand in for a value of any kind. */
const isPlaceholder = (val: Val): boolean =>
  isKind(val, "na") || (isKind(val, "number") && Number.isNaN(val.value));

/** Whether a value can be held against the suspect's. One that cannot may become an example. */
function fitTest({ term, examples }: Suspect): (val: Val) => boolean {
  const orderOf = orderAgainst(term.val);
  const fits = (val: Val | null): boolean => {
    if (val === null) return false;
    if (isList(val) && isKind(term.val, "ref")) return val.some(fits);
    if (!Number.isNaN(orderOf(val))) return true;
    const key = isKind(val, "number") ? (val.unit ?? "") : kindOf(val);
    if (!examples.has(key) && examples.size < MOST_EXAMPLES && !isPlaceholder(val)) examples.set(key, val);
    return false;
  };
  return fits;
}

function sentenceOf({ term, examples }: Suspect): string {
  // Text among other values is mostly a stray word, so it comes last.
  const all = [...examples.values()];
  const typed = all.filter((val) => typeof val !== "string");
  const found = typed.find((val) => respelled(term, val)) ?? typed[0] ?? all[0]!;
  const start = `No row can pass ${nodeText(term)}, as ${term.path.join("->")} holds ${heldText(found)}`;
  const better = respelled(term, found);
  const isAlphabetical = typeof found === "string" && term.operator !== "==";
  if (better)
    return `${start}. ${isAlphabetical ? "To compare by the alphabet, write" : "Write"} ${nodeText(better)}`;
  const isScalar = !["list", "dict", "grid"].includes(kindOf(found));
  const example = isKind(found, "ref") ? `@${found.id}` : isScalar && valueText(found);
  return example
    ? `${start}. Compare with one, as in ${term.path.join("->")} ${term.operator} ${example}`
    : start;
}

function heldText(val: Val): string {
  if (isKind(val, "number"))
    return val.unit === undefined ? "numbers without a unit" : `numbers in ${val.unit}`;
  return typeof val === "string"
    ? `text such as ${quote(val)}`
    : `values of the kind ${kindName(kindOf(val))}`;
}
