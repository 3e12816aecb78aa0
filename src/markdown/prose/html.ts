// The pieces that prose is built from. Whatever an author wrote reaches the page through this file or markdown.ts.
import type { Element } from "hast";
import type { Settings } from "../../config/settings.ts";
import type { DocElement } from "../../model/doc/comment.ts";
import { sanitize, toHtml } from "../processor.ts";

/** Prose is a list of these. A paragraph's `html` lacks its `<p>`, so that it can also stand in a line. */
export interface Block {
  html: string;
  isParagraph: boolean;
}

/** Puts content in an element whose attributes an author wrote. A refused attribute, or element, is left out. */
export type Wrap = (name: string, attributes: DocElement["attributes"], content: string) => string;

/** A comment's headings are shown as bold paragraphs, which keeps them out of the page's outline. */
export const HEADING = /^h[1-6]$/;

const ESCAPES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };
const PROPERTIES = new Map([
  ["colspan", "colSpan"],
  ["rowspan", "rowSpan"],
]);

/** For text between tags, not for attributes. */
export function escapeText(text: string): string {
  return /[&<>]/.test(text) ? text.replace(/[&<>]/g, (character) => ESCAPES[character] ?? character) : text;
}

export function printBlocks(blocks: readonly Block[]): string {
  return blocks.map(({ html, isParagraph }) => (isParagraph ? `<p>${html}</p>` : html)).join("\n");
}

/** In a cell or an item, a lone paragraph needs no `<p>`. */
export function printTightly(blocks: readonly Block[]): string {
  const [first] = blocks;
  return first?.isParagraph && blocks.length === 1 ? first.html : printBlocks(blocks);
}

export function createWrap(settings: Pick<Settings, "trustHtml">): Wrap {
  const known = new Map<string, [start: string, end: string]>();
  return (name, attributes, content) => {
    const key = name + JSON.stringify(attributes);
    const tags = known.get(key) ?? safeTags(name, attributes, settings);
    known.set(key, tags);
    return tags[0] + content + tags[1];
  };
}

/** Whether sanitizing left an `a` that leads nowhere. An `xref:` is a name, which a browser cannot follow. */
export function isDeadLink({ tagName, properties }: Element): boolean {
  if (tagName !== "a") return false;
  const { href, name, id } = properties;
  return typeof href === "string" ? href === "" || href.startsWith("xref:") : !name && !id;
}

function safeTags(
  tagName: string,
  attributes: DocElement["attributes"],
  settings: Pick<Settings, "trustHtml">,
): [string, string] {
  const entries = Object.entries(attributes).map(([name, value]) => [PROPERTIES.get(name) ?? name, value.trim()]);
  const written: Element = { type: "element", tagName, properties: Object.fromEntries(entries), children: [] };
  // The sanitizer lets rows and cells through only within a table.
  const table: Element = { type: "element", tagName: "table", properties: {}, children: [written] };
  const [safeTable] = sanitize({ type: "root", children: [table] }, settings).children;
  const safe = safeTable?.type === "element" ? safeTable.children[0] : undefined;
  if (safe?.type !== "element" || isDeadLink(safe)) return ["", ""];
  const html = toHtml({ type: "root", children: [safe] });
  const end = `</${tagName}>`;
  return html.endsWith(end) ? [html.slice(0, -end.length), end] : [html, ""];
}
