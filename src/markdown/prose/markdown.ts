// Reads the text of a comment as Markdown. Most comments were not written with Markdown in mind, so what only
// looks like it stays as typed, and text with no trace of it never meets the parser.

import type * as hast from "hast";
import { toString as textOf } from "hast-util-to-string";
import type * as mdast from "mdast";
import { SKIP, visit } from "unist-util-visit";
import { VFile } from "vfile";
import type { Settings } from "../../config/settings.ts";
import { type WordingSettings, wordsOf } from "../../wording/words.ts";
import { makeAlerts } from "../alerts.ts";
import { decorate } from "../decorate.ts";
import { codeIn, headingDepth } from "../elements.ts";
import { addEmoji } from "../emoji.ts";
import { attachPlugins, type MarkdownPlugins, transformSync } from "../plugins.ts";
import { markdownParser, sanitize, toHast } from "../processor.ts";
import { turnsChecksOff } from "../samples/blocks.ts";
import { dedent, preformatted } from "./code.ts";
import type { Block, Markup } from "./markup.ts";
import { GUARD, SLOTS, STAR, splitAtSlots } from "./slots.ts";
import { isDeadLink } from "./written-html.ts";

/** A block whose slots are still to be filled. */
interface ParsedBlock {
  nodes: hast.ElementContent[];
  isParagraph: boolean;
}

