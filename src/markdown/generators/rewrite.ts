// Reads the Markdown of MkDocs, Docusaurus, VitePress, VuePress, Jekyll and Nuxt Content. Their forms do not clash with
// each other or with GitHub's, so no guide has to say which it was written for.
import type { Root } from "mdast";
import { applyAttributes } from "./attributes.ts";
import { makeBlocks } from "./block-nodes.ts";
import { quoteContainers } from "./containers.ts";
import { expandIncludes, type Includer } from "./includes.ts";
import { isBlank, type Line, linesOf, markVerbatim, outsideCode, restorePositions } from "./lines.ts";
import { rewriteTemplates } from "./templates.ts";

export interface Generator extends Includer {
  /** Told of each component that only its own generator could show. */
  onLoss(component: string, line: Line): void;
}

/** Blocks whose lines are not Markdown: the first line, the last, and the language of the code block that they become. */
const FENCED: [opener: RegExp, closer: RegExp, language: string][] = [
  [/^\$\$$/, /^\$\$$/, "math"],
  [/^\\\[$/, /^\\\]$/, "math"],
  [/^\{%-? *highlight +([\w#+-]+).*%\}$/, /^\{%-? *endhighlight *-?%\}$/, "$1"],
];
const FENCE = "~".repeat(8);
const SIZED_PICTURE = /(!\[[^\][]*\]\([^\s()]+(?: +"[^"]*")?) +=(\d*%?)x(\d*%?)\)/g;
/** Some patterns take more than linear time, and a line that is longer holds data and no directive. */
const LONGEST_LINE = 5000;

/** The lines to parse. Without `generator`, only blocks of mathematics and code are rewritten. */
export function rewriteLines(text: string, generator: Generator | undefined): Line[] {
  let lines = markVerbatim(linesOf(text));
  if (generator) lines = expandIncludes(lines, generator);
  lines = lines.map((line) => (line.text.length > LONGEST_LINE ? { ...line, isVerbatim: true } : line));
  lines = withFences(lines);
  if (!generator) return lines;
  return quoteContainers(rewriteTemplates(lines.map(withPictureSizes), generator.onLoss), generator.onLoss);
}

/** Finishes the tree that was parsed from `rewriteLines`' result. */
export function finishTree(tree: Root, lines: readonly Line[]): void {
  restorePositions(tree, lines);
  makeBlocks(tree);
  applyAttributes(tree);
}

function withFences(lines: Line[]): Line[] {
  const result = [...lines];
  let open: { index: number; first: string; closer: RegExp; isFormula: boolean } | undefined;
  for (const [index, line] of lines.entries()) {
    const text = line.text.trim();
    if (open?.closer.test(text)) {
      const { index: start, first } = open;
      for (const [offset, each] of lines.slice(start, index + 1).entries()) {
        const fence = offset === 0 ? first : each === line && FENCE;
        const written = fence ? each.text.replace(/\S.*/, () => fence) : each.text;
        result[start + offset] = { ...each, text: written, isVerbatim: true };
      }
      open = undefined;
    } else if (open?.isFormula && isBlank(line)) {
      open = undefined;
    } else if (!open && !line.isVerbatim) {
      const [opener, closer, language] = FENCED.find(([pattern]) => pattern.test(text)) ?? [];
      if (!opener || !closer || !language) continue;
      open = { index, closer, first: FENCE + text.replace(opener, language), isFormula: language === "math" };
    }
  }
  return result;
}

/** `![Pot](pot.png =40x20)` */
function withPictureSizes(line: Line): Line {
  if (line.isVerbatim || !line.text.includes(" =")) return line;
  const sized = (_: string, picture: string, width: string, height: string) =>
    `${picture}){${width && `width=${width} `}${height && `height=${height}`}}`;
  return { ...line, text: outsideCode(line.text, (part) => part.replace(SIZED_PICTURE, sized)) };
}
