import { withLabels, withoutLabel } from "../edits";
import type { Label } from "../job";
import { searchFor } from "../tree-search";
import type { Effect, NameKind } from "../worker/review";
import type { Context } from "./controls";
import {
  button,
  count,
  el,
  isSecondClick,
  paged,
  searchField,
  showFault,
  singleButton,
  suggestionsFor,
} from "./dom";
import { fill } from "./fill";

const FIRST_KINDS = 8;
const FIRST_CORRECTIONS = 10;
const FIRST_EFFECTS = 5;
const MOST_SUGGESTIONS = 12;

/** The kinds of name, each with a field for its markers. Its search stays while the model changes. */
export class ReviewView {
  #search = "";
  /** What has been typed and not applied, by its field's name. */
  readonly #drafts = new Map<string, string>();
  #markers: readonly string[] = [];

  part(context: Context, kinds: readonly NameKind[]): HTMLElement {
    if (this.#markers.length === 0)
      context.client.call("markers").then(
        (all) => (this.#markers = all),
        () => undefined,
      );
    const doubtful = kinds.filter(({ isSure, isNonStandard }) => !isSure && !isNonStandard);
    const points = doubtful.reduce((sum, kind) => sum + (kind.noun === "point" ? kind.count : 0), 0);
    const summary =
      doubtful.length > 0
        ? `${count(doubtful.length, "doubtful kind")} of name, ${count(points, "point")}`
        : "no kind of name is in doubt";
    const body = el("div");
    const draw = (text = this.#search): void => {
      const isFound = searchFor((this.#search = text));
      const found = kinds.filter(({ name, equip = "", tags }) => isFound(`${equip} ${name} ${tags}`));
      const item = (kind: NameKind): HTMLElement => this.#item(context, kind, found.indexOf(kind));
      fill(
        body,
        found.length > 0
          ? paged(el("ul", { ariaLabel: "Kinds of name" }), found, FIRST_KINDS, item, "kinds")
          : el("p", { className: "muted" }, "Nothing is found"),
      );
    };
    draw();
    const title = el("h2", {}, "Review ", el("small", {}, summary));
    return el(
      "div",
      { className: "review" },
      el("div", { className: "bar" }, title, searchField("Find in the review", this.#search, draw)),
      body,
    );
  }

  /** The focus keeps its `place` in the list, to which the next doubtful kind moves up. */
  #item({ client, change }: Context, kind: NameKind, place: number): HTMLElement {
    const { name, equip, tags, why, isSure, isNonStandard } = kind;
    const input = el("input", {
      name: `${equip ?? ""} ${name}`,
      defaultValue: tags,
      spellcheck: false,
      autocomplete: "off",
      ariaLabel: `Markers of ${name}`,
      key: `label ${place}`,
    });
    const suggestions = suggestionsFor(input, []);
    input.value = this.#drafts.get(input.name) ?? tags;
    input.oninput = () => {
      if (input.value === input.defaultValue) this.#drafts.delete(input.name);
      else this.#drafts.set(input.name, input.value);
      const [, before = "", begun = ""] = /^(.*?)(\w*)$/s.exec(input.value)!;
      const markers =
        begun === "" ? [] : this.#markers.filter((each) => each.startsWith(begun) && each !== begun);
      suggestions.replaceChildren(
        ...markers.slice(0, MOST_SUGGESTIONS).map((each) => new Option(before + each)),
      );
    };
    input.onkeydown = (event) => {
      if (event.key === "Enter" && event.repeat) event.preventDefault();
    };
    const accept = (text: string): void => {
      input.value = input.defaultValue = text;
      input.dispatchEvent(new Event("input"));
      change((job) => withLabels(job, [{ name, equip, tags: text }]));
    };
    const apply = async (text: string): Promise<void> => {
      const fault = await client.call("labelFault", text);
      if (!fault) {
        accept(text);
        return;
      }
      const { instead } = fault;
      const answers = instead && [
        button(`Use ${instead.marker}`, () => void apply(instead.tags)),
        button(`Keep ${instead.word}`, () => accept(text)),
      ];
      showFault(input, fault.text, ...(answers ?? []));
    };
    const title = el(
      "span",
      {},
      el("strong", {}, [equip, name].filter(Boolean).join(" ")),
      !isSure && el("span", { className: "badge" }, isNonStandard ? "not standard" : "doubtful"),
      el("small", {}, why),
    );
    const submit = el(
      "button",
      { key: `apply ${place}`, onclick: (event) => !isSecondClick(event) },
      `Apply to ${count(kind.count, kind.noun)}`,
    );
    const onsubmit = (event: Event): void => {
      event.preventDefault();
      void apply(input.value.trim());
    };
    return el("li", {}, el("form", { onsubmit }, title, input, suggestions, submit));
  }
}

/** The corrections, the latest first, each with what else it has changed. */
export function correctionsOf(
  { job: { labels }, change }: Context,
  effects: readonly (readonly Effect[])[],
): HTMLElement | false {
  const effectItem = ({ name, count: points, was, now }: Effect): HTMLElement =>
    el("li", {}, `It also changed ${name} (${count(points, "point")}): ${was} → ${now}`);
  const item = (label: Label): HTMLElement => {
    const own = effects[labels.indexOf(label)] ?? [];
    return el(
      "li",
      {},
      `${label.name}: `,
      el("span", { className: "markers" }, label.tags),
      " ",
      singleButton("Undo", () => change((job) => withoutLabel(job, label)), "quiet", "ontology"),
      own.length > 0 &&
        paged(el("ul", { className: "effects" }), own, FIRST_EFFECTS, effectItem, `effects ${label.name}`),
    );
  };
  const list = el("ul", { ariaLabel: "Corrections" });
  return (
    labels.length > 0 &&
    el(
      "div",
      { className: "corrections" },
      el("h2", {}, "Corrections"),
      paged(list, labels.toReversed(), FIRST_CORRECTIONS, item, "corrections"),
    )
  );
}
