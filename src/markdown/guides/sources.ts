// The files that make up one guide: its own, those that it includes, and its samples.
//
// HTML parsing keeps nothing of a node but its position. So the files' lines are numbered in one sequence, each
// file's after the one before, and a line number alone tells which file a node came from.

import type { Nodes, Root } from "mdast";
import remarkFrontmatter from "remark-frontmatter";
import type { Data } from "unified";
import { visit } from "unist-util-visit";
import { VFile } from "vfile";
import type { LoadedPlugin } from "../../config/plugin.ts";
import type { Place, Report } from "../../diagnostics/diagnostic.ts";
import type { Reader } from "../../workspace/files/reader.ts";
import { MAX_DEPTH, nestsTooDeeply } from "../limits.ts";
import { locateFrom } from "../links/locate.ts";
import { formulaNodes, formulaSyntax } from "../math/syntax.ts";
import { attachPlugins, type MarkdownPlugins } from "../plugins.ts";
import { markdownParser } from "../processor.ts";
import { markdownRules } from "../rules.ts";

type Positioned = Pick<Nodes, "position">;

/** Another tool's Markdown: what the parser must also know, and a remark transformer that rewrites it as csdoc's. */
export interface Dialect {
  syntax: Data["micromarkExtensions"];
  transform(tree: Root, sources: GuideSources): void;
}

/** What the text of a guide means depends on these. */
export interface Syntax {
  /** The folder that a link starts from if it starts with `/` or `~/`. */
  linkRoot: string;
  dialect?: Dialect;
  plugins?: readonly LoadedPlugin[];
}

export interface GuideSources {
  report: Report;
  plugins: MarkdownPlugins;
  /** The text of each file that was asked for, where it could be read. */
  texts: ReadonlyMap<string, string | undefined>;
  /** The file that a path means, as written at a node. */
  locate(written: string, node: Positioned): string;
  /** Undefined for a file that is missing, about which the caller warns, or after a warning of any other cause. */
  read(file: string, node: Positioned): string | undefined;
  isMissing(file: string): boolean;
  parse(file: string, text: string): Root;
  placeOf(node: Positioned): Place;
}

export function createSources(
  guide: string,
  { dialect, linkRoot, plugins: loaded = [] }: Syntax,
  reader: Reader,
  report: Report,
): GuideSources {
  const parser = markdownParser()
    .data("micromarkExtensions", [formulaSyntax, ...(dialect?.syntax ?? [])])
    .data("fromMarkdownExtensions", [formulaNodes])
    .use(remarkFrontmatter);
  const plugins = attachPlugins(loaded, parser);
  const texts = new Map<string, string | undefined>();
  const spans: { file: string; linesBefore: number }[] = [];
  let lineCount = 0;

  function placeOf({ position }: Positioned): Place {
    const span = position && spans.findLast(({ linesBefore }) => linesBefore < position.start.line);
    if (!span) return { file: guide };
    return { file: span.file, line: position.start.line - span.linesBefore, column: position.start.column };
  }

  function parse(file: string, text: string): Root {
    if (nestsTooDeeply(text)) {
      const message = `This Markdown nests more than ${MAX_DEPTH} deep, so it is shown as plain text.`;
      report({
        rule: markdownRules.unreadableGuide,
        message,
        remedy: "Close its brackets, or flatten it.",
        place: { file },
      });
      return { type: "root", children: [{ type: "code", value: text }] };
    }
    const tree = plugins.parse(new VFile({ path: file, value: text }));
    const linesBefore = lineCount;
    spans.push({ file, linesBefore });
    lineCount += text.split("\n").length;
    if (linesBefore > 0) visit(tree, (node) => shiftLines(node, linesBefore));
    return tree;
  }

  const isMissing = (file: string) => reader.isReadable(file) && !reader.exists(file);

  function read(file: string, node: Positioned): string | undefined {
    texts.set(file, isMissing(file) ? undefined : reader.text(file, report, placeOf(node)));
    return texts.get(file);
  }

  const locate = (written: string, node: Positioned) => locateFrom(placeOf(node).file, written, linkRoot, reader);
  return { report, plugins, texts, locate, read, isMissing, parse, placeOf };
}

function shiftLines(node: Positioned, lines: number): void {
  if (!node.position) return;
  const { start, end } = node.position;
  node.position = { start: { ...start, line: start.line + lines }, end: { ...end, line: end.line + lines } };
}
