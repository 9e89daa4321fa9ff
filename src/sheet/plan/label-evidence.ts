import type { NumberCell } from "../cells/number-cell";

/** `1.1.10`, `1/2/10`: a date with a short year, or an address. */
const TRIPLE = /^(\d{1,3})([-/.])(\d{1,3})\2(\d{1,3})$/;
const DOTTED = /^(\d+)[.,](\d+)$/;
/** A number that is written back as it stands, or a whole one that a program gave a fraction of zeros. */
const AS_WRITTEN = /^-?(?:0|[1-9]\d*)(?:[.,](?:\d*[1-9]|0+))?$/;
const BARE_EXPONENT = /^\d+e\d+$/i;
/** How a spreadsheet shows, and saves, a number that is too long for its column. */
const ROUNDED = /^\d(?:[.,]\d{1,10})?E\+(?:09|[123]\d)$/;
const MOST_SPELLINGS = 1000;

/** How many cells show some sign of labels, and the first of them. */
export class Sign {
  count = 0;
  example = "";

  see(text: string): void {
    if (this.count++ === 0) this.example = text;
  }
}

/** A tally of the cells of one column that may be labels, although they read as numbers or dates. */
export class LabelEvidence {
  /** Numbers that would be written back in another way. */
  readonly respelled = new Sign();
  exponents = 0;
  /** `2E10` */
  readonly bareExponents = new Sign();
  /** `4.10573E+13` */
  readonly rounded = new Sign();
  /** `1.10`, and `01.1` */
  readonly padded = new Sign();
  /** Padded numbers that follow `1.8` or `1.9` as `1.10`, or that stand beside the same number without its zero. */
  readonly counting = new Sign();
  /** `08.30` */
  hasLeadingZero = false;
  readonly fractionLengths = new Set<number>();
  /** Whether a number is there twice in one spelling, as samples are and the labels of a list are not. */
  hasRepeats = false;

  readonly triples = new Sign();
  /** Triples with what addresses lack: a zero before a digit, a middle over 15, or the last day of a month. */
  datelike = 0;
  /** Triples that end in `00`, as the seconds of a clock do. */
  endInZero = 0;
  /** Triples with a part that no date has. */
  nonDates = 0;
  /** From one triple to the next: how often the last part changes, and how often nothing else does. */
  readonly steps = { all: 0, ofLast: 0, ofLastAlone: 0 };
  /** Whether no triple starts with more than 15 and 7, as dates over a year do. */
  areTriplesSmall = true;

  readonly #spellings = new Set<string>();
  readonly #values = new Set<number>();
  #lastNumber = "";
  #lastTriple: number[] | undefined;

  seeNumber(text: string, { notation, withDot, withComma, isWhole, isCode }: NumberCell): void {
    if (isWhole && !isCode && !text.startsWith("+")) return;
    const isAsWritten = AS_WRITTEN.test(text);
    if (!isAsWritten) this.respelled.see(text);
    if (notation === "exponent") this.exponents++;
    if (notation === "exponent" && BARE_EXPONENT.test(text)) this.bareExponents.see(text);
    if (notation === "exponent" && ROUNDED.test(text)) this.rounded.see(text);
    const [, whole, fraction] = DOTTED.exec(text) ?? [];
    if (fraction === undefined) return;
    if (!isAsWritten) this.padded.see(text);
    this.hasLeadingZero ||= /^0\d/.test(text);
    this.fractionLengths.add(fraction.length);
    const value = text.includes(",") ? withComma! : withDot!;
    if (this.#spellings.has(text)) this.hasRepeats = true;
    else if (this.#values.has(value) || (fraction === "10" && this.#lastNumber.slice(0, -1) === `${whole}.`))
      this.counting.see(text);
    this.#lastNumber = `${whole}.${fraction}`;
    if (this.#spellings.size === MOST_SPELLINGS) return;
    this.#spellings.add(text);
    this.#values.add(value);
  }

  /** Takes a cell that is no number. */
  seeOther(text: string): void {
    const [, first, , second = "", third = ""] = TRIPLE.exec(text) ?? [];
    if (first === undefined) return;
    const parts = [first, second, third].map(Number) as [number, number, number];
    this.triples.see(text);
    if (/^0\d/.test(first) || /^0\d/.test(second) || parts[1] > 15 || parts[0] > 27) this.datelike++;
    if (third === "00") this.endInZero++;
    if (third.length !== 2 || parts[0] * parts[1] === 0) this.nonDates++;
    this.areTriplesSmall &&= parts[0] <= 15 && parts[1] <= 7;
    const changes = parts.map((part, at) => part !== (this.#lastTriple ?? parts)[at]);
    this.#lastTriple = parts;
    if (changes.includes(true)) this.steps.all++;
    if (changes[2]) this.steps.ofLast++;
    if (changes.indexOf(true) === 2) this.steps.ofLastAlone++;
  }
}
