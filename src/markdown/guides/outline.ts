// What a guide's headings give: anchors, a title and sections.
import GithubSlugger from "github-slugger";
import type { Element, Root } from "hast";
import { toString as textOf } from "hast-util-to-string";
import { SKIP, visit } from "unist-util-visit";
import { attributeOf, headingDepth, visitElements, wordsOf } from "../elements.ts";
import type { Guide } from "./guide.ts";

/** A paragraph with fewer words of its own is a row of badges or a caption. */
const SHORTEST_DESCRIPTION = 20;

/** Gives each heading GitHub's anchor for it, and returns all of the page's anchors. */
export function addAnchors(tree: Root): Set<string> {
  const anchors = new Set<string>();
  const unnamed: Element[] = [];
  visitElements(tree, (node) => {
    const id = attributeOf(node, "id");
    const name = node.tagName === "a" ? attributeOf(node, "name") : undefined;
    if (id !== undefined) anchors.add(id);
    else if (headingDepth(node)) unnamed.push(node);
    if (name !== undefined) anchors.add(name);
  });

  const slugger = new GithubSlugger();
  for (const heading of unnamed) {
    const words = textOf(heading).trim();
    let id = slugger.slug(words);
    while (id === "" || anchors.has(id)) id = slugger.slug(words);
    heading.properties.id = id;
    anchors.add(id);
  }
  return anchors;
}

/**
 * The words of the heading that opens a page: one that only pictures and links come before, and that is an `h1` or
 * ranks above all the others. It is made an `h1`.
 */
export function takeTitle(tree: Root): string | undefined {
  const headings: Element[] = [];
  let isOpening = true;
  visit(tree, (node) => {
    if (node.type === "text" && headings.length === 0 && /[\p{L}\p{N}]/u.test(node.value)) isOpening = false;
    if (node.type !== "element") return undefined;
    // A heading that holds only a logo is a picture like any other.
    if (headingDepth(node) && wordsOf(node) !== "") headings.push(node);
    return headingDepth(node) || /^(a|script|style)$/.test(node.tagName) ? SKIP : undefined;
  });
  const [first, ...others] = headings;
  if (!first || !isOpening) return undefined;
  if (first.tagName !== "h1" && others.some((other) => other.tagName <= first.tagName)) return undefined;
  first.tagName = "h1";
  return wordsOf(first);
}

export function sectionsOf(tree: Root): Guide["sections"] {
  let section: Guide["sections"][number] = { depth: 0, title: "", text: "" };
  const sections = [section];
  visit(tree, (node) => {
    const depth = headingDepth(node);
    if (node.type === "element" && depth) {
      section = { id: attributeOf(node, "id"), depth, title: wordsOf(node), text: "" };
      sections.push(section);
      return SKIP;
    }
    const tagName = node.type === "element" ? node.tagName : "";
    if (node.type === "text" || /^(p|pre|td|th)$/.test(tagName)) {
      section.text += ` ${wordsOf(node)}`;
      return SKIP;
    }
    return tagName === "svg" ? SKIP : undefined;
  });
  return sections
    .map((each) => ({ ...each, text: each.text.replace(/\s+/g, " ").trim() }))
    .filter((each) => each.id !== undefined || each.text !== "");
}

/** The first paragraph that is prose. */
export function descriptionOf(tree: Root): string | undefined {
  const paragraph = tree.children.find((node) => {
    if (node.type !== "element" || node.tagName !== "p") return false;
    const ownText = node.children.filter((child) => child.type === "text").map(wordsOf);
    return ownText.join("").length >= SHORTEST_DESCRIPTION;
  });
  return paragraph && wordsOf(paragraph);
}
