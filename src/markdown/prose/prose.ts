// Renders the prose of doc comments.

import { memoizeRecent } from "../../caching/recent.ts";
import type { Settings } from "../../config/settings.ts";
import type { DocElement, DocNode } from "../../model/doc/comment.ts";
import { type WordingSettings, wordsOf } from "../../wording/words.ts";
import { withEmoji } from "../emoji.ts";
import type { Links } from "../guides/guide.ts";
import { NOWHERE } from "../links/target.ts";
import { blocksOf } from "./blocks.ts";
import { createEmbeds, type EmbedSources, hasEmbeds } from "./embeds.ts";
import { createHtmlPrinter } from "./html.ts";
import { type Context, link } from "./inline.ts";
import { commentPlugins, markdownBlocks, mayBeMarkdown, plainBlocks } from "./markdown.ts";
import { type Block, fragment, joinBlocks, type Markup } from "./markup.ts";
import { openingOf } from "./opening.ts";
import { fillSamples } from "./samples.ts";
import { createWrap } from "./written-html.ts";

/** HTML, or a tree for another format to print. Either has no length where there is nothing to show. */
export type Rendered = string | Markup;

export interface Prose<Text extends Rendered = string> {
  block(nodes: readonly DocNode[], links: Links): Text;
  /** The first paragraph without its `p`, or the first sentences of a long one. */
  inline(nodes: readonly DocNode[], links: Links): Text;
  /** The link to the target of an `exception`, `permission` or `seealso`. */
  reference(element: DocElement, links: Links): Text;
}

type ProseSettings = Pick<Settings, "trustHtml" | "remoteImages" | "plugins" | "apiPath"> & WordingSettings;

export const NO_LINKS: Links = {
  toSymbol: () => undefined,
  isPageOf: () => false,
  toPath: (path) => path,
  toReference: () => "",
  toSource: () => undefined,
};

const NO_SOURCES: EmbedSources = { targetOf: () => NOWHERE };

/** Prose as safe HTML. */
export function createProse(settings: ProseSettings, sources = NO_SOURCES): Prose {
  const trees = createProseTrees(settings, sources);
  const print = createHtmlPrinter();
  return {
    block: (nodes, links) => print(trees.block(nodes, links)),
    inline: (nodes, links) => print(trees.inline(nodes, links)),
    reference: (element, links) => print(trees.reference(element, links)),
  };
}

export function createProseTrees(settings: ProseSettings, sources = NO_SOURCES): Prose<Markup> {
  const wrap = createWrap(settings);
  const words = wordsOf(settings);
  const plugins = commentPlugins(settings);
  // Overloads and overrides repeat their text, and text with slots is the same on every page.
  const parse = memoizeRecent((source: string) => markdownBlocks(source, settings, plugins));
  // A summary is in a page's overview and in its details. Only the current page is remembered.
  let page: { links: Links; rendered: Map<readonly DocNode[], readonly Block[]> } | undefined;

  function readText(source: string, slots: readonly Markup[]): Block[] {
    if (!mayBeMarkdown(source, plugins)) return plainBlocks(withEmoji(source), slots);
    return parse(source).map(({ nodes, isParagraph }) => ({ content: [fragment(nodes, slots)], isParagraph }));
  }

  function contextOf(links: Links): Context {
    const embeds = createEmbeds(sources, links, settings);
    return { links, embeds, wrap, words, trustHtml: settings.trustHtml, readText };
  }

  // A section without crefs and embeds looks the same on every page, and comments that repeat one share its nodes.
  const onAnyPage = memoizeRecent(
    (nodes: readonly DocNode[]) => !hasCref(nodes) && !hasEmbeds(nodes) && blocksOf(nodes, contextOf(NO_LINKS)),
  );

  function render(nodes: readonly DocNode[], links: Links): readonly Block[] {
    const shared = onAnyPage(nodes);
    if (shared) return shared;
    if (page?.links !== links) page = { links, rendered: new Map() };
    const blocks = page.rendered.get(nodes) ?? blocksOf(nodes, contextOf(links));
    page.rendered.set(nodes, blocks);
    return blocks;
  }

  function withSamples(blocks: readonly Block[], links: Links): readonly Block[] {
    const fill = blocks.every((block) => block.isParagraph) ? undefined : sources.sampleFiller?.(links);
    return fill ? blocks.map((block) => ({ ...block, content: fillSamples(block.content, fill) })) : blocks;
  }

  return {
    block: (nodes, links) => joinBlocks(withSamples(render(nodes, links), links)),
    inline: (nodes, links) => openingOf(render(nodes, links).find((block) => block.isParagraph)?.content ?? []),
    // An exception's text says when it is thrown, and is no label.
    reference: (element, links) => link(element, element.name === "seealso" ? element.children : [], contextOf(links)),
  };
}

function hasCref(nodes: readonly DocNode[]): boolean {
  return nodes.some((node) => node.kind === "element" && (node.cref !== undefined || hasCref(node.children)));
}
