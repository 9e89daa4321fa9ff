import type { Line } from "../../his/plot";
import { colourNameOf, type Looks } from "../chart-data";
import { searchFor } from "../tree-search";
import { button, checkbox, el, paged, searchField } from "./dom";
import { fill } from "./fill";

const FEW_LINES = 6;
const FIRST_CHOICES = 24;

/** A box for each line, which changes `chosen`. Many lines get a search, whose text is kept in `search`. */
export function seriesChooser(
  lines: readonly Line[],
  chosen: Looks,
  search: { text: string },
  onChange: () => void,
): HTMLElement {
  const choice = (index: number): HTMLElement => {
    const colour = (): void =>
      void (label.style.accentColor = `var(${colourNameOf(chosen.get(index) ?? 0)})`);
    const choose = (isOn: boolean): void => {
      if (isOn) chosen.add(index);
      else chosen.delete(index);
      colour();
      onChange();
    };
    const label = checkbox(lines[index]!.name, chosen.has(index), choose, `series ${index}`);
    colour();
    return el("li", {}, label);
  };
  const boxes = el("div");
  const list = (text = search.text): void => {
    const isFound = searchFor((search.text = text));
    const found = [...lines.keys()].filter((at) => isFound(lines[at]!.name));
    fill(
      boxes,
      paged(el("ul", { className: "series", ariaLabel: "Series" }), found, FIRST_CHOICES, choice, "series"),
    );
  };
  const clear = (): void => {
    chosen.clear();
    list();
    onChange();
  };
  list();
  const tools =
    lines.length > FEW_LINES &&
    el(
      "div",
      { className: "controls" },
      searchField("Find a series", search.text, list),
      button("Clear the chart", clear),
    );
  return el("div", {}, tools, boxes);
}
