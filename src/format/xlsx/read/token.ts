import { viewOf } from "../../io/decoder";

/** Four or more ASCII characters, which are compared four at a time. */
export class Token {
  readonly length: number;
  readonly #first: number;
  readonly #last: number;
  readonly #view: DataView;

  constructor(text: string) {
    this.length = text.length;
    this.#view = viewOf(Uint8Array.from(text, (char) => char.charCodeAt(0)));
    this.#first = this.#view.getInt32(0, true);
    this.#last = this.#view.getInt32(text.length - 4, true);
  }

  isAt(view: DataView, at: number): boolean {
    const { length } = this;
    if (at + length > view.byteLength || view.getInt32(at, true) !== this.#first) return false;
    for (let index = 4; index < length - 4; index += 4)
      if (view.getInt32(at + index, true) !== this.#view.getInt32(index, true)) return false;
    return view.getInt32(at + length - 4, true) === this.#last;
  }

  /** Its first place from an index on, or -1. */
  indexIn(view: DataView, from: number): number {
    for (let at = from; at < view.byteLength; at++) if (this.isAt(view, at)) return at;
    return -1;
  }
}
