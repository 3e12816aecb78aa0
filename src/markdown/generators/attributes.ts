// Lists of attributes in braces: `## Title {#id}`, `![](a.png){width=40}`, kramdown's `{: .note }`, and a code block's.

import type { Code, Heading, Parents, RootContent } from "mdast";
import { capitalized } from "../../diagnostics/words.ts";
import { block } from "../mdast-nodes.ts";
import { alert, paragraphOf } from "./block-nodes.ts";
import { attributeIn, toneOf } from "./blocks.ts";

const LIST = String.raw`\{:?\s*(?:(?:[#.][\p{L}\p{N}_.:-]+|[\w-]+=(?:"[^"]*"|'[^']*'|[^\s"'{}]+))(?:\s+|(?=\})))+\}`;
const LEADING = new RegExp(`^${LIST}`, "u");
const TRAILING = new RegExp(`${LIST}$`, "u");
const ID = /(?:^|[\s{:])#([^\s}]+)/;
const BLOCK_MARK = /^\s*<!--csdoc (\{.*\})-->$/;

/** What to write for a line that holds only a block's attributes. It is then a node beside that block. */
export function attributesMark(list: string): string {
  return `<!--csdoc ${list}-->`;
}

export function applyAttributes(parent: Parents): void {
  const children: RootContent[] = [];
  let pending: string | undefined;
  for (const node of parent.children) {
    const previous = children.at(-1);
    if ("children" in node) applyAttributes(node);
    if (node.type === "heading") applyToHeading(node);
    if (node.type === "text" && previous) node.value = applyToInline(previous, node.value);

    const list = node.type === "html" ? BLOCK_MARK.exec(node.value)?.[1] : undefined;
    if (list === undefined) {
      const own = node.type === "code" ? withCodeOptions(node) : node;
      children.push(...(pending === undefined ? [own] : applyToBlock(own, pending)));
      pending = undefined;
    } else if (previous && (previous.position?.end.line ?? 0) + 1 === node.position?.start.line) {
      children.splice(-1, 1, ...applyToBlock(previous, list));
    } else {
      pending = list;
    }
  }
  Object.assign(parent, { children });
}

function applyToHeading(heading: Heading): void {
  const last = heading.children.at(-1);
  const list = last?.type === "text" ? TRAILING.exec(last.value)?.[0] : undefined;
  // "The route {id=5}" has no attributes.
  if (last?.type !== "text" || list === undefined || !/^\{(:|\s*[#.])/.test(list)) return;
  last.value = last.value.slice(0, -list.length).trimEnd();
  setProperty(heading, "id", ID.exec(list)?.[1]);
}

/** Gives the text less the list that it starts with. */
function applyToInline(node: RootContent, text: string): string {
  const list = /^(image|link)/.test(node.type) ? LEADING.exec(text)?.[0] : undefined;
  if (list === undefined) return text;
  setProperty(node, "id", ID.exec(list)?.[1]);
  if (node.type.startsWith("image")) {
    for (const name of ["width", "height", "align"]) setProperty(node, name, attributeIn(list, name));
  }
  return text.slice(list.length);
}

function applyToBlock(node: RootContent, list: string): RootContent[] {
  // The list that kramdown replaces with the page's contents.
  if (/^\{:\s*toc\s*\}$/.test(list)) return node.type === "list" ? [] : [node];
  setProperty(node, "id", ID.exec(list)?.[1]);
  // These are the callouts of the Just the Docs theme.
  const [, name = "", titled] = /\.([a-z]+)(-title)?[\s}]/.exec(list) ?? [];
  const tone = toneOf(name);
  if (!tone || (node.type !== "paragraph" && node.type !== "blockquote")) return [node];
  const content = node.type === "blockquote" ? node.children : [node];
  const [first, ...rest] = content;
  if (titled && first?.type === "paragraph") return [alert(tone, first, rest)];
  return [alert(tone, paragraphOf(capitalized(name)), content)];
}

/** Reads `cs{1,3-4}`, `cs:line-numbers`, `hl_lines="1 3"` and `title="Program.cs"`. */
function withCodeOptions(code: Code): RootContent {
  const info = `${code.lang ?? ""} ${code.meta ?? ""}`;
  const lines = /\{([\d, -]+)\}/.exec(info)?.[1] ?? attributeIn(info, "hl_lines");
  if (lines) code.meta = `${code.meta ?? ""} highlight=${lines.trim().replace(/[ ,]+/g, ",")}`;
  code.lang &&=
    /^\{\s*\.([\w#+-]+)/.exec(info)?.[1] ?? code.lang.replace(/(?<=^[\w#+-]+)(\{|:(no-)?line-numbers).*/, "");
  const title = attributeIn(info, "title");
  return title ? block("figure", [{ ...paragraphOf(title), data: { hName: "figcaption" } }, code]) : code;
}

function setProperty(node: RootContent, name: string, value: string | undefined): void {
  if (value !== undefined) node.data = { ...node.data, hProperties: { ...node.data?.hProperties, [name]: value } };
}
