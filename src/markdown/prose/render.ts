// Puts the prose renderer together, with what it remembers between comments.

import { memoize } from "../../caching/memoize.ts";
import { memoizeRecent } from "../../caching/recent.ts";
import type { Settings } from "../../config/settings.ts";
import type { DocNode } from "../../model/doc/comment.ts";
import type { Links } from "../guides/guide.ts";
import { blocksOf } from "./blocks.ts";
import { type Block, createWrap, printBlocks } from "./html.ts";
import { type Context, link } from "./inline.ts";
import { markdownBlocks, mayBeMarkdown, plainBlocks } from "./markdown.ts";
import type { Prose } from "./prose.ts";

const NOWHERE: Context["links"] = { toSymbol: () => undefined, isPageOf: () => false };

export function createProse(settings: Pick<Settings, "trustHtml">): Prose {
  const wrap = createWrap(settings);
  // Overloads and overrides repeat their text, and text with slots is the same on every page.
  const parse = memoize((source: string) => markdownBlocks(source, settings));
  // A summary is in a page's overview and in its details. Only the page in hand is remembered.
  let page: { links: Links; rendered: Map<readonly DocNode[], readonly Block[]> } | undefined;

  function readText(source: string): Block[] {
    return mayBeMarkdown(source) ? parse(source) : plainBlocks(source);
  }

  function contextOf(links: Context["links"]): Context {
    return { links, wrap, trustHtml: settings.trustHtml, readText };
  }

  // Comments share the sections that they repeat, and those have no crefs.
  const onAnyPage = memoizeRecent(
    (nodes: readonly DocNode[]) => !hasCref(nodes) && blocksOf(nodes, contextOf(NOWHERE)),
  );

  function render(nodes: readonly DocNode[], links: Links): readonly Block[] {
    const shared = onAnyPage(nodes);
    if (shared) return shared;
    if (page?.links !== links) page = { links, rendered: new Map() };
    const blocks = page.rendered.get(nodes) ?? blocksOf(nodes, contextOf(links));
    page.rendered.set(nodes, blocks);
    return blocks;
  }

  return {
    block: (nodes, links) => printBlocks(render(nodes, links)),
    inline: (nodes, links) => render(nodes, links).find((block) => block.isParagraph)?.html ?? "",
    // An exception's text says when it is thrown, and is no label.
    reference: (element, links) => link(element, element.name === "seealso" ? element.children : [], contextOf(links)),
  };
}

function hasCref(nodes: readonly DocNode[]): boolean {
  return nodes.some((node) => node.kind === "element" && (node.cref !== undefined || hasCref(node.children)));
}
