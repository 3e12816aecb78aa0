// Walking and rebuilding the trees of doc comments.
import type { DocElement, DocNode } from "./doc-comment.ts";

export function element(name: string, children: readonly DocNode[], attributes = {}): DocElement {
  return { kind: "element", name, attributes, children };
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

/**
 * Replaces elements at any depth, the innermost first. `replace` gives nothing to keep one, and is told the
 * elements around it, outermost first. What does not change is shared with the original.
 */
export function replaceElements(
  nodes: readonly DocNode[],
  replace: (element: DocElement, ancestors: readonly DocElement[]) => readonly DocNode[] | undefined,
  ancestors: readonly DocElement[] = [],
): readonly DocNode[] {
  let result: DocNode[] | undefined;
  for (const [index, node] of nodes.entries()) {
    const replacement = node.kind === "element" ? replaceWithin(node) : undefined;
    if (replacement) result ??= nodes.slice(0, index);
    if (result) for (const kept of replacement ?? [node]) result.push(kept);
  }
  return result ?? nodes;

  function replaceWithin(original: DocElement): readonly DocNode[] | undefined {
    if (!original.children.some(isElement)) return replace(original, ancestors);
    const children = replaceElements(original.children, replace, [...ancestors, original]);
    if (children === original.children) return replace(original, ancestors);
    const rebuilt = { ...original, children };
    return replace(rebuilt, ancestors) ?? [rebuilt];
  }
}
