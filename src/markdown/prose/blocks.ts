// Lays a comment's nodes out as blocks. XML gives the structure; only the text between its blocks is Markdown.

import type { DocElement, DocNode } from "../../model/doc/comment.ts";
import { isElement } from "../../model/doc/nodes.ts";
import { type BlockForm, isCustomTag, tagOf } from "../../model/doc/tags.ts";
import { targetName } from "../../model/doc/text.ts";
import type { PlainKey } from "../../wording/catalogue.ts";
import type { Words } from "../../wording/words.ts";
import { findFormulas } from "../math/delimiters.ts";
import { codeBlock, verbatim } from "./code.ts";
import { hasEmbeds, placesIn } from "./embeds.ts";
import { fenceIndentedCode } from "./indented-code.ts";
import { type Context, inlineElement } from "./inline.ts";
import { type Block, joinBlocks, joinTightly, type Markup, type MarkupNode, markup, sealed } from "./markup.ts";
import { slot, withoutMarks } from "./slots.ts";

/** Sandcastle's kinds of note, by the alert that each is shown as. */
const ALERTS = new Map<string, "tip" | "important" | "warning" | "caution">([
  ["tip", "tip"],
  ["important", "important"],
  ["security", "important"],
  ["security note", "important"],
  ["warning", "warning"],
  ["caution", "caution"],
]);

const NOTE_TITLES = new Map<string, PlainKey>([
  ["caller", "alert.callers"],
  ["implement", "alert.implementers"],
  ["inherit", "alert.inheritors"],
  ["security", "alert.security"],
  ["security note", "alert.security"],
  ["todo", "alert.todo"],
]);

const NOTE_LANGUAGES = new Map<string, string>([
  ...["cs", "csharp", "c#", "visual c# note"].map((type) => [type, "C#"] as const),
  ...["cpp", "c++", "visual c++ note"].map((type) => [type, "C++"] as const),
  ...["vb", "visualbasic", "visual basic note"].map((type) => [type, "Visual Basic"] as const),
  ...["jsharp", "j#", "visual j# note"].map((type) => [type, "J#"] as const),
]);

const FORMS: Record<Exclude<BlockForm, "paragraphs">, (element: DocElement, context: Context) => Markup> = {
  code,
  details,
  heading,
  html,
  list: (element, context) => (LISTS.get(typeOf(element)) ?? list)(element, context),
  note,
  table: (element, context) => [scrollable(html(element, context))],
};

const LISTS = new Map([
  ["table", table],
  ["definition", definitions],
]);

