import type { TableHead } from "../worker/job-runner";
import { el } from "./dom";

const ROW_HEIGHT = 28;
const MOST_ROWS_SHOWN = 18;
/** Browsers cap an element's height. Past this, a pixel of scrolling is more than a pixel of rows. */
const MOST_HEIGHT = 8_000_000;
/** So many rows are fetched on each side of those that are shown. */
const MARGIN = 100;
const WIDEST_CELL = 48;

export type FetchRows = (from: number, to: number) => Promise<string[][]>;

/** A table of any length. It has elements only for the rows in view, and asks for their texts as it scrolls. */
export function tableView({ headings, size }: TableHead, fetchRows: FetchRows): HTMLElement {
  const shown = Math.min(size, MOST_ROWS_SHOWN);
  const hidden = size - shown;
  const all = [{ name: "#", title: "#", isNumeric: true }, ...headings];
  const classOf = ({ name, isNumeric }: (typeof all)[number]): string =>
    name === "" ? "markers" : isNumeric ? "numeric" : "";
  const heads = all.map((each, at) =>
    el(
      "th",
      { scope: "col", className: classOf(each), title: each.name },
      each.title,
      at > 0 && each.name !== each.title && el("small", {}, each.name),
    ),
  );
  const rows = Array.from({ length: shown }, () =>
    el("tr", {}, ...all.map((each) => el("td", { className: classOf(each) }))),
  );
  const table = el("table", {}, el("thead", {}, el("tr", {}, ...heads)), el("tbody", {}, ...rows));
  table.setAttribute("aria-rowcount", String(size + 1));
  const spacer = el("div");
  spacer.style.height = `${Math.min(hidden * ROW_HEIGHT, MOST_HEIGHT)}px`;
  const scroller = el(
    "div",
    { className: "scroller", tabIndex: 0, role: "region", ariaLabel: "Rows" },
    table,
    spacer,
  );
  const step = hidden === 0 ? 1 : Math.min(ROW_HEIGHT, MOST_HEIGHT / hidden);
  let held = { from: 0, texts: [] as string[][] };
  let isFetching = false;
  const firstRow = (): number => Math.max(0, Math.min(hidden, Math.round(scroller.scrollTop / step)));

  function draw(): void {
    const first = firstRow();
    const holds = (margin: number): boolean =>
      held.from <= Math.max(0, first - margin) &&
      held.from + held.texts.length >= Math.min(size, first + shown + margin);
    if (!holds(MARGIN / 2) && !isFetching) void fetchAround(first);
    // The old rows stay until the new ones have come, which is calmer than blank ones.
    if (!holds(0)) return;
    rows.forEach((row, at) => {
      const texts = [(first + at + 1).toLocaleString("en"), ...held.texts[first + at - held.from]!];
      row.setAttribute("aria-rowindex", String(first + at + 2));
      texts.forEach((text, col) => {
        const cell = row.cells[col]!;
        cell.textContent = text;
        cell.title = text.length > WIDEST_CELL ? text : "";
      });
    });
    // A column only widens, so that it stands still while the rows move.
    const widths = heads.map((head) => getComputedStyle(head).width);
    heads.forEach((head, col) => (head.style.minWidth = widths[col]!));
  }

  async function fetchAround(first: number): Promise<void> {
    isFetching = true;
    const from = Math.max(0, first - MARGIN);
    // A failure is told by the step that made the table, or means that a newer table is on its way.
    const texts = await fetchRows(from, first + shown + MARGIN).catch(() => undefined);
    isFetching = false;
    if (!texts) return;
    held = { from, texts };
    draw();
  }

  scroller.onscroll = draw;
  scroller.onkeydown = (event) => {
    const moves: Record<string, number> = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: shown,
      PageUp: -shown,
      End: size,
      Home: -size,
    };
    if (!(event.key in moves)) return;
    event.preventDefault();
    scroller.scrollTop = (firstRow() + moves[event.key]!) * step;
  };
  new ResizeObserver(
    () => (scroller.style.height = `${table.offsetHeight + scroller.offsetHeight - scroller.clientHeight}px`),
  ).observe(table);
  if (size > 0) void fetchAround(0);
  return scroller;
}
