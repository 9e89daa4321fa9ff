import { ancestorsOf, childrenOf, foundIn } from "../tree-search";
import type { Model } from "../worker/job-runner";
import type { Finding, TreeNode } from "../worker/model";
import type { Context } from "./controls";
import { button, checkbox, count, el, listLengths, paged, searchField } from "./dom";
import { controlOf, fill } from "./fill";

const FIRST_CHILDREN = 100;
const FIRST_FINDINGS = 5;
/** A tree of more nodes opens only its sites and its first equip. */
const MOST_OPEN = 300;

const findingOf = ({ isError, message }: Finding, ...who: (HTMLElement | string)[]): HTMLElement =>
  el(
    "span",
    { className: isError ? "finding error" : "finding" },
    el("strong", {}, isError ? "Error " : "Warning "),
    ...who,
    message,
  );

/** A node is known again by its id, when the model has been built anew. */
const keyOf = (node: TreeNode | undefined): string => `node ${node?.id ?? node?.row}`;

/** The tree of a model with its findings. What has been opened, searched and scrolled to stays so while the model changes. */
export class TreeView {
  readonly #scroller = el("div", { className: "tree" });
  /** What the user has opened or closed. */
  readonly #isOpen = new Map<string, boolean>();
  #search = "";
  #scrollTop = 0;

  constructor() {
    this.#scroller.onscroll = () => (this.#scrollTop = this.#scroller.scrollTop);
  }

  /** Its parts. Once they are on the page, `restore` scrolls to where it was. */
  parts(context: Context, { nodes, findings }: Model): (HTMLElement | false)[] {
    const { job, change } = context;
    const errors = findings.filter(({ isError }) => isError).length;
    const checked =
      findings.length > 0
        ? `${count(errors, "error")}, ${count(findings.length - errors, "warning")}`
        : "no findings";
    const draw = (text = this.#search): void => {
      const shown = (this.#search = text).trim() === "" ? nodes : foundIn(nodes, text);
      fill(
        this.#scroller,
        shown.length > 0
          ? this.#branches(context, shown, -1, shown !== nodes)
          : el("p", { className: "muted" }, "Nothing is found"),
      );
    };
    const search = searchField("Find in the tree", this.#search, (text) => {
      draw(text);
      this.#scroller.scrollTop = 0;
    });
    const findingItem = (finding: Finding): HTMLElement => {
      const goThere = (): void => {
        const node = this.#openTo(nodes, finding.row);
        draw((search.value = ""));
        const summary = controlOf(keyOf(node), this.#scroller);
        summary?.focus();
        summary?.scrollIntoView({ block: "center" });
      };
      const link = Object.assign(button(finding.who, goThere, "link", `finding ${finding.row}`), {
        title: finding.id ? `@${finding.id}` : "",
      });
      return el("li", {}, findingOf(finding, link, ": "));
    };
    draw();
    const ontology = checkbox(
      "Check with the ontology",
      job.ontology,
      (isOn) => change((latest) => ({ ...latest, ontology: isOn })),
      "ontology",
    );
    return [
      el(
        "div",
        { className: "bar" },
        el("h2", {}, "Model tree ", el("small", {}, `checked: ${checked}`)),
        el("div", { className: "controls" }, search, ontology),
      ),
      findings.length > 0 &&
        paged(
          el("ul", { className: "findings", ariaLabel: "Findings" }),
          findings,
          FIRST_FINDINGS,
          findingItem,
          "findings",
        ),
      this.#scroller,
    ];
  }

  restore(): void {
    this.#scroller.scrollTop = this.#scrollTop;
  }

  /** Opens the node of a record, and all that leads to it. */
  #openTo(nodes: readonly TreeNode[], row: number): TreeNode {
    const index = nodes.findIndex((node) => node.row === row);
    [index, ...ancestorsOf(nodes, index), -1].reduce((child, parent) => {
      const key = keyOf(nodes[parent]);
      this.#isOpen.set(keyOf(nodes[child]), true);
      listLengths.set(key, Math.max(listLengths.get(key) ?? 0, childrenOf(nodes, parent).indexOf(child) + 1));
      return parent;
    });
    return nodes[index]!;
  }

  /** A `details` whose content is made when it is first opened. */
  #folded(
    key: string,
    isOpen: boolean,
    summary: HTMLElement,
    content: () => HTMLElement[],
  ): HTMLDetailsElement {
    const details = el("details", { open: isOpen }, summary);
    const addContent = (): void => {
      if (details.open && details.children.length === 1) details.append(...content());
    };
    summary.onclick = () => void this.#isOpen.set(key, !details.open);
    details.ontoggle = addContent;
    addContent();
    return details;
  }

  /** The children of the node at an index. What a search has found is open. */
  #branches(context: Context, nodes: readonly TreeNode[], parent: number, isFound: boolean): HTMLElement {
    const item = (at: number): HTMLElement => {
      const node = nodes[at]!;
      const { name, depth, details, markers, isDoubtful, findings, findingsBelow } = node;
      const [key, isBranch] = [keyOf(node), (nodes[at + 1]?.depth ?? 0) > depth];
      const summary = el(
        "summary",
        { key, className: isBranch ? "" : "leaf" },
        name,
        el("span", { className: "muted" }, `${details} `),
        el("span", { className: "markers" }, markers),
        isDoubtful && el("span", { className: "badge" }, "needs review"),
        findingsBelow > 0 &&
          el("span", { className: "badge below" }, `${count(findingsBelow, "finding")} inside`),
        ...findings.map((finding) => findingOf(finding)),
      );
      const tags = (): HTMLElement[] => [tagsView(context, node)];
      if (!isBranch) return el("li", {}, this.#folded(key, this.#isOpen.get(key) ?? false, summary, tags));
      const isUsuallyOpen = nodes.length <= MOST_OPEN || (at === depth && depth < 2);
      const isOpen = (isFound && isUsuallyOpen) || (this.#isOpen.get(key) ?? isUsuallyOpen);
      const ownTags = (): HTMLElement =>
        this.#folded(
          `tags ${key}`,
          this.#isOpen.get(`tags ${key}`) ?? false,
          el("summary", { className: "leaf own muted" }, "Tags and id"),
          tags,
        );
      return el(
        "li",
        {},
        this.#folded(key, isOpen, summary, () => [ownTags(), this.#branches(context, nodes, at, isFound)]),
      );
    };
    return paged(el("ul"), childrenOf(nodes, parent), FIRST_CHILDREN, item, keyOf(nodes[parent]));
  }
}

function tagsView({ client, job }: Context, { row }: TreeNode): HTMLElement {
  const list = el("dl", { className: "tags" });
  client.call("tags", job, row).then(
    (tags) => {
      const markers = tags.filter(([, text]) => text === "").map(([name]) => name);
      const pairs = [...tags.filter(([, text]) => text !== ""), ["markers", markers.join(" ")]];
      list.append(...pairs.flatMap(([name, text]) => [el("dt", {}, name), el("dd", {}, text)]));
    },
    // A newer tree is on its way.
    () => undefined,
  );
  return list;
}
