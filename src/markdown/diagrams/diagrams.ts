// Draws Mermaid code blocks as inline SVG. The code that draws is loaded only for a page that has one.

import type { Element, Root } from "hast";
import { toString as textOf } from "hast-util-to-string";
import type { Diagnostic, Place } from "../../diagnostics/diagnostic.ts";
import type { Words } from "../../wording/words.ts";
import { codeIn, element, text, visitElements } from "../elements.ts";
import type { GuideSources } from "../guides/sources.ts";
import { markdownRules } from "../rules.ts";
import type { Drawing, Statement } from "./drawing.ts";

declare module "hast" {
  interface ElementData {
    /** The Mermaid that a figure was drawn from. */
    diagramSource?: string;
  }
}

/** Laying out a graph takes more than linear time. */
const MAX_STATEMENTS = 400;
const MAX_STATEMENT_LENGTH = 1000;
/** A diagram shrinks to fit a narrow page for as long as its text stays readable, and then scrolls. */
const SMALLEST_SCALE = 0.65;

export async function drawDiagrams(tree: Root, sources: GuideSources, words: Words): Promise<void> {
  const blocks: Element[] = [];
  visitElements(tree, (node) => {
    if (codeIn(node)?.language === "mermaid") blocks.push(node);
  });
  for (const [index, block] of blocks.entries()) {
    const drawing = await drawDiagram(textOf(block), `diagram-${index + 1}-`, words);
    if ("figure" in drawing) {
      Object.assign(block, drawing.figure);
      continue;
    }
    const { file, line } = sources.placeOf(block);
    sources.report(undrawnDiagram(drawing.problem, { file, line: line && line + (drawing.line ?? 0) }));
  }
}

/** `idPrefix` keeps the ids in the drawing apart from those of the page's other diagrams. */
export async function drawDiagram(
  source: string,
  idPrefix: string,
  words: Words,
): Promise<{ figure: Element } | { problem: string; line?: number }> {
  const statements = statementsOf(source);
  const drawn = statements.filter((statement) => !/^acc(Title|Descr)\s*:/.test(statement.text));
  const drawing = await draw(drawn, idPrefix);
  if (!("svg" in drawing)) return drawing;
  return { figure: { ...figureOf(drawing.svg, statements, words), data: { diagramSource: source } } };
}

export function undrawnDiagram(problem: string, place: Place | undefined): Diagnostic {
  return {
    rule: markdownRules.undrawnDiagram,
    message: `This diagram was not drawn, because ${problem}.`,
    remedy: "Its source is shown instead. Simplify it, or use an image.",
    place,
  };
}

function statementsOf(source: string): Statement[] {
  // A diagram's own front matter and directives choose colours, which come from the theme here.
  const lines = source.replace(/^\s*---\n.*?\n---|%%\{.*?\}%%/gs, (skipped) => skipped.replace(/.+/g, "")).split("\n");
  const statements = lines.map((line, index) => ({ text: line.trim(), line: index + 1 }));
  return statements.filter((statement) => statement.text !== "" && !statement.text.startsWith("%%"));
}

async function draw(statements: Statement[], idPrefix: string): Promise<Drawing> {
  const kind = /^[\w-]*/.exec(statements[0]?.text ?? "")?.[0] ?? "";
  if (statements.length > MAX_STATEMENTS) return { problem: `it has more than ${MAX_STATEMENTS} lines` };
  const long = statements.find((statement) => statement.text.length > MAX_STATEMENT_LENGTH);
  if (long) return { problem: `a line has more than ${MAX_STATEMENT_LENGTH} characters`, line: long.line };
  if (kind === "sequenceDiagram") return (await import("./sequence.ts")).drawSequence(statements.slice(1));
  if (/^(flowchart|graph|stateDiagram(-v2)?|classDiagram|erDiagram)$/.test(kind)) {
    return (await import("./graph.ts")).drawGraph(kind, statements, idPrefix);
  }
  return { problem: `csdoc draws flowcharts and sequence, state, class and entity diagrams, but not '${kind}'` };
}

function figureOf(svg: Element, statements: Statement[], words: Words): Element {
  const minWidth = Math.round(Number(svg.properties.width) * SMALLEST_SCALE);
  svg.properties.style = `${svg.properties.style ?? ""}max-width:100%;min-width:${minWidth}px;height:auto`;
  svg.properties.role = "img";
  const textAfter = (key: string) =>
    statements.find((each) => each.text.startsWith(key))?.text.replace(/^[^:]*:\s*/, "");
  svg.properties.ariaLabel = textAfter("accTitle") ?? words.say("prose.diagram");
  // For want of a description, the source tells a screen reader more than the loose labels would.
  const description = textAfter("accDescr") ?? statements.map((statement) => statement.text).join("\n");
  svg.children.unshift(element("desc", {}, [text(description)]));
  return element("figure", { className: ["mermaid"], tabIndex: 0 }, [svg]);
}
