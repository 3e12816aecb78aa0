// Lays a comment's nodes out as blocks. XML gives the structure; only the text between its blocks is Markdown.
import { capitalized } from "../../diagnostics/words.ts";
import type { DocElement, DocNode } from "../../model/doc/comment.ts";
import { isElement } from "../../model/doc/nodes.ts";
import { BLOCK_DOC_TAGS, BLOCK_HTML_TAGS, isKnownTag, SECTION_TAGS } from "../../model/doc/tags.ts";
import { codeBlock, verbatim } from "./code.ts";
import { type Block, escapeText, HEADING, printBlocks, printTightly } from "./html.ts";
import { type Context, inlineElement } from "./inline.ts";
import { fillSlots, slot, withoutMarks } from "./slots.ts";

/** Sandcastle's kinds of note, by the alert that each is shown as. */
const ALERTS = new Map([
  ["tip", "tip"],
  ["important", "important"],
  ["security", "important"],
  ["warning", "warning"],
  ["caution", "caution"],
]);

const NOTE_TITLES = new Map([
  ["caller", "Note to callers"],
  ["implement", "Note to implementers"],
  ["inherit", "Note to inheritors"],
  ["security", "Security"],
]);

export function blocksOf(written: readonly DocNode[], context: Context): readonly Block[] {
  const nodes = context.trustHtml ? written : withoutUnknownTags(written);
  const groups: (readonly Block[])[] = [];
  let start = 0;
  for (const [index, node] of nodes.entries()) {
    if (node.kind === "text" || !isBlock(node, nodes[index - 1], nodes[index + 1])) continue;
    groups.push(textBlocks(nodes.slice(start, index), context), elementBlocks(node, context));
    start = index + 1;
  }
  const last = textBlocks(nodes.slice(start), context);
  return groups.length === 0 ? last : [...groups.flat(), ...last];
}

function withoutUnknownTags(nodes: readonly DocNode[]): readonly DocNode[] {
  const isKept = (node: DocNode) => node.kind === "text" || isKnownTag(node.name);
  if (nodes.every(isKept)) return nodes;
  return nodes.flatMap((node) => (isElement(node) && !isKept(node) ? withoutUnknownTags(node.children) : [node]));
}

function isBlock(element: DocElement, before: DocNode | undefined, after: DocNode | undefined): boolean {
  const { name } = element;
  if (name === "code") return !isCodeInSentence(element, before, after);
  return BLOCK_DOC_TAGS.has(name) || BLOCK_HTML_TAGS.has(name) || SECTION_TAGS.has(name);
}

/** Many authors write `<code>` where they mean `<c>`. */
function isCodeInSentence(code: DocElement, before: DocNode | undefined, after: DocNode | undefined): boolean {
  if (Object.keys(code.attributes).length > 0 || verbatim(code.children).includes("\n")) return false;
  const lineBefore = before?.kind === "text" ? before.text.slice(before.text.lastIndexOf("\n") + 1) : "";
  const lineAfter = after?.kind === "text" ? after.text.split("\n", 1).join("") : "";
  return (lineBefore + lineAfter).trim() !== "";
}

/** Each element is a slot in the text, so that Markdown can span it. */
function textBlocks(nodes: readonly DocNode[], context: Context): readonly Block[] {
  const contents: string[] = [];
  let source = "";
  for (const node of nodes) {
    if (node.kind === "text") {
      source += withoutMarks(node.text);
      continue;
    }
    const html = inlineElement(node, context);
    if (html !== "") source += slot(contents.push(html) - 1);
  }
  const blocks = context.readText(source);
  if (contents.length === 0) return blocks;
  return blocks.map(({ html, isParagraph }) => ({ html: fillSlots(html, contents), isParagraph }));
}

function elementBlocks(element: DocElement, context: Context): readonly Block[] {
  const html = blockHtml(element, context);
  if (html === undefined) return blocksOf(element.children, context);
  return html === "" ? [] : [{ html, isParagraph: false }];
}

