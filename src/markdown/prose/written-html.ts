// Sanitizes the HTML elements that authors write in comments.
import type { Element } from "hast";
import type { Settings } from "../../config/settings.ts";
import type { DocElement } from "../../model/doc/comment.ts";
import { element, text } from "../elements.ts";
import { sanitize, toHtml } from "../processor.ts";
import { fragment, type Markup } from "./markup.ts";
import { slot, withoutMarks } from "./slots.ts";

type Attributes = DocElement["attributes"];

/** Puts content in an element whose attributes an author wrote. A refused attribute, or element, is left out. */
export type Wrap = (name: string, attributes: Attributes, content: Markup) => Markup;

/** hast's names for attributes. */
const PROPERTIES = new Map([
  ["colspan", "colSpan"],
  ["rowspan", "rowSpan"],
]);

export function createWrap(settings: Pick<Settings, "trustHtml">): Wrap {
  const known = new Map<string, readonly Element[]>();
  return (name, attributes, content) => {
    const key = name + JSON.stringify(attributes);
    const nodes = known.get(key) ?? safeElement(name, attributes, settings);
    known.set(key, nodes);
    const [safe] = nodes;
    if (!safe) return content;
    return safe.children.length > 0 ? [fragment(nodes, [content])] : [fragment(nodes), ...content];
  };
}

/** Whether sanitizing left an `a` that leads nowhere. */
export function isDeadLink({ tagName, properties }: Element): boolean {
  if (tagName !== "a") return false;
  const { href, name, id } = properties;
  return typeof href === "string" ? href === "" : !name && !id;
}

/** The element with a slot for its content, if it can have any. Nothing, if the element is refused. */
function safeElement(tagName: string, attributes: Attributes, settings: Pick<Settings, "trustHtml">): Element[] {
  const properties = Object.entries(attributes).map(([name, value]) => [
    PROPERTIES.get(name) ?? name,
    withoutMarks(value).trim(),
  ]);
  // The sanitizer lets rows and cells through only within a table.
  const table = element("table", {}, [element(tagName, Object.fromEntries(properties))]);
  const [safeTable] = sanitize({ type: "root", children: [table] }, settings).children;
  const safe = safeTable?.type === "element" ? safeTable.children[0] : undefined;
  if (safe?.type !== "element" || isDeadLink(safe)) return [];
  const hasEndTag = toHtml({ type: "root", children: [safe] }).endsWith(`</${tagName}>`);
  return [hasEndTag ? { ...safe, children: [text(slot(0))] } : safe];
}
