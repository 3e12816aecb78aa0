// Adds the markup that themes style. It runs on a sanitized tree, as sanitizing would strip its classes.
import type { Element, Root } from "hast";
import { toString as textOf } from "hast-util-to-string";
import { visit } from "unist-util-visit";
import { attributeOf, element, headingDepth } from "./elements.ts";
import { highlight } from "./highlight.ts";

export function decorate(tree: Root): void {
  visit(tree, "element", (node, index, parent) => {
    if (node.tagName === "pre") decorateCode(node);
    if ((headingDepth(node) ?? 0) > 1) addPermalink(node);
    if (node.tagName === "table" && parent && index !== undefined) {
      parent.children[index] = element("div", { className: ["table-scroll"], tabIndex: 0 }, [node]);
    }
  });
}

function decorateCode(pre: Element): void {
  // What scrolls must be reachable by keyboard.
  pre.properties.tabIndex = 0;
  const [code] = pre.children;
  if (code?.type !== "element" || code.tagName !== "code") return;
  const language = /^language-([^,]+)/.exec(attributeOf(code, "className") ?? "")?.[1];
  if (language) code.children = highlight(textOf(code).trimEnd(), language);
}

function addPermalink(heading: Element): void {
  const href = `#${encodeURIComponent(attributeOf(heading, "id") ?? "")}`;
  heading.children.push(element("a", { className: ["heading-anchor"], href, ariaLabel: "Link to this section" }));
}