/** Gives nothing for an element that only bounds paragraphs. */
function blockHtml(element: DocElement, context: Context): string | undefined {
  const { name, attributes, children } = element;
  if (name === "code" || name === "pre") return codeBlock(element);
  if (name === "list") return attributes.type === "table" ? table(element, context) : list(element, context);
  if (name === "note") return note(element, context);
  if (HEADING.test(name)) return `<p class="prose-heading"><strong>${tightly(children, context)}</strong></p>`;
  if (name === "table") return scrollable(context.wrap(name, attributes, tightly(children, context)));
  if (name === "details") return details(element, context);
  return BLOCK_HTML_TAGS.has(name) ? context.wrap(name, attributes, tightly(children, context)) : undefined;
}

function list({ attributes, children }: DocElement, context: Context): string {
  const isItem = (node: DocNode): node is DocElement => isElement(node) && /^(item|li)$/.test(node.name);
  const items = children.filter(isItem).map((item) => `<li>${listItem(item, context)}</li>`);
  const rest = children.filter((node) => !isItem(node));
  const introduction = printBlocks(blocksOf(rest, context));
  if (items.length === 0) return introduction;
  const tag = attributes.type === "number" ? "ol" : "ul";
  const start = tag === "ol" && /^\d+$/.test(attributes.start ?? "") ? ` start="${attributes.start}"` : "";
  return `${introduction}<${tag}${start}>${items.join("")}</${tag}>`;
}

function listItem({ children }: DocElement, context: Context): string {
  const term = children.filter(isElement).find(({ name }) => name === "term");
  const rest = children.filter((node) => node !== term);
  const blocks = blocksOf(rest, context);
  const termHtml = term ? tightly(term.children, context) : "";
  const [first, ...others] = blocks;
  if (termHtml === "" || !first) return termHtml || printTightly(blocks);
  const lead = `<strong>${termHtml}</strong>`;
  if (!first.isParagraph) return lead + printBlocks(blocks);
  return printTightly([{ ...first, html: `${lead} – ${first.html}` }, ...others]);
}

function table({ children }: DocElement, context: Context): string {
  const rows = (name: string, cellTag: string) =>
    children.flatMap((node) => (isElement(node) && node.name === name ? [row(node, cellTag, context)] : [])).join("");
  const head = rows("listheader", "th");
  const rest = children.filter((node) => !isElement(node) || (node.name !== "item" && node.name !== "listheader"));
  const introduction = printBlocks(blocksOf(rest, context));
  const body = `<tbody>${rows("item", "td")}</tbody>`;
  return introduction + scrollable(`<table>${head && `<thead>${head}</thead>`}${body}</table>`);
}

function scrollable(table: string): string {
  return `<div class="table-scroll" tabindex="0">${table}</div>`;
}

/** Each `term` and `description` is a cell, and so is whatever stands outside them. */
function row({ children }: DocElement, tag: string, context: Context): string {
  const isCell = (node: DocNode): node is DocElement => isElement(node) && /^(term|description)$/.test(node.name);
  const cells = children.filter(isCell).map((cell) => tightly(cell.children, context));
  const rest = children.filter((node) => !isCell(node));
  const loose = tightly(rest, context);
  if (loose !== "") cells.push(loose);
  return `<tr>${cells.map((cell) => `<${tag}>${cell}</${tag}>`).join("")}</tr>`;
}

function note({ attributes, children }: DocElement, context: Context): string {
  const type = attributes.type?.toLowerCase() ?? "";
  const kind = ALERTS.get(type) ?? "note";
  const title = attributes.title ?? NOTE_TITLES.get(type) ?? capitalized(kind);
  const body = printBlocks(blocksOf(children, context));
  return `<div class="alert alert-${kind}" role="note"><p class="alert-title">${escapeText(title)}</p>${body}</div>`;
}

/** Here `summary` is HTML's. */
function details({ attributes, children }: DocElement, context: Context): string {
  const summary = children.filter(isElement).find(({ name }) => name === "summary");
  const rest = children.filter((node) => node !== summary);
  const title = summary ? `<summary>${tightly(summary.children, context)}</summary>` : "";
  return context.wrap("details", attributes, title + printBlocks(blocksOf(rest, context)));
}

function tightly(nodes: readonly DocNode[], context: Context): string {
  return printTightly(blocksOf(nodes, context));
}