/** Every construct that the parser knows starts with one of these. */
const TRACE = /[`*@]|~~|\][(:]|:\/\/|www\.|(?<![a-z0-9])_|\\[_[\]|]|^[ \t]*(?:[-+#>=|:]|\d+[.)])/im;

/** The parser takes more than linear time, and a frame of the stack, for each level that these may open. */
const OPENERS = /[*_>[]|[-+.)][ \t]/g;
const MOST_OPENERS = 1000;

/** Text that Markdown would change against its author's wish, and how to hide it from the parser. */
const LOOK_ALIKES: [RegExp, string][] = [
  // List<T>, &copy;, \\server\share
  [/<(?!https?:\/\/)|&(?=#?\w{1,32};)|\\(?![*_`[\]|])/g, `$&${GUARD}`],
  // 2*x*y, *.cs, text/*
  [/(?<=[\p{L}\p{N}])\*(?=[\p{L}\p{N}])|(?<![^\s"'(])\*(?=[./])|(?<=\/|\*\.)\*(?!\*)/gu, STAR],
  // handlers[0](x), [^a-z], [0]: the first
  [/\w\[[^[\]]{0,80}\](?=\()|\[(?=\^)|\](?=:(?! *(?:https?:|[./#])))/g, `$&${GUARD}`],
  // INSERT INTO [orders]([total]), [a](b): what is in the parentheses is no URL and no path
  [/\](?=\((?:\[|[^()./:#]{0,200}\)))/g, `$&${GUARD}`],
  // # of items, > 0
  [/^( *)(# \p{Ll}|> ?[\d=-])/gmu, `$1${GUARD}$2`],
];

const LIST_ITEM = /^ *(?:[-+*]|\d+[.)]) /gm;
const BLOCK_START = /^(?:[-+#>\d]|\* |[*_ ]+$|```|~~~)/;

const parser = markdownParser().data("micromarkExtensions", [{ disable: { null: ["codeIndented"] } }]);

export function commentPlugins({ plugins = [] }: Partial<Pick<Settings, "plugins">>): MarkdownPlugins {
  return attachPlugins(
    plugins.filter(({ guidesOnly }) => !guidesOnly),
    parser,
  );
}

/** A plug-in may find something in any text. */
export function mayBeMarkdown(source: string, plugins?: MarkdownPlugins): boolean {
  const isWanted = hasSteps(plugins) ? source.trim() !== "" : TRACE.test(source);
  return isWanted && (source.match(OPENERS)?.length ?? 0) <= MOST_OPENERS;
}

function hasSteps(plugins: MarkdownPlugins | undefined): boolean {
  return plugins !== undefined && plugins.remark.length + plugins.rehype.length > 0;
}

/** What `markdownBlocks` gives for text without Markdown, many times faster. */
export function plainBlocks(source: string, slots: readonly Markup[]): Block[] {
  const text = source.trim();
  if (text === "") return [];
  const lines = text.split("\n").map((line) => line.trim());
  const paragraphs = lines.length === 1 ? lines : lines.join("\n").split(/\n{2,}/);
  return paragraphs.map((paragraph) => ({ content: splitAtSlots(paragraph, slots).flat(), isParagraph: true }));
}

export function markdownBlocks(
  source: string,
  settings: Pick<Settings, "trustHtml"> & WordingSettings,
  plugins = commentPlugins({}),
): ParsedBlock[] {
  const file = new VFile(guard(dedent(source)));
  const tree = plugins.parse(file);
  unguard(tree);
  const html = toHast(transformSync(plugins.remark, tree, file));
  // A plug-in's syntax may have copied guarded text into its nodes' data.
  if (plugins.remark.length > 0) unguard(html);
  const safe = transformSync(plugins.rehype, sanitize(html, settings), file);
  fitIntoPage(safe);
  addEmoji(safe);
  const words = wordsOf(settings);
  makeAlerts(safe, words);
  decorate(safe, words);
  return safe.children.flatMap((node) => {
    if (node.type !== "element") return [];
    const isParagraph = node.tagName === "p" && !node.properties.className;
    return [{ nodes: isParagraph ? node.children : [node], isParagraph }];
  });
}

function guard(text: string): string {
  const dashesGuarded = text.split("\n\n").map(guardWrappedDash).join("\n\n");
  const guarded = LOOK_ALIKES.reduce((result, [pattern, hidden]) => result.replace(pattern, hidden), dashesGuarded);
  // A single line is a sentence, whatever it starts with.
  return !text.includes("\n") && BLOCK_START.test(text) ? GUARD + guarded : guarded;
}

/** A sentence that wraps before its dash is no list: a list of one item starts a paragraph or follows a colon. */
function guardWrappedDash(paragraph: string): string {
  const [item, another] = paragraph.matchAll(LIST_ITEM);
  if (!item || another || item.index === 0 || paragraph.endsWith(":\n", item.index)) return paragraph;
  return paragraph.slice(0, item.index) + GUARD + paragraph.slice(item.index).trimStart();
}

function unguard(tree: mdast.Root | hast.Root): void {
  const restore = (text: string) => text.replaceAll(GUARD, "").replaceAll(STAR, "*");
  // A slot is filled with markup, so none may stay in an attribute.
  const restoreAttribute = (text: string) => restore(text).replace(SLOTS, "");
  visit(tree, (node) => {
    if ("value" in node) node.value = restore(node.value);
    if ("url" in node) node.url = restoreAttribute(node.url);
    if ("title" in node && node.title) node.title = restoreAttribute(node.title);
    if ("alt" in node && node.alt) node.alt = restoreAttribute(node.alt);
  });
}

/** Gives headings, links and code the form that they have when written as XML. */
function fitIntoPage(tree: hast.Root): void {
  visit(tree, "element", (node) => {
    if (headingDepth(node) !== undefined) {
      const strong: hast.Element = { ...node, tagName: "strong", properties: {} };
      Object.assign(node, { tagName: "p", properties: { className: ["prose-heading"] }, children: [strong] });
    } else if (isDeadLink(node)) {
      Object.assign(node, { tagName: "span", properties: {} });
    } else if (node.tagName === "pre") {
      const block = codeIn(node);
      const sample = { isUnchecked: turnsChecksOff(block?.code.data?.meta ?? "") };
      Object.assign(node, preformatted(textOf(node).trimEnd(), block?.language), { data: { sample } });
      return SKIP;
    }
    return undefined;
  });
}
