// What becomes of the elements that Markdown has no form for, or that the converter would drop. GitHub's Markdown is the
// target: it has alerts and formulas, and takes HTML for the rest.
import type { Element, ElementContent } from "hast";
import type { Html, PhrasingContent, RootContent, TableCell, TableRow } from "mdast";
import type { Options } from "rehype-remark";
import { capitalized } from "../../diagnostics/words.ts";
import { attributeOf, element, text } from "../../markdown/elements.ts";
import { toHtml } from "../../markdown/processor.ts";
import { paragraph } from "./nodes.ts";
import { ALERT } from "./simplify.ts";

type Handler = NonNullable<NonNullable<Options["handlers"]>[string]>;
type State = Parameters<Handler>[0];

const KEPT_INLINE = ["abbr", "ins", "kbd", "mark", "small", "sub", "sup", "u"];

const SIDES = ["left", "center", "right"] as const;

/** A cell of a Markdown table holds one line. */
const NOT_IN_A_CELL = new Set([ALERT, "blockquote", "details", "dl", "hr", "ol", "pre", "table", "ul"]);

/** The attributes that mean something without csdoc's theme. */
const KEPT_ATTRIBUTES = new Set(["align", "alt", "colSpan", "href", "id", "rowSpan", "src", "start", "title"]);

export const HANDLERS: Record<string, Handler> = {
  ...Object.fromEntries(KEPT_INLINE.map((name) => [name, keptInline])),
  [ALERT]: alert,
  a: link,
  code: inlineCode,
  details,
  math: formula,
  table,
};

function html(value: string): Html {
  return { type: "html", value };
}

function startTag({ tagName, properties: { title, id } }: Element): Html {
  return html(toHtml({ type: "root", children: [element(tagName, { title, id })] }).replace(/<\/\w+>$/, ""));
}

function keptInline(state: State, node: Element): RootContent[] {
  return [startTag(node), ...state.all(node), html(`</${node.tagName}>`)].map(asPhrase);
}

/** The converter takes `html` for a block unless it is told otherwise. */
function asPhrase<Node extends RootContent>(node: Node): Node {
  return node.type === "html" ? { ...node, data: { hName: "span" } } : node;
}

function link(state: State, node: Element): RootContent[] {
  const url = attributeOf(node, "href");
  if (url === undefined) return node.properties.id === undefined ? state.all(node) : keptInline(state, node);
  // The converter's own handler does the same: a link around blocks is split among them later.
  const children = state.all(node) as PhrasingContent[];
  return [{ type: "link", url, title: attributeOf(node, "title"), children }];
}

/** Markdown's code holds only text, so code that has a link in it is HTML. */
function inlineCode(state: State, node: Element): RootContent[] {
  if (hasWithin(node, ({ tagName }) => tagName === "a")) return keptInline(state, node);
  return [{ type: "inlineCode", value: toText(node).replace(/\s+/g, " ") }];
}

function toText(node: ElementContent): string {
  if (node.type === "element") return node.tagName === "br" ? " " : node.children.map(toText).join("");
  return node.type === "text" ? node.value : "";
}

function alert(state: State, node: Element): RootContent {
  const marker = paragraph(html(`[!${attributeOf(node, "title")?.toUpperCase()}]`));
  return { type: "blockquote", children: [marker, ...state.toFlow(state.all(node))] };
}

function details(state: State, node: Element): RootContent[] {
  const summary = node.children.find((child) => child.type === "element" && child.tagName === "summary");
  const body = { ...node, children: node.children.filter((child) => child !== summary) };
  const opening = html(`<details>${summary ? plainHtml(summary) : ""}`);
  return [opening, ...state.toFlow(state.all(body)), html("</details>")];
}

/** The form with backticks keeps Markdown out of the formula, and the formula out of Markdown. */
function formula(_state: State, node: Element): RootContent[] {
  const tex = attributeOf(node, "alttext")?.trim() ?? toText(node);
  if (node.properties.display === "block") return [{ type: "code", lang: "math", value: tex }];
  const dollar = asPhrase(html("$"));
  return [dollar, { type: "inlineCode", value: tex.replace(/\s+/g, " ") }, dollar];
}

function table(state: State, node: Element): RootContent[] {
  if (hasWithin(node, needsHtmlTable)) return [html(plainHtml(node))];
  const captions = childrenNamed(node, "caption").flatMap((caption) => state.toFlow(state.all(caption)));
  const rows = [node, ...childrenNamed(node, "thead", "tbody", "tfoot")].flatMap((part) => childrenNamed(part, "tr"));
  const cells = rows.map((row) => childrenNamed(row, "th", "td"));
  const [first = []] = cells;
  if (cells.every((row) => row.length === 0)) return captions;
  // A Markdown table must have a header, and a reader drops the cells for which that has no column.
  const hasHeader = first.length > 0 && first.every(({ tagName }) => tagName === "th");
  const width = cells.reduce((most, row) => Math.max(most, row.length), 0);
  const header = Array.from({ length: width }, (_, at) => (hasHeader && first[at]) || element("th", {}));
  const children = [header, ...cells.slice(hasHeader ? 1 : 0)].map(
    (row): TableRow => ({ type: "tableRow", children: row.map((cell) => cellOf(state, cell)) }),
  );
  const align = header.map(({ properties }) => SIDES.find((side) => side === properties.align) ?? null);
  return [...captions, { type: "table", align, children }];
}

function needsHtmlTable({ tagName, properties: { colSpan, rowSpan, display } }: Element): boolean {
  return NOT_IN_A_CELL.has(tagName) || Number(colSpan) > 1 || Number(rowSpan) > 1 || display === "block";
}

function cellOf(state: State, cell: Element): TableCell {
  const lines = state.toFlow(state.all(cell)).flatMap((block) => {
    return block.type === "paragraph" || block.type === "heading" ? [block.children] : [];
  });
  const children = lines.flatMap((line, index) => (index === 0 ? line : [html("<br>"), html("<br>"), ...line]));
  return { type: "tableCell", children: children.map((node) => (node.type === "break" ? html("<br>") : node)) };
}

function childrenNamed(parent: Element, ...names: string[]): Element[] {
  return parent.children.filter((child) => child.type === "element").filter(({ tagName }) => names.includes(tagName));
}

function hasWithin(parent: Element, accepts: (node: Element) => boolean): boolean {
  return parent.children.some((child) => child.type === "element" && (accepts(child) || hasWithin(child, accepts)));
}

/** On one line, since a blank line would end the HTML and make the rest Markdown. */
function plainHtml(node: ElementContent): string {
  return toHtml({ type: "root", children: plain(node, false) }).replaceAll("\n", "&#10;");
}

function plain(node: ElementContent, isInCode: boolean): ElementContent[] {
  if (node.type === "text") return [isInCode ? node : text(node.value.replace(/\s+/g, " "))];
  if (node.type !== "element") return [];
  const { tagName } = node;
  if (tagName === "math") return [text(`$${attributeOf(node, "alttext") ?? toText(node)}$`)];
  const children = node.children.flatMap((child) => plain(child, isInCode || tagName === "pre"));
  if (tagName === "span") return children;
  if (tagName === ALERT) {
    const title = element("strong", {}, [text(capitalized(attributeOf(node, "title") ?? ""))]);
    return [element("blockquote", {}, [title, ...children])];
  }
  const properties = Object.entries(node.properties).filter(([name]) => KEPT_ATTRIBUTES.has(name));
  return [element(tagName, Object.fromEntries(properties), children)];
}
