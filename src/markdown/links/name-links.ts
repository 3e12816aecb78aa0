// Makes an xref of [`Type.Member`], which Markdown itself reads as a code span between two brackets.
import type { Root } from "mdast";
import { visit } from "unist-util-visit";

const NAME = /^[\p{L}_][\p{L}\p{N}_.`]*(<[^()]*>)?(\.[\p{L}\p{N}_]+(<[^()]*>)?)*(\(.*\))?$/u;

export function linkNames(tree: Root): void {
  visit(tree, "inlineCode", (node, index, parent) => {
    if (!parent || index === undefined || parent.type === "link" || parent.type === "linkReference") return;
    const before = parent.children[index - 1];
    const after = parent.children[index + 1];
    if (before?.type !== "text" || after?.type !== "text" || !NAME.test(node.value)) return;
    // As in `items[`i`]`, a bracket that touches a word is an index.
    if (!/(?<![\p{L}\p{N}\]])\[$/u.test(before.value) || !after.value.startsWith("]")) return;
    before.value = before.value.slice(0, -1);
    after.value = after.value.slice(1);
    const url = `xref:${encodeURIComponent(node.value)}`;
    parent.children[index] = { type: "link", url, children: [node], position: node.position };
  });
}
