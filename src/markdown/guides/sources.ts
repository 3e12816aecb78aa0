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
import { restorePositions } from "../generators/lines.ts";
import { finishTree, type Generator, rewriteLines } from "../generators/rewrite.ts";
import { MAX_DEPTH, nestsTooDeeply } from "../limits.ts";
import { locateFrom, locateInSite } from "../links/locate.ts";
import { formulaNodes, formulaSyntax } from "../math/syntax.ts";
import { attachPlugins, type MarkdownPlugins } from "../plugins.ts";
import { markdownParser } from "../processor.ts";
import { markdownRules } from "../rules.ts";

type Positioned = Pick<Nodes, "position">;

/** Another tool's Markdown: what the parser must also know, and a remark transformer that rewrites it as csdoc's. */
export interface Dialect {
  syntax: Data["micromarkExtensions"];
  /** Reads one file, with a parser that has that syntax. */
  parse(text: string, parse: (text: string) => Root): Root;
  transform(tree: Root, sources: GuideSources): void;
}

/** What the text of a guide means depends on these. */
export interface Syntax {
  /** The folder that a link starts from if it starts with `/` or `~/`. */
  linkRoot: string;
  /** Where such a link is tried next. */
  siteRoots?: readonly string[];
  /** Without one, the Markdown of other generators is read. */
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
  { dialect, linkRoot, siteRoots = [], plugins: loaded = [] }: Syntax,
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
    const lines = rewriteLines(text, dialect ? undefined : generatorFor(file));
    const rewritten = lines.map((line) => line.text).join("\n");
    if (nestsTooDeeply(rewritten) || nestsTooDeeply(text)) {
      const message = `This Markdown nests more than ${MAX_DEPTH} deep, so it is shown as plain text.`;
      report({
        rule: markdownRules.unreadableGuide,
        message,
        remedy: "Close its brackets, or flatten it.",
        place: { file },
      });
      return { type: "root", children: [{ type: "code", value: text }] };
    }
    const parseText = (value: string) => plugins.parse(new VFile({ path: file, value }));
    const tree = dialect ? dialect.parse(rewritten, parseText) : parseText(rewritten);
    if (dialect) restorePositions(tree, lines);
    else finishTree(tree, lines);
    const linesBefore = lineCount;
    spans.push({ file, linesBefore });
    lineCount += text.split("\n").length;
    if (linesBefore > 0) visit(tree, (node) => shiftLines(node, linesBefore));
    return tree;
  }

  const isMissing = (file: string) => reader.isReadable(file) && !reader.exists(file);

  function readAt(file: string, place: Place): string | undefined {
    texts.set(file, isMissing(file) ? undefined : reader.text(file, report, place));
    return texts.get(file);
  }

  function locateIn(from: string, written: string): string {
    const file = locateFrom(from, written, linkRoot, reader);
    return [file, ...locateInSite(written, siteRoots, reader)].find((each) => !isMissing(each)) ?? file;
  }

  function generatorFor(file: string): Generator {
    const refuse: Generator["refuse"] = (path, problem, { number }) => {
      const message = `'${path}' was not included, because ${problem}.`;
      report({
        rule: markdownRules.brokenSample,
        message,
        remedy: "Correct the include.",
        place: { file, line: number },
      });
    };
    return {
      refuse,
      read(path, line) {
        const included = locateIn(file, path);
        if (isMissing(included)) refuse(path, "it does not exist", line);
        return readAt(included, { file, line: line.number });
      },
      onLoss(component, { number }) {
        report({
          rule: markdownRules.unshownContent,
          message: `csdoc cannot run the component '${component}', so what it adds is missing wherever it is used.`,
          remedy: "Write that in Markdown, or put the tag in backticks if it is meant as code.",
          place: { file, line: number },
        });
      },
    };
  }

  const read = (file: string, node: Positioned) => readAt(file, placeOf(node));
  const locate = (written: string, node: Positioned) => locateIn(placeOf(node).file, written);
  return { report, plugins, texts, locate, read, isMissing, parse, placeOf };
}

function shiftLines(node: Positioned, lines: number): void {
  if (!node.position) return;
  const { start, end } = node.position;
  node.position = { start: { ...start, line: start.line + lines }, end: { ...end, line: end.line + lines } };
}
