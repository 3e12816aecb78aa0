// Parses the XML of doc comments. It never fails: malformed XML keeps all of its text and gets one warning.

import type { Diagnostic, Place } from "../diagnostics/diagnostic.ts";
import { placeFinder } from "../diagnostics/places.ts";
import type { DocElement, DocNode } from "../model/doc/comment.ts";
import { compact, element as newElement } from "../model/doc/nodes.ts";
import { isCustomTag, isSectionTag, spellingOf, tagOf } from "../model/doc/tags.ts";
import { MAX_DEPTH } from "./limits.ts";
import { commentRules } from "./rules.ts";
import { type Fault, nextToken, type Scan, type Token } from "./xml-tokens.ts";

export interface ParsedXml {
  nodes: DocNode[];
  /** The first thing that is malformed. What follows it is often its consequence. */
  problem?: Diagnostic;
}

/** Gives the top-level element that starts at an offset, if it need not be parsed again. */
export type KnownSections = (xml: string, start: number) => { section: DocElement; end: number } | undefined;

/** Text that may have a local link, a picture, a diagram or a formula. */
export const NEEDS_PLACE = /\]\((?!https?:)|!\[|\]: *[./]|[`~] ?(?:mermaid|math)\b|\$|\\[([]/;

type StartTag = Extract<Token, { kind: "start" }>;
type EndTag = Extract<Token, { kind: "end" }>;

interface OpenElement {
  tag: StartTag;
  place: Place | undefined;
  children: DocNode[];
}

interface Tree {
  xml: string;
  roots: DocNode[];
  open: OpenElement[];
  faults: Fault[];
}

/** `start` is where the text stands in its file, for the places of elements and warnings. */
export function parseXml(xml: string, start?: Place, knownAt?: KnownSections): ParsedXml {
  const tree: Tree = { xml, roots: [], open: [], faults: [] };
  const scan: Scan = { xml, offset: 0, faults: tree.faults, absent: [] };
  const placeAt = start && placeFinder(xml, start);
  while (scan.offset < xml.length) {
    const known = tree.open.length === 0 && xml[scan.offset] === "<" && knownAt?.(xml, scan.offset);
    if (known) {
      tree.roots.push(known.section);
      scan.offset = known.end;
      continue;
    }
    const { offset } = scan;
    const token = nextToken(scan);
    if (token.kind === "text") {
      const { text } = token;
      append(tree, NEEDS_PLACE.test(text) ? { kind: "text", text, place: placeAt?.(offset) } : { kind: "text", text });
    } else if (token.kind === "start") startElement(tree, token, placeAt?.(token.start));
    else if (token.kind === "end") endElement(tree, token);
  }
  abandonFrom(tree, 0);
  if (tree.faults.length === 0) return { nodes: tree.roots };

  const { offset, message, remedy } = tree.faults.reduce((a, b) => (b.offset < a.offset ? b : a));
  const place = start && placeFinder(xml, start)(offset);
  return { nodes: tree.roots, problem: { rule: commentRules.malformedXml, message, remedy, place } };
}

function startElement(tree: Tree, tag: StartTag, place: Place | undefined): void {
  if (tag.isEmpty) {
    append(tree, elementOf({ tag, place, children: [] }));
    return;
  }
  // HTML's `<br>` has no end tag, so what follows one is not inside it.
  if (isVoid(tree.open.at(-1)?.tag.name ?? "")) abandonFrom(tree, tree.open.length - 1);
  if (tree.open.length < MAX_DEPTH) {
    tree.open.push({ tag, place, children: [] });
    return;
  }
  const message = `Tags are nested more than ${MAX_DEPTH} deep.`;
  tree.faults.push({ offset: tag.start, message, remedy: "Close some of them." });
  appendAsTyped(tree, tag);
}

function endElement(tree: Tree, tag: EndTag): void {
  const index = tree.open.findLastIndex((element) => spellingOf(element.tag.name) === spellingOf(tag.name));
  if (index < 0) {
    tree.faults.push({ offset: tag.start, message: `</${tag.name}> closes nothing.`, remedy: "Remove it." });
    if (isCustomTag(tag.name)) appendAsTyped(tree, tag);
    return;
  }
  abandonFrom(tree, index + 1);
  const closed = tree.open.pop();
  if (closed) append(tree, elementOf(closed));
}

/** Ends elements that have no end tag, each as its author most likely meant. */
function abandonFrom(tree: Tree, depth: number): void {
  while (tree.open.length > depth) {
    const element = tree.open.pop();
    if (!element) return;
    const { tag, children } = element;
    const isTag = !isCustomTag(tag.name) || isVoid(tag.name);
    const remedy = isTag ? `Add </${tag.name}>, or end the tag with '/>'.` : "If it is text, write '<' as '&lt;'.";
    tree.faults.push({ offset: tag.start, message: `<${tag.name}> is never closed.`, remedy });

    const ownCount = isTag ? countOwnChildren(element) : 0;
    if (isTag) append(tree, elementOf({ ...element, children: children.slice(0, ownCount) }));
    else appendAsTyped(tree, tag);
    for (const child of children.slice(ownCount)) append(tree, child);
  }
}

/** An unclosed element reaches up to the next of its kind or the next section. */
function countOwnChildren({ tag, children }: OpenElement): number {
  if (isVoid(tag.name) || tagOf(tag.name).isPointer) return 0;
  const next = children.findIndex(
    (child) => child.kind === "element" && (child.name === tag.name || isSectionTag(child.name)),
  );
  return next < 0 ? children.length : next;
}

function isVoid(name: string): boolean {
  return tagOf(spellingOf(name)).isVoid === true;
}

function elementOf({ tag, children, place }: OpenElement): DocElement {
  return newElement(tag.name, compact(children), tag.attributes, place);
}

function appendAsTyped(tree: Tree, tag: StartTag | EndTag): void {
  append(tree, { kind: "text", text: tree.xml.slice(tag.start, tag.end) });
}

function append(tree: Tree, node: DocNode): void {
  const siblings = tree.open.at(-1)?.children ?? tree.roots;
  const last = siblings.at(-1);
  if (node.kind === "text" && last?.kind === "text") {
    last.text += node.text;
    if (node.place) last.place ??= node.place;
  } else siblings.push(node);
}
