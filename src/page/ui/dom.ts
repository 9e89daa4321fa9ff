type Child = Node | string | false | null | undefined;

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

const present = (children: readonly Child[]): (Node | string)[] =>
  children.filter(Boolean) as (Node | string)[];

export const byId = (id: string): HTMLElement => document.getElementById(id)!;

/**
 * Gives an element new children. What has been typed and not applied stays in the field of the same name, and the focus
 * on the control of the same `key`, here or elsewhere on the page.
 */
export function fill(parent: HTMLElement, ...children: Child[]): void {
  const active = document.activeElement as HTMLElement | null;
  const key = parent.contains(active) ? active?.dataset.key : undefined;
  const fields = (): HTMLInputElement[] => [...parent.querySelectorAll<HTMLInputElement>("input[name]")];
  const typed = new Map(
    fields().flatMap((each) => (each.value === each.defaultValue ? [] : [[each.name, each] as const])),
  );
  // A field that is taken away would apply its half-typed text.
  for (const each of typed.values()) each.onchange = each.onblur = null;
  parent.replaceChildren(...present(children));
  parent.hidden = parent.childNodes.length === 0;
  for (const each of fields()) each.value = typed.get(each.name)?.value ?? each.value;
  if (key === undefined) return;
  const selector = `[data-key="${CSS.escape(key)}"]`;
  const next = parent.querySelector<HTMLElement>(selector) ?? document.querySelector<HTMLElement>(selector);
  next?.focus({ preventScroll: true });
  if (next instanceof HTMLInputElement && active instanceof HTMLInputElement && next.type === "text")
    next.setSelectionRange(active.selectionStart, active.selectionEnd);
}

/** A field whose text is applied by Enter or by leaving it, if it fits its `pattern`. A suggestion is applied at once. */
export function textField(
  key: string,
  value: string,
  apply: (text: string) => void,
  suggestions: readonly string[] = [],
): [HTMLInputElement, ...HTMLElement[]] {
  const input = el("input", { key, name: key, defaultValue: value, spellcheck: false, autocomplete: "off" });
  const commit = (): void => {
    if (input.value !== input.defaultValue && input.checkValidity())
      apply((input.defaultValue = input.value).trim());
  };
  input.onchange = input.onblur = commit;
  input.onkeydown = (event) => {
    if (event.key === "Enter" && input.reportValidity()) commit();
  };
  if (suggestions.length === 0) return [input];
  input.oninput = () => {
    const begun = suggestions.filter((each) => each.startsWith(input.value));
    if (begun.length === 1 && begun[0] === input.value) commit();
  };
  const list = el("datalist", { id: `list${++lists}` }, ...suggestions.map((each) => new Option(each)));
  input.setAttribute("list", list.id);
  return [input, list];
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

export function field(text: string, control: HTMLElement, ...more: HTMLElement[]): HTMLLabelElement {
  control.setAttribute("aria-label", text);
  return el("label", { className: "field" }, el("span", {}, text), control, ...more);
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
