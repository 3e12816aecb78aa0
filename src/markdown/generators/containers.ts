// Rewrites admonitions, tabs and other containers as quotes with a mark, so that Markdown's own rules parse what they
// hold. `block-nodes.ts` then makes each quote what its mark says.
//
//   ::: tip Title      !!! tip "Title"      > <!--csdoc alert tip titled-->
//   Text                   Text             > Title
//   :::                                     >
//                                           > Text
import { capitalized } from "../../diagnostics/words.ts";
import { attributeIn, type Block, DIVIDER, markOf, toneOf } from "./blocks.ts";
import { indentOf, isBlank, type Line } from "./lines.ts";

/** VuePress, VitePress and Docusaurus use three or more colons, Nuxt two or more, and PyMdown's blocks slashes. */
const OPENER = /^\s*(?:(:{3,})\s*|(::)|(\/{3,}) +)([a-z][\w-]*)(?![\w.:-])(.*)$/i;
const CLOSER = /^\s*(:{2,}|\/{3,})\s*$/;
/** MkDocs' containers hold what is indented under them. */
const ADMONITION = /^\s*(!!!|\?\?\?\+?) ?([a-z][\w-]*)(?: [\w -]*?)??(?: +"(.*)")?\s*$/i;
const INDENTED_TAB = /^\s*===[!+]{0,2} +"(.*)"\s*$/;
/** VuePress's tab runs to the next one. */
const TAB = /^\s*@tab(?::active)? +(.*?)(?:#[\w-]+)?$/;
/** A part of a Nuxt component. */
const SLOT = /^\s*#[a-z][\w-]*\s*$/;
const LIST_ITEM = /^\s*(?:[-+*]|\d+[.)]) +/;
const MAX_DEPTH = 12;

interface Container {
  block: Block;
  content: Line[];
  /** The index of the line after it. */
  end: number;
}

interface Scope {
  /** For the index of each opener's line, that of its closer. */
  closers: ReadonlyMap<number, number>;
  depth: number;
  onLoss(component: string, line: Line): void;
}

/** `onLoss` is told of each component whose settings are dropped. */
export function quoteContainers(lines: Line[], onLoss: Scope["onLoss"], depth = 0): Line[] {
  if (depth > MAX_DEPTH) return lines;
  const scope = { closers: pairUp(lines), depth, onLoss };
  const result: Line[] = [];
  let itemIndents: number[] = [];
  let next = 0;
  for (const [index, line] of lines.entries()) {
    if (index < next) continue;
    if (!isBlank(line)) itemIndents = itemIndents.filter((indent) => indent <= indentOf(line));
    const container = line.isVerbatim ? undefined : containerAt(lines, index, scope);
    if (container) {
      for (const each of quoted(line, container, itemIndents.at(-1) ?? 0, scope)) result.push(each);
      next = container.end;
      continue;
    }
    const item = line.isVerbatim ? undefined : LIST_ITEM.exec(line.text)?.[0];
    if (item) itemIndents.push(indentOf(line) + item.trimStart().length);
    result.push(line);
  }
  return result;
}

/** A closer also ends the shorter containers that were left open within its own. */
function pairUp(lines: Line[]): Map<number, number> {
  const closers = new Map<number, number>();
  const open: { index: number; length: number }[] = [];
  for (const [index, { text, isVerbatim }] of lines.entries()) {
    if (isVerbatim) continue;
    const opener = OPENER.exec(text);
    if (opener) open.push({ index, length: (opener[1] ?? opener[2] ?? opener[3] ?? "").length });
    const length = CLOSER.exec(text)?.[1]?.length;
    if (length === undefined) continue;
    let closed = open.pop();
    while (closed && closed.length < length && (open.at(-1)?.length ?? 0) > closed.length) closed = open.pop();
    if (closed) closers.set(closed.index, index);
  }
  return closers;
}

function containerAt(lines: Line[], index: number, scope: Scope): Container | undefined {
  const line = lines[index];
  if (!line) return undefined;
  const upTo = (isEnd: (other: Line) => boolean) => {
    let end = index + 1;
    while (end < lines.length && !isEnd(lines[end] ?? line)) end++;
    return { content: lines.slice(index + 1, end), end };
  };

  const indented = indentedBlock(line.text);
  if (indented) {
    const { content, end } = upTo((other) => !isBlank(other) && indentOf(other) <= indentOf(line));
    return { block: indented, content: dedented(content, indentOf(line) + 4), end };
  }
  const tab = scope.depth > 0 ? TAB.exec(line.text)?.[1] : undefined;
  if (tab) return { block: { kind: "tab", title: tab }, ...upTo((other) => !other.isVerbatim && TAB.test(other.text)) };

  const [, colons, twoColons, , name, rest = ""] = OPENER.exec(line.text) ?? [];
  const closer = scope.closers.get(index);
  // An admonition that is never closed runs to the end, as it does in those generators.
  if (!name || (closer === undefined && !(colons && toneOf(name)))) return undefined;
  const end = closer ?? lines.length;
  const container = { block: blockOf(name, rest), content: dedented(lines.slice(index + 1, end)), end: end + 1 };
  return twoColons ? withoutSlots(container, () => scope.onLoss(name, line)) : container;
}

