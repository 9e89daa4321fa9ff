type Child = Node | string | false | null | undefined;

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

const present = (children: readonly Child[]): (Node | string)[] =>
  children.filter(Boolean) as (Node | string)[];

export const byId = (id: string): HTMLElement => document.getElementById(id)!;

/** Gives an element new children. The focus stays on the control of the same `key`, here or elsewhere on the page. */
export function fill(parent: HTMLElement, ...children: Child[]): void {
  const active = document.activeElement as HTMLElement | null;
  const key = parent.contains(active) ? active?.dataset.key : undefined;
  parent.replaceChildren(...present(children));
  parent.hidden = parent.childNodes.length === 0;
  if (key === undefined) return;
  const selector = `[data-key="${CSS.escape(key)}"]`;
  (parent.querySelector<HTMLElement>(selector) ?? document.querySelector<HTMLElement>(selector))?.focus({
    preventScroll: true,
  });
}

export const button = (text: string, onclick: () => void, className = "", key = text): HTMLButtonElement =>
  el("button", { type: "button", onclick, className, key }, text);

/** Each choice is a value, or a value and its text. */
export type Choices = readonly (string | readonly [string, string])[];

export function select(
  key: string,
  choices: Choices,
  value: string,
  choose: (value: string) => void,
): HTMLSelectElement {
  const pairs = choices.map((each) => (typeof each === "string" ? [each, each] : each));
  if (!pairs.some(([each]) => each === value)) pairs.push([value, value]);
  const element = el("select", { key, onchange: () => choose(element.value) });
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

export function field(text: string, control: HTMLElement): HTMLLabelElement {
  control.setAttribute("aria-label", text);
  return el("label", { className: "field" }, el("span", {}, text), control);
}

export const count = (number: number, noun: string): string =>
  `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;

/** Adds the first of some items to a list, and a button for more. */
export function paged<Item>(
  list: HTMLElement,
  items: readonly Item[],
  size: number,
  make: (item: Item) => HTMLElement,
  from = 0,
): HTMLElement {
  list.append(...items.slice(from, from + size).map(make));
  const left = items.length - from - size;
  if (left <= 0) return list;
  const showMore = (): void => {
    const index = list.children.length - 1;
    more.remove();
    paged(list, items, size * 2, make, from + size);
    list.children[index]?.querySelector<HTMLElement>("input, select, summary")?.focus();
  };
  const more = el("li", {}, button(`Show more (${left.toLocaleString("en")} left)`, showMore, "quiet"));
  list.append(more);
  return list;
}
