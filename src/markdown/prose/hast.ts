// Makes one hast tree of a comment's markup, with its slots filled.
import type { ElementContent } from "hast";
import { element, text } from "../elements.ts";
import type { Markup } from "./markup.ts";
import { splitAtSlots } from "./slots.ts";

export function hastOf(content: Markup): ElementContent[] {
  return content.flatMap((node) => {
    if (typeof node === "string") return [text(node)];
    if (node.kind === "fragment") return filled(node.nodes, node.slots);
    const { class: classes, ...others } = node.attributes;
    return [element(node.name, classes ? { ...others, className: classes.split(" ") } : others, hastOf(node.children))];
  });
}

function filled(nodes: readonly ElementContent[], slots: readonly Markup[]): ElementContent[] {
  return nodes.flatMap((node) => {
    if (node.type === "element") return [{ ...node, children: filled(node.children, slots) }];
    if (node.type !== "text") return [];
    return splitAtSlots(node.value, slots).flatMap((part) => (typeof part === "string" ? [text(part)] : hastOf(part)));
  });
}
