// Turns one Markdown file into a tree whose links are still as written. It depends on no other page and not on the
// API, so a result holds for as long as the files that it read stay the same.

import type { Root } from "hast";
import type { Root as Markdown } from "mdast";
import { VFile } from "vfile";
import type { Settings } from "../../config/settings.ts";
import type { Diagnostic, Report } from "../../diagnostics/diagnostic.ts";
import { wordsOf } from "../../wording/words.ts";
import type { Context } from "../../workspace/context.ts";
import type { Reader } from "../../workspace/files/reader.ts";
import { makeAlerts } from "../alerts.ts";
import { authoredClasses, markAuthored } from "../authored.ts";
import { decorate } from "../decorate.ts";
import { drawDiagrams } from "../diagrams/diagrams.ts";
import { attributeOf, element, text, visitElements } from "../elements.ts";
import { addEmoji } from "../emoji.ts";
import { linkNames } from "../links/name-links.ts";
import { drawFormulas, undrawnFormula } from "../math/draw.ts";
import { transform } from "../plugins.ts";
import { parseRawHtml, sanitize, toHast } from "../processor.ts";
import { markdownRules } from "../rules.ts";
import { embedSamples, markSamples } from "./code-blocks.ts";
import type { FrontMatter } from "./front-matter.ts";
import type { Guide } from "./guide.ts";
import { addAnchors, descriptionOf, sectionsOf, takeTitle } from "./outline.ts";
import type { Syntax } from "./sources.ts";
import { createSources, type GuideSources } from "./sources.ts";

const MAX_LENGTH = 2_000_000;

export interface ParsedGuide extends Pick<Guide, "file" | "description" | "sections" | "classes"> {
  tree: Root;
  frontMatter: FrontMatter;
  /** The words of the heading that opens it. */
  heading: string | undefined;
  anchors: ReadonlySet<string>;
  sources: GuideSources;
}

/** Parsed guides by their files. Keep one between builds, for as long as the settings stay the same. */
export type GuideCache = Map<string, { text: string; parsed: ParsedGuide; diagnostics: Diagnostic[] }>;

/** Undefined after one warning. */
export async function readGuide(
  file: string,
  syntax: Syntax,
  { settings, reader, report }: Context,
  cache: GuideCache,
): Promise<ParsedGuide | undefined> {
  const text = reader.text(file, report);
  if (text === undefined) return undefined;
  if (text.length > MAX_LENGTH) return refuse(file, "is longer than 2 million characters", report);

  let entry = cache.get(file);
  if (entry?.text !== text || hasChangedSource(entry.parsed, reader)) {
    const diagnostics: Diagnostic[] = [];
    const withPlugins = { ...syntax, plugins: settings.plugins };
    const sources = createSources(file, withPlugins, reader, (diagnostic) => diagnostics.push(diagnostic));
    try {
      entry = { text, diagnostics, parsed: await parseGuide(file, text, sources, syntax, settings) };
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      return refuse(file, "nests too deeply", report);
    }
    cache.set(file, entry);
  }
  for (const diagnostic of entry.diagnostics) report(diagnostic);
  return entry.parsed;
}

async function parseGuide(
  file: string,
  text: string,
  sources: GuideSources,
  syntax: Syntax,
  settings: Settings,
): Promise<ParsedGuide> {
  const markdown = sources.parse(file, text);
  const hasFrontMatter = markdown.children[0]?.type === "yaml";
  const frontMatter = hasFrontMatter ? (await import("./front-matter.ts")).readFrontMatter(markdown, sources) : {};
  const words = wordsOf(settings, frontMatter.lang);
  const tree = await toTree(
    markdown,
    sources,
    syntax,
    { ...settings, lang: words.lang },
    new VFile({ path: file, value: text }),
  );
  await drawDiagrams(tree, sources, words);
  const anchors = addAnchors(tree);
  // As on GitHub, an anchor has the code of an emoji and the TeX of a formula.
  addEmoji(tree);
  const heading = takeTitle(tree);
  const sections = sectionsOf(tree);
  const description = frontMatter.description ?? descriptionOf(tree);
  drawFormulas(tree, (problem, node) => sources.report(undrawnFormula(problem, sources.placeOf(node))));
  decorate(tree, words);
  return { file, tree, frontMatter, heading, anchors, sections, description, sources, classes: authoredClasses(tree) };
}

/** Sanitized, with its includes, samples and alerts in place. `file` is what plug-ins are told of the guide. */
export async function toTree(
  markdown: Markdown,
  sources: GuideSources,
  syntax: Syntax,
  settings: Settings,
  file = new VFile(),
): Promise<Root> {
  syntax.dialect?.transform(markdown, sources);
  const blocks = embedSamples(markdown, sources);
  linkNames(markdown);
  const { remark, rehype } = sources.plugins;
  const raw = toHast(await transform(remark, markdown, file));
  if (settings.trustHtml) markAuthored(raw);
  const html = await parseRawHtml(raw);
  if (!syntax.dialect && !settings.trustHtml) linkFrames(html);
  const tree = await transform(rehype, sanitize(html, settings), file);
  reportMessages(file, sources);
  makeAlerts(tree, wordsOf(settings));
  markSamples(tree, blocks, sources);
  return tree;
}

/** The sanitizer would drop a frame, such as a video site's player. A link to what it shows is left instead. */
function linkFrames(tree: Root): void {
  visitElements(tree, (node) => {
    const href = node.tagName === "iframe" ? attributeOf(node, "src") : undefined;
    if (href) Object.assign(node, element("a", { href }, [text(attributeOf(node, "title") || href)]));
  });
}

/** What plug-ins, such as linters, have said about a guide. */
function reportMessages({ messages }: VFile, sources: GuideSources): void {
  for (const { reason, line, column = 1 } of messages) {
    const position = line ? { start: { line, column }, end: { line, column } } : undefined;
    const message = /[.!?]$/.test(reason) ? reason : `${reason}.`;
    sources.report({ rule: markdownRules.pluginMessage, message, place: sources.placeOf({ position }) });
  }
}

function hasChangedSource({ sources }: ParsedGuide, reader: Reader): boolean {
  return [...sources.texts].some(([file, text]) => reader.text(file, () => {}) !== text);
}

function refuse(file: string, problem: string, report: Report): undefined {
  report({
    rule: markdownRules.unreadableGuide,
    message: `This guide ${problem}, so it was passed over.`,
    remedy: "Split it, or move it out of the guides' folders.",
    place: { file },
  });
}