function indentedBlock(text: string): Block | undefined {
  const label = INDENTED_TAB.exec(text)?.[1];
  if (label) return { kind: "tab", title: label };
  const [, marker, name, given] = ADMONITION.exec(text) ?? [];
  // "!!! Do not do this" is a sentence.
  if (!name || (given === undefined && !toneOf(name) && /\w +\w/.test(text))) return undefined;
  const title = given ?? capitalized(name);
  if (marker === "!!!") return { kind: "alert", tone: toneOf(name) ?? "note", title };
  return { kind: marker === "???" ? "details" : "open-details", title };
}

/** `rest` is any of `Title`, `[Title]`, `| Title` and `{type="tip" label="Title"}`. */
function blockOf(name: string, rest: string): Block {
  const [, words = "", attributes = ""] = /^([^{]*)(\{.*\})$/.exec(rest.trim()) ?? ["", rest];
  const written = words.trim().replace(/^\[(.*)\]$|^\| *(.*)$|^"(.*)"$/, "$1$2$3");
  const title = written || (attributeIn(attributes, "label") ?? attributeIn(attributes, "title") ?? "");
  const type = attributeIn(attributes, "type") ?? (/^(admonition|alert|callout)$/.test(name) ? "note" : name);
  if (toneOf(name)) return { kind: "alert", tone: toneOf(type) ?? "note", title: title || capitalized(type) };
  if (name === "details") return { kind: /\bopen\b/.test(attributes) ? "open-details" : "details", title };
  if (/^(tab|code-group-item|code-block)$/.test(name)) return { kind: "tab", title: title.replace(/:active$/, "") };
  if (name === "code-group") return { kind: "code-group", title: "" };
  return { kind: "group", title: /^(code-)?tabs$/.test(name) ? "" : title };
}

/** A Nuxt component may open with its settings in YAML. Its `#title` or `#summary` is its title. */
function withoutSlots({ block, content, end }: Container, onLoss: () => void): Container {
  const isRule = ({ text }: Line) => text.trim() === "---";
  const settingsEnd = content[0] && isRule(content[0]) ? content.findIndex((each, at) => at > 0 && isRule(each)) : -1;
  if (settingsEnd > 0) onLoss();
  const body = content.slice(settingsEnd + 1);
  const first = body.findIndex((each) => !isBlank(each));
  const title = /^\s*#(title|summary)\s*$/.test(body[first]?.text ?? "") ? body[first + 1]?.text.trim() : undefined;
  const rest = title ? body.slice(first + 2) : body;
  // The slots of the components within are left for them.
  const inner = pairUp(rest);
  let innerEnd = -1;
  const own = rest.map((each, index) => {
    innerEnd = Math.max(innerEnd, inner.get(index) ?? -1);
    return index > innerEnd && !each.isVerbatim && SLOT.test(each.text) ? { ...each, text: "" } : each;
  });
  return { block: { ...block, title: title || block.title }, content: own, end };
}

/** Takes the first line's indentation, or `most`, from each line. */
function dedented(lines: Line[], most = Infinity): Line[] {
  const first = lines.find((line) => !isBlank(line));
  const columns = Math.min(first ? indentOf(first) : 0, most);
  return lines.map((line) => {
    let length = 0;
    for (let taken = 0; taken < columns && /[ \t]/.test(line.text[length] ?? ""); length++) {
      taken += line.text[length] === "\t" ? 4 : 1;
    }
    return { ...line, text: line.text.slice(length), shift: line.shift - length };
  });
}

function quoted(opener: Line, { block, content }: Container, indent: number, { onLoss, depth }: Scope): Line[] {
  const margin = " ".repeat(indent);
  // A title such as "1. Install" is no list.
  const title = block.title.replace(/^(\d+)([.)] )|^([-+*#>] )/, "$1\\$2$3");
  const head = [markOf(block), title, ""].map((text) => ({ ...opener, text }));
  const quote = [...head, ...quoteContainers(content, onLoss, depth + 1)].map((line) => ({
    ...line,
    text: `${margin}> ${line.text}`,
    shift: line.shift + indent + 2,
  }));
  // These keep the quote apart from its neighbours, as blank lines would, and leave a list tight.
  const divider = { ...opener, text: `${margin}${DIVIDER}` };
  return [divider, ...quote, { ...divider, number: content.at(-1)?.number ?? opener.number }];
}
