// Small builders and readers of hast.
import type { Element, ElementContent, Nodes, Parents, Properties, Text } from "hast";

const INLINE = new Set(["a", "b", "code", "del", "em", "i", "kbd", "mark", "span", "strong", "sub", "sup"]);

export function element(tagName: string, properties: Properties, children: ElementContent[] = []): Element {
  return { type: "element", tagName, properties, children };
}

export function text(value: string): Text {
  return { type: "text", value };
}

/** Parents first. unist's `visit` makes and names a function for each node, and a guide is walked many times. */
export function visitElements(parent: Parents, visitor: (node: Element, index: number, parent: Parents) => void): void {
  parent.children.forEach((node, index) => {
    if (node.type !== "element") return;
    visitor(node, index, parent);
    visitElements(node, visitor);
  });
}

export function attributeOf(node: Element, name: string): string | undefined {
  const value = node.properties[name];
  return value === undefined || value === null ? undefined : String(value);
}

export function headingDepth(node: Nodes): number | undefined {
  return node.type === "element" && /^h[1-6]$/.test(node.tagName) ? Number(node.tagName[1]) : undefined;
}

/** What a reader sees of a node, on one line. */
export function wordsOf(node: Nodes): string {
  return spacedText(node).replace(/\s+/g, " ").trim();
}

function spacedText(node: Nodes): string {
  if (node.type === "text") return node.value;
  if (!("children" in node)) return "";
  const inner = node.children.map(spacedText).join("");
  if (node.type === "element" && node.tagName === "a" && inner.startsWith("xref:")) {
    return inner.slice("xref:".length).split("?")[0] ?? "";
  }
  return node.type === "element" && INLINE.has(node.tagName) ? inner : ` ${inner} `;
}

/** The `<code>` of a code block, and its language. */
export function codeIn(pre: Element): { code: Element; language: string | undefined } | undefined {
  const [code] = pre.children;
  if (pre.tagName !== "pre" || code?.type !== "element" || code.tagName !== "code") return undefined;
  return { code, language: /^language-([^,]+)/.exec(attributeOf(code, "className") ?? "")?.[1] };
}
