// A list of attributes: `{#id .class name=value}`, or the like after the name of a `:::` directive.
import type { Properties } from "hast";
import type { Nodes } from "mdast";

const ATTRIBUTE = String.raw`([#.])([^\s}]+)|([a-zA-Z_:][\w:.-]*)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s}"'][^\s}]*)))?`;

export const ATTRIBUTES = new RegExp(String.raw`^\{\s*(?:(?:${ATTRIBUTE})(?:\s+|(?=\})))+\}$`);

/** Classes are gathered under `class`. */
export function readAttributes(text: string): Map<string, string> {
  const attributes = new Map<string, string>();
  for (const [, sign, signed, name = "", doubled, single, bare] of text.matchAll(new RegExp(ATTRIBUTE, "g"))) {
    const key = { "#": "id", ".": "class" }[sign ?? ""] ?? name.toLowerCase();
    const value = signed ?? doubled ?? single ?? bare ?? "";
    const earlier = key === "class" ? attributes.get(key) : undefined;
    attributes.set(key, earlier ? `${earlier} ${value}` : value);
  }
  return attributes;
}

/** They are the author's own, and pass through the sanitizer as HTML does. */
export function setAttributes(node: Nodes, attributes: ReadonlyMap<string, string>): void {
  const { class: classes, ...others } = Object.fromEntries(attributes);
  const properties: Properties = { ...node.data?.hProperties, ...others };
  if (classes) {
    const language = node.type === "code" && node.lang ? [`language-${node.lang}`] : [];
    const earlier = Array.isArray(properties.className) ? properties.className : language;
    Object.assign(properties, { className: [...earlier, ...classes.split(/\s+/)], dataAuthored: "" });
  }
  node.data = { ...node.data, hProperties: properties };
}
