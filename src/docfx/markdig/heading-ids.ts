// The anchors that Markdig gives to headings.
import type { Nodes, Root } from "mdast";
import { visit } from "unist-util-visit";
import { withEmoji } from "../../markdown/emoji.ts";
import { FORMULA_CLASS } from "../../markdown/math/syntax.ts";
import type { Extensions } from "./extensions.ts";

const SPELLED_OUT: Readonly<Record<string, string>> = { ß: "ss", æ: "ae", ø: "oe", þ: "th", ð: "d" };

export function addHeadingIds(tree: Root, extensions: Extensions): void {
  const slugOf = extensions.has("autoidentifiers") ? asciiSlug : usualSlug;
  const taken = new Set<string>();
  const lastSuffixes = new Map<string, number>();
  visit(tree, "heading", (heading) => {
    if (heading.data?.hProperties?.id) return;
    const wanted = slugOf(wordsOf(heading)) || "section";
    let id = wanted;
    while (taken.has(id)) {
      const suffix = (lastSuffixes.get(wanted) ?? 0) + 1;
      lastSuffixes.set(wanted, suffix);
      id = `${wanted}-${suffix}`;
    }
    taken.add(id);
    heading.data = { ...heading.data, hProperties: { ...heading.data?.hProperties, id } };
  });
}

/** A picture counts with its description. Tags, formulas and xrefs without a text of their own do not count. */
function wordsOf(node: Nodes): string {
  if (node.type === "text") return withEmoji(node.value);
  if (node.type === "inlineCode") return String(node.data?.hProperties?.className) === FORMULA_CLASS ? "" : node.value;
  if (node.type === "image" || node.type === "imageReference") return node.alt ?? "";
  const words = "children" in node ? node.children.map(wordsOf).join("") : "";
  return node.type === "link" && words.startsWith("xref:") ? "" : words;
}

function usualSlug(words: string): string {
  return words
    .replace(/[^\p{L}\p{Nd} _-]/gu, "")
    .replaceAll(" ", "-")
    .toLowerCase();
}

/** It starts at the first letter, keeps dots, and has no space beside punctuation. */
function asciiSlug(words: string): string {
  return words
    .toLowerCase()
    .normalize("NFD")
    .replace(/[ßæøþð]/g, (letter) => SPELLED_OUT[letter] ?? "")
    .replace(/^[^a-z]+|[^\w\s.-]/g, "")
    .replace(/\s*([_.-])\s*/g, "$1")
    .replace(/\s+/g, "-")
    .replace(/([_.-])\1+/g, "$1")
    .replace(/[_.-]+$/, "");
}
