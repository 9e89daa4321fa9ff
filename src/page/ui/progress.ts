/** Shows that work is under way, and how far it has come if that is known. */
export class Progress {
  readonly #element: HTMLElement;
  readonly #bar: HTMLProgressElement;
  #jobs = 0;

  constructor(element: HTMLElement) {
    this.#element = element;
    this.#bar = element.querySelector("progress")!;
  }

  reach(share: number): void {
    if (share < 1) this.#bar.value = share;
    else this.#bar.removeAttribute("value");
  }

  async during<T>(text: string, work: () => Promise<T>): Promise<T> {
    this.#count(1);
    this.#element.querySelector("span")!.textContent = `${text}…`;
    this.#bar.removeAttribute("value");
    return work().finally(() => this.#count(-1));
  }

  #count(step: number): void {
    this.#element.hidden = (this.#jobs += step) === 0;
    document.querySelector("main")!.setAttribute("aria-busy", String(this.#jobs > 0));
  }
}
