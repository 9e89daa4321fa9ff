import type { Line } from "../../his/plot";
import { button, checkbox, el, fill, paged } from "./dom";
import { colourNameOf } from "./plot";

const FIRST_LINES = 6;
const FIRST_CHOICES = 24;
/** A window has room for an axis in each so many pixels. */
const WIDTH_FOR_AN_AXIS = 190;

/** The first lines, as far as there is room for the axes of their units. */
export function firstChosen(lines: readonly Line[]): Set<number> {
  const first = lines.slice(0, FIRST_LINES);
  const units = [...new Set(first.filter(({ states }) => !states).map(({ unit }) => unit))];
  const room = Math.max(2, Math.floor(innerWidth / WIDTH_FOR_AN_AXIS));
  return new Set(
    [...first.keys()].filter((at) => first[at]!.states ?? units.indexOf(first[at]!.unit) < room),
  );
}

/** A box for each line, which changes `chosen`. Many lines get a search. */
export function seriesChooser(
  lines: readonly Line[],
  chosen: Set<number>,
  onChange: () => void,
): HTMLElement {
  const choice = (index: number): HTMLElement => {
    const choose = (isOn: boolean): void => {
      if (isOn) chosen.add(index);
      else chosen.delete(index);
      onChange();
    };
    const label = checkbox(lines[index]!.name, chosen.has(index), choose, `series ${index}`);
    label.style.accentColor = `var(${colourNameOf(index)})`;
    return el("li", {}, label);
  };
  const boxes = el("div");
  const search = el("input", { type: "search", placeholder: "Find a series", ariaLabel: "Find a series" });
  const list = (): void => {
    const found = [...lines.keys()].filter((at) =>
      lines[at]!.name.toLowerCase().includes(search.value.toLowerCase()),
    );
    fill(boxes, paged(el("ul", { className: "series", ariaLabel: "Series" }), found, FIRST_CHOICES, choice));
  };
  const clear = (): void => {
    chosen.clear();
    list();
    onChange();
  };
  search.oninput = list;
  list();
  const tools =
    lines.length > FIRST_LINES &&
    el("div", { className: "controls" }, search, button("Clear the chart", clear));
  return el("div", {}, tools, boxes);
}
