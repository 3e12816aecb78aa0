// Parses one file as Markdig would. The Markdown parser does most of it, and the blocks that differ are done again.

import type { Nodes, Root, RootContent } from "mdast";
import { visit } from "unist-util-visit";
import { rewriteChildren, text as textNode } from "../../markdown/mdast-nodes.ts";
import { applyAttributes } from "./attributes.ts";
import type { Extensions } from "./extensions.ts";
import { inlineDirective, nestFences } from "./fences.ts";
import { gridTable, withoutListMarkers } from "./grid-tables.ts";
import { parseWithLongHtml } from "./html-blocks.ts";
import { applyAbbreviations, escapedEmoji, isOnlyGitHubLink, joinTexts, pairEmphasis } from "./inlines.ts";
import { definitionList, joinLists, letteredList } from "./lists.ts";
import { isMark } from "./marks.ts";
import { asStrictTable } from "./pipe-tables.ts";
import { type QuoteOptions, specialQuote } from "./quotes.ts";
import { linesOf, type Source } from "./source.ts";
import { isVideoPage, videoFrame } from "./videos.ts";

export interface MarkdigOptions extends QuoteOptions {
  extensions: Extensions;
}

const HOLDS_BLOCKS = new Set(["root", "blockquote", "list", "listItem", "footnoteDefinition"]);

export function parseAsMarkdig(written: string, parse: (text: string) => Root, options: MarkdigOptions): Root {
  const drawn = options.extensions.has("gridtables") ? withoutListMarkers(written) : written;
  const { text, tree } = parseWithLongHtml(drawn, parse);
  const labels: string[] = [];
  visit(tree, (node) => {
    if (node.type === "definition") labels.push(`[${node.identifier}]: #`);
  });

  /** Lines that were rewritten for the parser are final, or it could go on for ever. */
  function restructure(root: Root, own: string, isFinal: boolean): void {
    const source: Source = { linesOf: (node) => linesOf(node, own), parse: parsePart };
    const visitBlocks = (parent: Nodes): void => {
      if (!HOLDS_BLOCKS.has(parent.type) || !("children" in parent)) return;
      const children = parent.children.flatMap((node: RootContent) => {
        const replaced = isFinal
          ? undefined
          : blocksFor(node, source, options, (lines) => parsePart(lines, node, 0, true));
        if (replaced) return replaced;
        if (HOLDS_BLOCKS.has(node.type)) visitBlocks(node);
        else rewriteChildren(node, (nodes) => rewriteInlines(nodes, own, options));
        return node;
      });
      Object.assign(parent, { children: nestFences(joinLists(children, source), source, options.isTrusted) });
    };
    visitBlocks(root);
  }

  /** The first line is blank, so that the part has no front matter. The file's definitions follow, for its links. */
  function parsePart(lines: string[], at: Nodes, offset = 0, isFinal = false): RootContent[] {
    const body = lines.join("\n");
    if (body.trim() === "") return [];
    const definitions = labels.filter((label) => body.toLowerCase().includes(label.slice(0, -": #".length)));
    const own = ["", ...definitions, "", body].join("\n");
    const part = parse(own);
    part.children.splice(0, definitions.length);
    restructure(part, own, isFinal);
    moveTo(part, (at.position?.start.line ?? 1) + offset - definitions.length - 3);
    return part.children;
  }

  restructure(tree, text, false);
  if (options.extensions.has("attributes")) applyAttributes(tree);
  if (options.extensions.has("abbreviations")) applyAbbreviations(tree);
  return tree;
}

/** Undefined for a block that Markdig reads as the parser did. */
function blocksFor(
  node: RootContent,
  source: Source,
  options: MarkdigOptions,
  parseFinal: (lines: string[]) => RootContent[],
): RootContent[] | undefined {
  if (node.type === "blockquote") return specialQuote(node, source, options);
  if (node.type !== "paragraph" && node.type !== "table") return undefined;
  const { extensions } = options;
  const lines = source.linesOf(node);
  const grid = extensions.has("gridtables") ? gridTable(lines, node, source) : undefined;
  const table = grid ? undefined : asStrictTable(lines, node.type === "table", !extensions.has("gfm-pipetables"));
  if (table) return parseFinal(table);
  if (grid || node.type === "table") return grid;
  const definitions = extensions.has("definitionlists") ? definitionList(lines, node, source) : undefined;
  return definitions ?? (extensions.has("listextras") ? letteredList(lines, node, source) : undefined);
}

function rewriteInlines(nodes: RootContent[], source: string, { isTrusted }: MarkdigOptions): RootContent[] {
  const rewritten = nodes.flatMap((node): RootContent | RootContent[] => {
    if (isMark(node) && node.value.startsWith(":::")) return inlineDirective(node, isTrusted) ?? textNode(node.value);
    if (isMark(node) && node.value.startsWith("\\:")) return escapedEmoji(node.value);
    if (node.type === "image" && isVideoPage(node)) return videoFrame(node.url, node.alt ?? undefined, isTrusted);
    return node.type === "link" && isOnlyGitHubLink(node, source) ? node.children : node;
  });
  return joinTexts(pairEmphasis(rewritten));
}

/** Offsets are dropped, as they are not the file's. */
function moveTo(part: Root, lines: number): void {
  visit(part, (node) => {
    if (!node.position) return;
    const { start, end } = node.position;
    node.position = {
      start: { line: start.line + lines, column: start.column },
      end: { line: end.line + lines, column: end.column },
    };
  });
}