export function blocksOf(written: readonly DocNode[], context: Context): readonly Block[] {
  const nodes = context.trustHtml ? written : withoutCustomTags(written);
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

function withoutCustomTags(nodes: readonly DocNode[]): readonly DocNode[] {
  const isKept = (node: DocNode) => node.kind === "text" || !isCustomTag(node.name);
  if (nodes.every(isKept)) return nodes;
  return nodes.flatMap((node) => (isElement(node) && !isKept(node) ? contentOfCustom(node) : [node]));
}

/** An empty tag that names something, as a misspelled `<sea cref>` does, would leave a hole in its sentence. */
function contentOfCustom(tag: DocElement): readonly DocNode[] {
  const isPointer = tag.children.length === 0 && targetName(tag) !== "";
  return isPointer ? [{ ...tag, name: "see" }] : withoutCustomTags(tag.children);
}

function isBlock(element: DocElement, before: DocNode | undefined, after: DocNode | undefined): boolean {
  const { block, inline } = tagOf(element.name);
  return block !== undefined && !(inline === "code" && isCodeInSentence(element, before, after));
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
  const slots: Markup[] = [];
  let source = "";
  for (const node of nodes) {
    if (node.kind === "text") {
      source += withoutMarks(node.text);
      continue;
    }
    const content = inlineElement(node, context);
    if (content.length > 0) source += slot(slots.push(content) - 1);
  }
  const fenced = fenceIndentedCode(source);
  const { embeds, readText } = context;
  const placeOf = placesIn(nodes);
  if (!placeOf) return readText(fenced, slots);

  let withSlots = "";
  let done = 0;
  for (const formula of findFormulas(fenced).filter(({ tex }) => tex === withoutMarks(tex))) {
    withSlots +=
      fenced.slice(done, formula.start) + slot(slots.push(embeds.formula(formula, placeOf(formula.tex))) - 1);
    done = formula.end;
  }
  // The slots have had their own links filled in.
  const blocks = readText(withSlots + fenced.slice(done), slots.map(sealed));
  return blocks.map((block) => ({ ...block, content: embeds.fill(block.content, placeOf) }));
}

function code(element: DocElement, context: Context): Markup {
  const sample = codeBlock(element, (see) => inlineElement(see, context));
  return hasEmbeds([{ ...element, children: [] }]) ? context.embeds.fill(sample, () => element.place) : sample;
}

function elementBlocks(element: DocElement, context: Context): readonly Block[] {
  const form = tagOf(element.name).block;
  if (form === undefined || form === "paragraphs") return blocksOf(element.children, context);
  const content = FORMS[form](element, context);
  return content.length === 0 ? [] : [{ content, isParagraph: false }];
}

function html({ name, attributes, children }: DocElement, context: Context): Markup {
  return context.wrap(name, attributes, tightly(children, context));
}

/** A comment's headings are shown as bold paragraphs, which keeps them out of the page's outline. */
function heading({ children }: DocElement, context: Context): Markup {
  return [markup("p", [markup("strong", tightly(children, context))], { class: "prose-heading" })];
}

function typeOf({ attributes }: DocElement): string {
  return attributes.type?.trim().toLowerCase() ?? "";
}

function isItem(node: DocNode): node is DocElement {
  return isElement(node) && /^(item|li)$/.test(node.name);
}

function definitions({ children }: DocElement, context: Context): Markup {
  const entries = children.filter(isItem).flatMap((item) => {
    const term = item.children.filter(isElement).find(({ name }) => name === "term");
    const description = item.children.filter((node) => node !== term);
    return [markup("dt", tightly(term?.children ?? [], context)), markup("dd", tightly(description, context))];
  });
  const rest = children.filter((node) => !isItem(node));
  return [...joinBlocks(blocksOf(rest, context)), markup("dl", entries)];
}

function list(element: DocElement, context: Context): Markup {
  const { attributes, children } = element;
  const items = children.filter(isItem).map((item) => markup("li", listItem(item, context)));
  const rest = children.filter((node) => !isItem(node));
  const introduction = joinBlocks(blocksOf(rest, context));
  if (items.length === 0) return introduction;
  if (typeOf(element) !== "number") return [...introduction, markup("ul", items)];
  const { start = "" } = attributes;
  return [...introduction, markup("ol", items, /^\d+$/.test(start) ? { start } : {})];
}

function listItem({ children }: DocElement, context: Context): Markup {
  const termTag = children.filter(isElement).find(({ name }) => name === "term");
  const rest = children.filter((node) => node !== termTag);
  const blocks = blocksOf(rest, context);
  const term = termTag ? tightly(termTag.children, context) : [];
  const [first, ...others] = blocks;
  if (!first) return term;
  if (term.length === 0) return joinTightly(blocks);
  const lead = markup("strong", term);
  if (!first.isParagraph) return [lead, ...joinBlocks(blocks)];
  return joinTightly([{ ...first, content: [lead, " – ", ...first.content] }, ...others]);
}

function table({ children }: DocElement, context: Context): Markup {
  const rows = (name: string, cellTag: string) =>
    children.flatMap((node) => (isElement(node) && node.name === name ? [row(node, cellTag, context)] : []));
  const head = rows("listheader", "th");
  const body = markup("tbody", rows("item", "td"));
  const parts = head.length > 0 ? [markup("thead", head), body] : [body];
  const rest = children.filter((node) => !isElement(node) || (node.name !== "item" && node.name !== "listheader"));
  return [...joinBlocks(blocksOf(rest, context)), scrollable([markup("table", parts)])];
}

function scrollable(table: Markup): MarkupNode {
  return markup("div", table, { class: "table-scroll", tabindex: "0" });
}

/** Each `term`, `description` and tag of the author's own is a cell, and so is whatever stands outside them. */
function row({ children }: DocElement, cellTag: string, context: Context): MarkupNode {
  const hasLooseText = children.some((node) => node.kind === "text" && node.text.trim() !== "");
  const isCell = (node: DocNode): node is DocElement =>
    isElement(node) && (/^(term|description)$/.test(node.name) || (isCustomTag(node.name) && !hasLooseText));
  const cells = children.filter(isCell).map((cell) => markup(cellTag, tightly(cell.children, context)));
  const rest = children.filter((node) => !isCell(node));
  const loose = tightly(rest, context);
  if (loose.length > 0) cells.push(markup(cellTag, loose));
  return markup("tr", cells);
}

function note(element: DocElement, context: Context): Markup {
  const { attributes, children } = element;
  const type = typeOf(element);
  const kind = ALERTS.get(type) ?? "note";
  const title = markup("p", [attributes.title ?? noteTitle(type, context.words)], { class: "alert-title" });
  const body = joinBlocks(blocksOf(children, context));
  return [markup("div", [title, ...body], { class: `alert alert-${kind}`, role: "note" })];
}

function noteTitle(type: string, words: Words): string {
  const language = NOTE_LANGUAGES.get(type);
  if (language) return words.say("alert.language", { language });
  return words.say(NOTE_TITLES.get(type) ?? `alert.${ALERTS.get(type) ?? "note"}`);
}

/** Here `summary` is HTML's. */
function details({ attributes, children }: DocElement, context: Context): Markup {
  const summary = children.filter(isElement).find(({ name }) => name === "summary");
  const rest = children.filter((node) => node !== summary);
  const title = summary ? [markup("summary", tightly(summary.children, context))] : [];
  return context.wrap("details", attributes, [...title, ...joinBlocks(blocksOf(rest, context))]);
}

function tightly(nodes: readonly DocNode[], context: Context): Markup {
  return joinTightly(blocksOf(nodes, context));
}
