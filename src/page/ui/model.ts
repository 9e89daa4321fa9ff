import type { Label } from "../job";
import type { Model } from "../worker/job-runner";
import type { Finding, NameKind, TreeNode } from "../worker/model";
import type { Context } from "./controls";
import { button, byId, checkbox, count, el, paged } from "./dom";

const FIRST_CHILDREN = 100;
const FIRST_FINDINGS = 5;
const FIRST_KINDS = 8;
/** A tree of more nodes opens only its sites and its first equip. */
const MOST_OPEN = 300;

/** What a point list has in place of a tree. */
export function offerOf({ change }: Context): HTMLElement {
  return el(
    "div",
    { className: "bar" },
    el(
      "p",
      {},
      "If this is a point list, its names can become sites, equips and points with Haystack's markers.",
    ),
    button("Build the tagged model", () => change(() => ({ result: "model" })), "primary", "ontology"),
  );
}

export function modelOf(
  context: Context,
  { nodes, findings, kinds }: Model,
  saveLabels: () => void,
): (HTMLElement | undefined)[] {
  const { job, change } = context;
  const errors = findings.filter(({ isError }) => isError).length;
  const checked =
    findings.length > 0
      ? `${count(errors, "error")}, ${count(findings.length - errors, "warning")}`
      : "no findings";
  const findingItem = (finding: Finding): HTMLElement => el("li", {}, findingOf(finding, `${finding.who}: `));
  return [
    kinds && reviewOf(context, kinds, saveLabels),
    el(
      "div",
      { className: "bar" },
      el("h2", {}, "Model tree ", el("small", {}, `checked: ${checked}`)),
      checkbox(
        "Check with the ontology",
        job.ontology,
        (ontology) => change(() => ({ ontology })),
        "ontology",
      ),
    ),
    findings.length > 0
      ? paged(
          el("ul", { className: "findings", ariaLabel: "Findings" }),
          findings,
          FIRST_FINDINGS,
          findingItem,
        )
      : undefined,
    el("div", { className: "tree" }, childrenOf(nodes, -1)),
  ];
}

const findingOf = ({ isError, message }: Finding, who = ""): HTMLElement =>
  el(
    "span",
    { className: isError ? "finding error" : "finding" },
    el("strong", {}, isError ? "Error " : "Warning "),
    who,
    message,
  );

/** The children of the node at an index. Theirs are made when they are opened. */
function childrenOf(nodes: readonly TreeNode[], parent: number): HTMLElement {
  const depth = (nodes[parent]?.depth ?? -1) + 1;
  const indexes: number[] = [];
  for (let at = parent + 1; at < nodes.length && nodes[at]!.depth >= depth; at++)
    if (nodes[at]!.depth === depth) indexes.push(at);
  return paged(el("ul"), indexes, FIRST_CHILDREN, (at) => {
    const { name, details, markers, isDoubtful, findings } = nodes[at]!;
    const parts = [
      name,
      el("span", { className: "muted" }, `${details} `),
      el("span", { className: "markers" }, markers),
      isDoubtful && el("span", { className: "badge" }, "needs review"),
      ...findings.map((finding) => findingOf(finding)),
    ];
    if (!((nodes[at + 1]?.depth ?? 0) > depth)) return el("li", {}, ...parts);
    const branch = el(
      "details",
      { open: nodes.length <= MOST_OPEN || (at === depth && depth < 3) },
      el("summary", {}, ...parts),
    );
    const addChildren = (): void => {
      if (branch.open && branch.children.length === 1) branch.append(childrenOf(nodes, at));
    };
    branch.ontoggle = addChildren;
    addChildren();
    return el("li", {}, branch);
  });
}

function reviewOf(
  { job: { labels }, change }: Context,
  kinds: readonly NameKind[],
  saveLabels: () => void,
): HTMLElement {
  const doubtful = kinds.filter(({ isSure, isNonStandard }) => !isSure && !isNonStandard);
  const points = doubtful.reduce((sum, kind) => sum + kind.count, 0);
  const without = (all: readonly Label[], { name, equip }: Label): Label[] =>
    all.filter((each) => each.name !== name || each.equip !== equip);
  const shown = byId("model").querySelectorAll(".review form").length;
  const item = (kind: NameKind): HTMLElement => {
    const { name, equip, tags, why, isSure, isNonStandard } = kind;
    // The focus keeps its place in the list, to which the next doubtful kind moves up.
    const input = el("input", {
      name: `${equip ?? ""} ${name}`,
      defaultValue: tags,
      required: true,
      spellcheck: false,
      ariaLabel: `Markers of ${name}`,
      key: `label ${kinds.indexOf(kind)}`,
    });
    const apply = (event: Event): void => {
      event.preventDefault();
      const label = { name, equip, tags: (input.defaultValue = input.value).trim() };
      change((job) => ({ labels: [...without(job.labels, kind), label] }));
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
      { key: `apply ${kinds.indexOf(kind)}` },
      `Apply to ${count(kind.count, "point")}`,
    );
    return el("li", {}, el("form", { onsubmit: apply }, title, input, submit));
  };
  const corrected = (label: Label): HTMLElement =>
    el(
      "li",
      {},
      `${label.name}: `,
      el("span", { className: "markers" }, label.tags),
      " ",
      button("Undo", () => change((job) => ({ labels: without(job.labels, label) })), "quiet", "ontology"),
    );
  const summary =
    doubtful.length > 0
      ? `${count(doubtful.length, "doubtful kind")} of name, ${count(points, "point")}`
      : "no kind of name is in doubt";
  return el(
    "div",
    { className: "review" },
    el(
      "div",
      { className: "bar" },
      el("h2", {}, "Review ", el("small", {}, summary)),
      labels.length > 0 && button("Save the corrections", saveLabels),
    ),
    paged(el("ul", { ariaLabel: "Kinds of name" }), kinds, Math.max(shown, FIRST_KINDS), item),
    labels.length > 0 && el("ul", { ariaLabel: "Corrections" }, ...labels.map(corrected)),
  );
}
