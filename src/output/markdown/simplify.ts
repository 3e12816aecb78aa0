// Takes back what was added to a tree for the browser's sake, so that Markdown can say it in its own way.
import { slug } from "github-slugger";
import type { Element, ElementContent } from "hast";
import { toString as textOf } from "hast-util-to-string";
import { attributeOf, element, headingDepth, text } from "../../markdown/elements.ts";
import { preformatted } from "../../markdown/prose/code.ts";

/** No HTML has this name. It stands for an alert, whose kind is its `title`. */
export const ALERT = "markdown-alert";

/** The tree is left as it was. */
export function simplified(nodes: readonly ElementContent[]): ElementContent[] {
  return nodes.flatMap((node) => (node.type === "element" ? simplify(node) : [node]));
}

function simplify(node: Element): ElementContent[] {
  const diagram = node.data?.diagramSource;
  if (diagram !== undefined) return [preformatted(diagram.trimEnd(), "mermaid")];
  if (node.tagName === "math") return [node];
  if (hasClass(node, "heading-anchor") || node.properties.type === "radio") return [];
  const children = simplified(node.children);
  if (hasClass(node, "alert")) return [alert(node, children)];
  if (hasClass(node, "tabs")) return children.map(withTabTitle);
  const id = attributeOf(node, "id") ?? (node.tagName === "a" ? attributeOf(node, "name") : undefined);
  if (id === undefined) return [{ ...node, children }];
  // A Markdown reader makes a heading's own id from its text.
  if (headingDepth(node) !== undefined && id === slug(textOf(node))) return [{ ...node, children }];
  const anchor = element("a", { id });
  if (node.tagName === "li") return [{ ...node, children: [anchor, ...children] }];
  return [anchor, { ...node, children, properties: { ...node.properties, id: undefined, name: undefined } }];
}

function classesOf(node: ElementContent): string[] {
  return node.type === "element" ? (attributeOf(node, "className")?.split(/[, ]/) ?? []) : [];
}

function hasClass(node: ElementContent, name: string): boolean {
  return classesOf(node).includes(name);
}

/** GitHub's alerts have no title of their own, so one that says more than the kind is a bold line. */
function alert(node: Element, children: ElementContent[]): Element {
  const kindClass = classesOf(node).find((name) => name.startsWith("alert-"));
  const kind = kindClass?.slice("alert-".length) ?? "note";
  const content = children.flatMap((child) => {
    if (child.type !== "element" || !hasClass(child, "alert-title")) return [child];
    return textOf(child).toLowerCase() === kind ? [] : [boldLine(child.children)];
  });
  return element(ALERT, { title: kind }, content);
}

function withTabTitle(node: ElementContent): ElementContent {
  return node.type === "element" && node.tagName === "label" ? boldLine([text(textOf(node))]) : node;
}

function boldLine(content: ElementContent[]): Element {
  return element("p", {}, [element("strong", {}, content)]);
}
