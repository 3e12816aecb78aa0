// `[!INCLUDE [title](path)]` and `[!code-csharp[](path#region)]`, which Markdown reads as a link between brackets.
import type { Link, Paragraph, Parents, PhrasingContent, Root, RootContent } from "mdast";
import { visit } from "unist-util-visit";
import type { GuideSources } from "../markdown/guides/sources.ts";
import { decodeUrl } from "../markdown/links/target.ts";
import { docfxRules } from "./rules.ts";
import { linkSnippet } from "./snippets.ts";

const OPENER = /\[!(include|code(?:-([\w#+.-]+))?)\s*$/i;
/** Far above what any page needs, and far below what a few files that each include the next twice would make. */
const MAX_INCLUDES = 500;

interface Expansion {
  sources: GuideSources;
  includeCount: number;
}

export function expandDirectives(tree: Root, sources: GuideSources): void {
  expand(tree, [sources.placeOf(tree).file], { sources, includeCount: 0 });
}

/** `open` lists the files that are being included, the page's own first. */
function expand(tree: Root, open: string[], expansion: Expansion): void {
  const replacements = new Map<RootContent, RootContent[]>();
  visit(tree, "link", (link, index, parent) => {
    if (!parent || index === undefined) return;
    const before = parent.children[index - 1];
    const after = parent.children[index + 1];
    if (before?.type !== "text" || after?.type !== "text" || !/^\s*\]/.test(after.value)) return;
    const [, keyword, language] = OPENER.exec(before.value) ?? [];
    if (!keyword) return;
    before.value = before.value.replace(OPENER, "");
    after.value = after.value.replace(/^\s*\]/, "");
    const isInclude = keyword.toLowerCase() === "include";
    replacements.set(link, isInclude ? include(link, open, expansion) : [linkSnippet(link, language)]);
  });
  replaceIn(tree, replacements);
}

function include(link: Link, open: string[], expansion: Expansion): RootContent[] {
  const { sources } = expansion;
  const path = decodeUrl(link.url.split("#")[0] ?? "");
  const file = sources.locate(path, link);
  const refuse = (problem: string, remedy: string) => {
    const message = `'${path}' was not included, because ${problem}.`;
    sources.report({ rule: docfxRules.brokenInclude, message, remedy, place: sources.placeOf(link) });
    return [];
  };
  if (open.includes(file)) return refuse("it includes itself", "Remove one of the includes.");
  expansion.includeCount++;
  if (expansion.includeCount > MAX_INCLUDES + 1) return [];
  if (expansion.includeCount > MAX_INCLUDES) return refuse(`the page has over ${MAX_INCLUDES} includes`, "Split it.");

  const text = sources.read(file, link);
  if (text === undefined) return sources.isMissing(file) ? refuse("it does not exist", "Correct the path.") : [];
  const tree = sources.parse(file, text);
  expand(tree, [...open, file], expansion);
  return tree.children.filter((node) => node.type !== "yaml");
}

function replaceIn(parent: Parents, replacements: Map<RootContent, RootContent[]>): void {
  const children = parent.children.flatMap((child: RootContent): RootContent[] => {
    if (child.type === "paragraph") return splitParagraph(child, replacements);
    if ("children" in child) replaceIn(child, replacements);
    return replacements.get(child)?.flatMap(asPhrasing) ?? [child];
  });
  Object.assign(parent, { children });
}

/** A directive on a line of its own brings blocks, and so cuts its paragraph in two. */
function splitParagraph(paragraph: Paragraph, replacements: Map<RootContent, RootContent[]>): RootContent[] {
  const blocks: RootContent[] = [];
  let current: Paragraph = { ...paragraph, children: [] };
  const finish = () => {
    replaceIn(current, replacements);
    if (current.children.some((node) => node.type !== "text" || node.value.trim() !== "")) blocks.push(current);
    current = { ...paragraph, children: [] };
  };
  for (const [index, child] of paragraph.children.entries()) {
    const replacement = replacements.get(child);
    if (replacement && isAloneOnLine(paragraph.children, index)) {
      finish();
      blocks.push(...replacement);
    } else {
      current.children.push(child);
    }
  }
  finish();
  return blocks;
}

function isAloneOnLine(nodes: PhrasingContent[], index: number): boolean {
  const [before, after] = [nodes[index - 1], nodes[index + 1]].map((node) => (node?.type === "text" ? node.value : ""));
  const startsLine = before?.endsWith("\n") || (before === "" && index === 1);
  const endsLine = after?.startsWith("\n") || (after === "" && index === nodes.length - 2);
  return startsLine && endsLine;
}

function asPhrasing(node: RootContent): RootContent[] {
  return node.type === "paragraph" ? node.children : [node];
}
