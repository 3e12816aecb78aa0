// Gives each of Doxygen's paragraph commands its text, and makes sections of them.
import type { DocElement, DocNode } from "../../model/doc/comment.ts";
import { element, isBlank, isElement, textNode } from "../../model/doc/nodes.ts";
import { isProseTag, tagOf } from "../../model/doc/tags.ts";
import { crefOf, MARKER, REFERENCE } from "./translate.ts";

const BLANK_LINE = /\n[ \t]*\n/;
const URL = /https?:\/\/[^\s,]*[^\s,.]/.source;
const REFERENCES = new RegExp(`${URL}|${REFERENCE}`, "g");

/** What a part of a comment says in its own place, and the sections that were started in it. */
interface Sorted {
  prose: DocNode[];
  sections: DocElement[];
}

export function doxygenSections(nodes: readonly DocNode[]): DocNode[] {
  const { prose, sections } = sort(nodes, true);
  const hasSummary = sections.some(({ name }) => name === "summary" || name === "inheritdoc");
  const [summary, details] = hasSummary ? [[], prose] : splitParagraph(withoutLeadingSpace(prose), endsBrief);
  const loose = [element("summary", summary), element("remarks", details)];
  return [...loose.filter(({ children }) => !isBlank(children)), ...sections];
}

function sort(nodes: readonly DocNode[], isTop: boolean): Sorted {
  const sorted: Sorted = { prose: [], sections: [] };
  const starts = nodes.flatMap((node, index) => (isMarker(node) ? [index] : []));

  function add(node: DocNode): void {
    if (node.kind === "text") {
      sorted.prose.push(node);
      return;
    }
    const inner = sort(node.children, false);
    const rebuilt = { ...node, children: inner.prose };
    if (isTop && !isProseTag(node.name.toLowerCase())) sorted.sections.push(rebuilt);
    else sorted.prose.push(rebuilt);
    sorted.sections.push(...inner.sections);
  }

  nodes.slice(0, starts[0]).forEach(add);
  for (const [index, start] of starts.entries()) {
    const [marker, ...following] = nodes.slice(start, starts[index + 1]);
    if (marker?.kind !== "element") continue;
    const [content, rest] = splitParagraph(following, endsParagraph);
    const { tag } = marker.attributes;
    // Notes and details keep their order among the loose paragraphs.
    if (tag === "note") add(element("note", content, marker.attributes, marker.place));
    else if (tag === "remarks") add(element("para", content, undefined, marker.place));
    else {
      const inner = sort(content, false);
      sorted.sections.push(...sectionsFor(marker, inner.prose), ...inner.sections);
    }
    rest.forEach(add);
  }
  return sorted;
}

function isMarker(node: DocNode): boolean {
  return isElement(node) && node.name === MARKER;
}

function endsParagraph({ name }: DocElement): boolean {
  return !isProseTag(name.toLowerCase()) || name === "code";
}

function endsBrief({ name }: DocElement): boolean {
  return tagOf(name).role === "block";
}

function withoutLeadingSpace([first, ...rest]: readonly DocNode[]): DocNode[] {
  if (!first) return [];
  return [first.kind === "text" ? { ...first, text: first.text.replace(/^\s*\n/, "\n") } : first, ...rest];
}

/** The nodes before the first blank line or the first element that `ends` accepts, and the others. */
function splitParagraph(nodes: readonly DocNode[], ends: (tag: DocElement) => boolean): [DocNode[], DocNode[]] {
  const at = nodes.findIndex((node) => (isElement(node) ? ends(node) && !isOneLine(node) : BLANK_LINE.test(node.text)));
  const last = nodes[at];
  if (!last) return [[...nodes], []];
  if (last.kind === "element") return [nodes.slice(0, at), nodes.slice(at)];
  const cut = last.text.search(BLANK_LINE);
  return [
    [...nodes.slice(0, at), { ...last, text: last.text.slice(0, cut) }],
    [{ ...last, text: last.text.slice(cut) }, ...nodes.slice(at + 1)],
  ];
}

/** Code within a sentence. */
function isOneLine({ name, children }: DocElement): boolean {
  return name === "code" && children.every((child) => isElement(child) || !child.text.includes("\n"));
}

function sectionsFor(marker: DocElement, content: readonly DocNode[]): DocElement[] {
  const { tag = "", ...attributes } = marker.attributes;
  const { name } = attributes;
  const section = (children: readonly DocNode[], own = attributes) => element(tag, children, own, marker.place);
  if (tag === "seealso") return seeAlso(marker, content);
  if (name === undefined) return [section(content)];
  if (tag === "returns") return [section([element("c", [textNode(name)]), textNode(" –"), ...content], {})];
  // `@param x,y,z` describes three parameters.
  return name.split(",").flatMap((each) => (each ? [section(content, { name: each })] : []));
}

/** A list of names and URLs gives a link for each. A sentence keeps its words, under a heading. */
function seeAlso({ place }: DocElement, content: readonly DocNode[]): DocElement[] {
  const text = content.map((node) => (node.kind === "text" ? node.text : "")).join(" ");
  const names = text.match(REFERENCES) ?? [];
  const links = content.filter(isElement);
  const isSentence = names.length > 1 && names.some((name) => /^[a-z]+$/.test(name));
  if (isSentence || /[^\s,.;]/.test(text.replace(REFERENCES, "")) || links.some(({ name }) => name !== "see")) {
    return [element("seeAlsoText", content, undefined, place)];
  }
  // Doxygen links a name only if it can, so one that names nothing is no fault.
  const target = (name: string): DocElement["attributes"] =>
    /^https?:/.test(name) ? { href: name } : { cref: crefOf(name), autolink: "true" };
  return [
    ...links.map((link) => ({ ...link, name: "seealso" })),
    ...names.map((name) => element("seealso", [], target(name), place)),
  ];
}
