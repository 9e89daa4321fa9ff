import { ColumnBuilder } from "../../grid/columns/column";
import type { Val } from "../../value/kinds";
import { num } from "../../value/num";
import { NA } from "../../value/singletons";
import type { Samples } from "./history";

/** Makes samples in the order of their times. */
export class SamplesBuilder {
  readonly #times: Float64Array;
  readonly #values: ColumnBuilder;
  #size = 0;

  constructor(capacity: number) {
    this.#times = new Float64Array(capacity);
    this.#values = new ColumnBuilder(capacity);
  }

  add(time: number, val: Val): void {
    this.#values.set(this.#size, val);
    this.#times[this.#size++] = time;
  }

  /** NaN stands for NA. */
  addNumber(time: number, value: number, unit: string | undefined): void {
    if (!Number.isFinite(value)) return this.add(time, Number.isNaN(value) ? NA : num(value, unit));
    this.#values.setNumber(this.#size, value, unit);
    this.#times[this.#size++] = time;
  }

  finish(): Samples {
    if (this.#size === this.#times.length) return { times: this.#times, values: this.#values.finish() };
    return { times: this.#times.slice(0, this.#size), values: this.#values.take(this.#size) };
  }
}
