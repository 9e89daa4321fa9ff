import type { Val } from "../value/kinds";
import { literal } from "../value/literal/literal";
import { CHECKED, type Checked } from "../value/value";
import { invalidValue } from "../error/errors";

export type Operator = "==" | "!=" | "<" | "<=" | ">" | ">=";

export type FilterNode =
  | { readonly type: "has" | "missing"; readonly path: readonly string[] }
  | {
      readonly type: "compare";
      readonly path: readonly string[];
      readonly operator: Operator;
      readonly val: Val;
    }
  | { readonly type: "and" | "or"; readonly terms: readonly FilterNode[] }
  | { readonly type: "spec"; readonly name: string };

export type Comparison = Extract<FilterNode, { type: "compare" }>;

/** The terms of a filter that are about a tag. */
export const termsOf = (node: FilterNode): Extract<FilterNode, { path: readonly string[] }>[] =>
  "terms" in node ? node.terms.flatMap(termsOf) : "path" in node ? [node] : [];

const BRAND = Symbol.for("hayrick.filter");

/** A parsed Haystack filter. Made by {@link parseFilter} and by the {@link filter} template. */
export class Filter {
  /** @internal */
  readonly root: FilterNode;

  /** @internal */
  constructor(proof: Checked, root: FilterNode) {
    if ((proof as unknown) !== CHECKED) throw invalidValue("Use parseFilter, not new");
    this.root = root;
    Object.freeze(this);
  }

  /** @internal */
  get [BRAND](): boolean {
    return true;
  }

  /** The filter's text, which can be sent to a server. */
  get text(): string {
    return nodeText(this.root);
  }

  /** The same as `text`. */
  toString(): string {
    return this.text;
  }
}

export const isFilter = (given: unknown): given is Filter =>
  typeof given === "object" && given !== null && BRAND in given;

/** A value as a filter writes it. */
export function valueText(val: Val): string {
  return typeof val === "boolean" ? String(val) : literal(val);
}

export function nodeText(node: FilterNode, isInAnd = false): string {
  switch (node.type) {
    case "has":
      return node.path.join("->");
    case "missing":
      return `not ${node.path.join("->")}`;
    case "compare":
      return `${node.path.join("->")} ${node.operator} ${valueText(node.val)}`;
    case "spec":
      return /^[a-z][\w-]*$/.test(node.name) ? "^" + node.name : node.name;
    default: {
      const text = node.terms.map((term) => nodeText(term, node.type === "and")).join(` ${node.type} `);
      return isInAnd && node.type === "or" ? `(${text})` : text;
    }
  }
}
