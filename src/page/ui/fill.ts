import { type Child, holderOf, present, showFault } from "./dom";

// Drawing a part of the page again, under the user's hands.

let pressed: Promise<void> | undefined;

/** Watches the pointer, for `afterClick`. */
export function watchPointer(): void {
  addEventListener(
    "pointerdown",
    ({ target }) => {
      // A list that drops down keeps the release of the button to itself.
      if (target instanceof HTMLSelectElement) return;
      pressed = new Promise((resolve) => {
        const ends = new AbortController();
        const release = (): void => {
          ends.abort();
          pressed = undefined;
          // The click comes right after the release.
          setTimeout(resolve);
        };
        for (const type of ["pointerup", "pointercancel", "contextmenu"])
          addEventListener(type, release, { capture: true, signal: ends.signal });
      });
    },
    true,
  );
}

/** Leaving a field applies it as the button goes down. If the page were drawn again before it comes up, there would be no click. */
export const afterClick = async (): Promise<void> => pressed;

const selectorOf = (key: string): string => `[data-key="${CSS.escape(key)}"]`;

/** The control of a key, near an element or else anywhere. */
export const controlOf = (key: string, near: ParentNode = document): HTMLElement | null =>
  near.querySelector<HTMLElement>(selectorOf(key)) ?? document.querySelector<HTMLElement>(selectorOf(key));

/** The elements from a parent's child down to one of its descendants. */
const pathTo = (element: Element, parent: Node): Element[] =>
  element.parentNode === parent ? [element] : [...pathTo(element.parentElement!, parent), element];

/** Replaces all around an element and leaves that in place, if the new children have its like. A list would close if it were moved. */
function replaceAround(old: HTMLSelectElement, parent: HTMLElement, fresh: DocumentFragment): boolean {
  const like = fresh.querySelector<HTMLSelectElement>(selectorOf(old.dataset.key ?? ""));
  if (!like?.isEqualNode(old)) return false;
  const [olds, news] = [pathTo(old, parent), pathTo(like, fresh)];
  if (olds.length !== news.length || olds.some((each, at) => each.tagName !== news[at]!.tagName))
    return false;
  olds.forEach((kept, at) => {
    const siblings = [...news[at]!.parentNode!.childNodes];
    for (const other of [...kept.parentNode!.childNodes]) if (other !== kept) other.remove();
    kept.before(...siblings.slice(0, siblings.indexOf(news[at]!)));
    kept.after(...siblings.slice(siblings.indexOf(news[at]!) + 1));
  });
  Object.assign(old, { value: like.value, onchange: like.onchange });
  return true;
}

/**
 * Gives an element new children. What has been typed and not applied stays in the field of the same name, and the focus
 * on the control of the same `key`, here or elsewhere on the page.
 */
export function fill(parent: HTMLElement, ...children: Child[]): void {
  const active = document.activeElement as HTMLElement | null;
  const key = parent.contains(active) ? active?.dataset.key : undefined;
  const fields = (): HTMLInputElement[] => [...parent.querySelectorAll<HTMLInputElement>("input[name]")];
  const isTyped = (input: HTMLInputElement): boolean => input.value !== input.defaultValue;
  const faultOf = (input: HTMLInputElement): Element | undefined =>
    input.hasAttribute("aria-invalid") ? (holderOf(input).nextElementSibling ?? undefined) : undefined;
  const typed = new Map(
    fields()
      .filter(isTyped)
      .map((input) => [input.name, { input, fault: faultOf(input) }]),
  );
  // A field that is taken away would apply its half-typed text.
  for (const { input } of typed.values()) input.onchange = input.onblur = null;
  const fresh = new DocumentFragment();
  fresh.append(...present(children));
  if (!(key !== undefined && active instanceof HTMLSelectElement && replaceAround(active, parent, fresh)))
    parent.replaceChildren(fresh);
  parent.hidden = parent.childNodes.length === 0;
  for (const each of fields()) {
    const { input, fault } = typed.get(each.name) ?? {};
    // A refused text gives way to a value that was set elsewhere.
    if (!input || (fault && input.defaultValue !== each.defaultValue)) continue;
    each.value = input.value;
    if (fault) showFault(each, fault.firstChild!.textContent!);
  }
  const next = key === undefined ? null : controlOf(key, parent);
  next?.focus({ preventScroll: true });
  if (!(
    next instanceof HTMLInputElement &&
    active instanceof HTMLInputElement &&
    /text|search/.test(next.type)
  ))
    return;
  if (next.name === active.name && typed.has(active.name) && !parent.contains(next))
    next.value = active.value;
  next.setSelectionRange(active.selectionStart, active.selectionEnd);
}
