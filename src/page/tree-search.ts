import type { TreeNode } from "./worker/model";

// A tree is a list in which each node's children follow it, one level deeper.

/** The indexes of the children of the node at an index, or for -1 of the roots. */
export function childrenOf(nodes: readonly TreeNode[], parent: number): number[] {
  const depth = (nodes[parent]?.depth ?? -1) + 1;
  const indexes: number[] = [];
  for (let at = parent + 1; at < nodes.length && nodes[at]!.depth >= depth; at++)
    if (nodes[at]!.depth === depth) indexes.push(at);
  return indexes;
}

/** The indexes of the nodes above one, the nearest first. */
export function ancestorsOf(nodes: readonly TreeNode[], index: number): number[] {
  const above: number[] = [];
  for (let at = index - 1, { depth } = nodes[index]!; at >= 0 && depth > 0; at--)
    if (nodes[at]!.depth < depth) depth = nodes[above[above.push(at) - 1]!]!.depth;
  return above;
}

/** Whether a text has each word of a search, whatever its case. */
export function searchFor(search: string): (text: string) => boolean {
  const words = search.toLowerCase().split(/\s+/).filter(Boolean);
  return (text) => words.every((word) => text.toLowerCase().includes(word));
}

/** The nodes that a search finds by their names, markers and ids and the names above them, with the nodes that lead there. */
export function foundIn(nodes: readonly TreeNode[], search: string): TreeNode[] {
  const isFound = searchFor(search);
  const [path, kept]: [TreeNode[], Set<TreeNode>] = [[], new Set()];
  for (const node of nodes) {
    path.length = node.depth;
    path.push(node);
    if (isFound(`${path.map(({ name }) => name).join(" ")} ${node.markers} @${node.id ?? ""}`))
      for (const each of path) kept.add(each);
  }
  return [...kept];
}
