// Walking and rebuilding the trees of doc comments.
import type { Place } from "../../diagnostics/diagnostic.ts";
import type { DocElement, DocNode, DocText } from "./comment.ts";

const NO_ATTRIBUTES: DocElement["attributes"] = {};

/**
 * Sets every key at once. In Node 20, adding a key after a spread gives each object its own hidden class, which is
 * slow.
 */
export function element(
  name: string,
  children: readonly DocNode[],
  attributes = NO_ATTRIBUTES,
  place?: Place,
): DocElement {
  return { kind: "element", name, attributes, children, cref: undefined, place };
}

export function textNode(text: string): DocText {
  return { kind: "text", text };
}

export function isElement(node: DocNode): node is DocElement {
  return node.kind === "element";
}

export function isBlank(nodes: readonly DocNode[]): boolean {
  return nodes.every((node) => node.kind === "text" && node.text.trim() === "");
}

/** Every element at any depth, in the order written. */
export function allElements(nodes: readonly DocNode[], found: DocElement[] = []): DocElement[] {
  for (const node of nodes) {
    if (node.kind === "text") continue;
    found.push(node);
    allElements(node.children, found);
  }
  return found;
}

type Replace = (element: DocElement) => readonly DocNode[] | undefined;

/**
 * Replaces elements at any depth, the innermost first. `replace` gives nothing to keep one.
 * What does not change is shared with the original.
 */
export function replaceElements(nodes: readonly DocNode[], replace: Replace): readonly DocNode[] {
  let result: DocNode[] | undefined;
  nodes.forEach((node, index) => {
    const replacement = node.kind === "element" ? replaceWithin(node, replace) : undefined;
    if (replacement) result ??= nodes.slice(0, index);
    if (result) for (const kept of replacement ?? [node]) result.push(kept);
  });
  return result ? compact(result) : nodes;
}

/** Copies a list to drop the spare capacity that growing it left, since comments stay in memory. */
export function compact<Node extends DocNode>(nodes: readonly Node[]): Node[] {
  return nodes.slice();
}

function replaceWithin(original: DocElement, replace: Replace): readonly DocNode[] | undefined {
  const children = replaceElements(original.children, replace);
  if (children === original.children) return replace(original);
  const rebuilt = { ...original, children };
  return replace(rebuilt) ?? [rebuilt];
}
