import type { Output } from "./io";

const QUIET_MS = 1000;
const REDRAW_MS = 100;
const WIDEST_BAR = 40;

/** A progress bar that appears only on a terminal, and only once a run has lasted a second. */
export class ProgressBar {
  readonly #out: Output;
  readonly #now: () => number;
  #nextDraw: number;
  #isShown = false;

  constructor(out: Output, now: () => number = () => process.uptime() * 1000) {
    this.#out = out;
    this.#now = now;
    this.#nextDraw = now() + QUIET_MS;
  }

  update(done: number, total: number | undefined): void {
    if (!this.#out.isTTY || this.#now() < this.#nextDraw) return;
    this.#nextDraw = this.#now() + REDRAW_MS;
    this.#isShown = true;
    this.#out.write(
      `\r${total ? this.#bar(Math.min(1, done / total)) : `${(done / 1e6).toFixed(0)} MB read`}\x1b[K`,
    );
  }

  /** Takes the bar off the screen, to make room for a message. */
  clear(): void {
    if (this.#isShown) this.#out.write("\r\x1b[K");
    this.#isShown = false;
  }

  #bar(share: number): string {
    const width = Math.max(
      1,
      Math.min(WIDEST_BAR, (this.#out.columns ?? 0) > 0 ? this.#out.columns! - 8 : WIDEST_BAR),
    );
    return `${"█".repeat(Math.floor(share * width)).padEnd(width, "░")} ${Math.floor(share * 100)}%`;
  }
}
