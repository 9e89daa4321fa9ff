export type Child = Node | string | false | null | undefined;

let lists = 0;

/** Makes an element. A string among its children is always text. */
export function el<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> & { key?: string } = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const { key, ariaLabel, role, ...rest } = properties;
  const element = Object.assign(document.createElement(tag), rest);
  if (key !== undefined) element.dataset.key = key;
  if (ariaLabel) element.setAttribute("aria-label", ariaLabel);
  if (role) element.setAttribute("role", role);
  element.append(...present(children));
  return element;
}

export const present = (children: readonly Child[]): (Node | string)[] =>
  children.filter(Boolean) as (Node | string)[];

export const byId = (id: string): HTMLElement => document.getElementById(id)!;

/** In milliseconds. A suggestion that has been typed is applied when the typing has paused so long. */
const PAUSE = 500;

/** A field whose text is applied by Enter or by leaving it, if it fits its `pattern`. So is a suggestion, once it is whole. */
export function textField(
  key: string,
  value: string,
  apply: (text: string, input: HTMLInputElement) => void,
  suggestions: readonly string[] = [],
): [HTMLInputElement, ...HTMLElement[]] {
  const input = el("input", { key, name: key, defaultValue: value, spellcheck: false, autocomplete: "off" });
  input.dataset.applied = value;
  const commit = (): void => {
    // A text that was refused is not tried again.
    if (input.value !== input.defaultValue && input.checkValidity() && !input.hasAttribute("aria-invalid"))
      apply((input.defaultValue = input.value).trim(), input);
  };
  input.onchange = input.onblur = commit;
  input.onkeydown = (event) => {
    if (event.key === "Enter" && input.reportValidity()) commit();
  };
  if (suggestions.length === 0) return [input];
  let timer: ReturnType<typeof setTimeout> | undefined;
  input.oninput = () => {
    clearTimeout(timer);
    const begun = suggestions.filter((each) => each.startsWith(input.value));
    if (begun.length === 1 && begun[0] === input.value)
      timer = setTimeout(() => input.isConnected && commit(), PAUSE);
  };
  return [input, suggestionsFor(input, suggestions)];
}

export function suggestionsFor(input: HTMLInputElement, suggestions: readonly string[]): HTMLDataListElement {
  const list = el("datalist", { id: `list${++lists}` }, ...suggestions.map((each) => new Option(each)));
  input.setAttribute("list", list.id);
  return list;
}

/** A field that tells of each letter. */
export function searchField(label: string, value: string, search: (text: string) => void): HTMLInputElement {
  const input = el("input", {
    type: "search",
    key: label,
    placeholder: label,
    ariaLabel: label,
    value,
    spellcheck: false,
  });
  input.oninput = () => search(input.value);
  return input;
}

/** A button that asks for a file. */
export function fileButton(text: string, take: (file: File, control: HTMLElement) => void): HTMLElement {
  const input = el("input", { type: "file", className: "unseen", key: text });
  input.onchange = () => {
    const file = input.files?.[0];
    if (file) take(file, input);
    input.value = "";
  };
  return el("label", { className: "button" }, text, input);
}

/** The element that a control's error follows. */
export const holderOf = (control: HTMLElement): Element =>
  control.closest(".field, form, .controls") ?? control;

/** Puts an error beside a control, until that is changed. A field keeps its text, to be mended. */
export function showFault(control: HTMLElement, text: string, ...more: Child[]): void {
  const holder = holderOf(control);
  if (holder.nextElementSibling?.matches(".fault")) holder.nextElementSibling.remove();
  const fault = el("div", { className: "note error fault", role: "alert" }, el("p", {}, text), ...more);
  holder.after(fault);
  control.setAttribute("aria-invalid", "true");
  if (control instanceof HTMLInputElement && control.dataset.applied !== undefined) {
    const { value } = control;
    control.defaultValue = control.dataset.applied;
    control.value = value;
  }
  const clear = (): void => {
    fault.remove();
    control.removeAttribute("aria-invalid");
  };
  control.addEventListener("input", clear, { once: true });
}

/** The second half of a double click would hit whatever the first has put in the button's place. */
export const isSecondClick = ({ detail }: MouseEvent): boolean => detail > 1;

export const button = (text: string, onclick: () => void, className = "", key = text): HTMLButtonElement =>
  el("button", { type: "button", onclick, className, key }, text);

/** A button that goes once it has been pressed. */
export function singleButton(...given: Parameters<typeof button>): HTMLButtonElement {
  return Object.assign(button(...given), {
    onclick: (event: MouseEvent) => isSecondClick(event) || given[1](),
  });
}

/** Each choice is a value, or a value and its text. */
export type Choices = readonly (string | readonly [string, string])[];

export function select(
  key: string,
  choices: Choices,
  value: string,
  choose: (value: string, element: HTMLSelectElement) => void,
): HTMLSelectElement {
  const pairs = choices.map((each) => (typeof each === "string" ? [each, each] : each));
  if (!pairs.some(([each]) => each === value)) pairs.push([value, value]);
  const element = el("select", { key });
  // The handler may be given to the element that this one was to replace.
  element.onchange = ({ target }) => choose((target as HTMLSelectElement).value, target as HTMLSelectElement);
  element.append(...pairs.map(([each, text]) => new Option(text, each, false, each === value)));
  return element;
}

export function checkbox(
  text: string,
  checked: boolean,
  choose: (checked: boolean) => void,
  key = text,
): HTMLLabelElement {
  const input = el("input", { type: "checkbox", checked, key, onchange: () => choose(input.checked) });
  return el("label", { className: "check" }, input, text);
}

export function field(text: string, control: HTMLElement, ...more: HTMLElement[]): HTMLLabelElement {
  control.setAttribute("aria-label", text);
  return el("label", { className: "field" }, el("span", {}, text), control, ...more);
}

export function save(blob: Blob, name: string): void {
  const link = el("a", { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export const count = (number: number, noun: string): string =>
  `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;

/** How far each long list has been opened, by its key. */
export const listLengths = new Map<string, number>();

/** Adds the first of some items to a list, and a button for more. A list of the same `key` opens as far as this one was. */
export function paged<Item>(
  list: HTMLElement,
  items: readonly Item[],
  size: number,
  make: (item: Item) => HTMLElement,
  key: string,
): HTMLElement {
  const addUpTo = (from: number, to: number): void => {
    list.append(...items.slice(from, to).map(make));
    if (to >= items.length) return;
    const showMore = (): void => {
      more.remove();
      listLengths.set(key, to * 3);
      addUpTo(to, to * 3);
      list.children[to]?.querySelector<HTMLElement>("input, select, summary, button")?.focus();
    };
    const more = el(
      "li",
      {},
      button(`Show more (${(items.length - to).toLocaleString("en")} left)`, showMore, "quiet"),
    );
    list.append(more);
  };
  addUpTo(0, Math.max(size, listLengths.get(key) ?? 0));
  return list;
}
