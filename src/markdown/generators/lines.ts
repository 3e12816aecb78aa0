// A guide as lines that remember where they were written, so that it can be rewritten before it is parsed.
import type { Root } from "mdast";
import { visit } from "unist-util-visit";

export interface Line {
  text: string;
  /** In the file, from 1. */
  number: number;
  /** How many characters have been put before its text, less those taken away. */
  shift: number;
  /** Code, front matter and comments, in which nothing is syntax. */
  isVerbatim?: boolean;
}

const FENCE = /^([ \t>]*(?:(?:[-+*]|\d+[.)])[ \t]+)?)(`{3,}(?=[^`]*$)|~{3,})/;
/** What is indented under one of these is its content, and not a code block. */
const PARENT = /^ ?(?:(?:[-+*]|\d+[.)])\s|::|!!!|\?\?\?|===|\/\/\/|@tab|#[a-z]|<|\[\^)/;
/** These are indented as freely as any markup. */
const TAB_ITEM = /^\s*<\/?(TabItem|CodeGroupItem)\b/;
const CODE_SPAN = /(?<!`)(`+)(?!`).*?(?<!`)\1(?!`)/g;

export function linesOf(text: string): Line[] {
  return text.split("\n").map((line, index) => ({ text: line, number: index + 1, shift: 0 }));
}

/** In columns, of which a tab is four. */
export function indentOf({ text }: Line): number {
  return (/^[ \t]*/.exec(text)?.[0] ?? "").replaceAll("\t", "    ").length;
}

export function isBlank({ text }: Line): boolean {
  return text.trim() === "";
}

/** Puts lines in the place of one, at its indentation. */
export function replaced(line: Line, texts: string[], isVerbatim = false): Line[] {
  return texts.map((text) => ({ ...line, text: " ".repeat(indentOf(line)) + text, isVerbatim }));
}

export function markVerbatim(lines: Line[]): Line[] {
  let closer: RegExp | undefined;
  let isUnderParent = false;
  let isInParagraph = false;
  return lines.map((line, index) => {
    const wasOpen = closer !== undefined;
    if (!isBlank(line) && !wasOpen && indentOf(line) < 2) isUnderParent = PARENT.test(line.text);
    if (!wasOpen && TAB_ITEM.test(line.text)) isUnderParent = true;
    const isIndentedCode = !wasOpen && !isUnderParent && !isInParagraph && indentOf(line) >= 4;
    if (closer?.test(line.text)) closer = undefined;
    else if (!wasOpen && !isIndentedCode) closer = index === 0 && line.text === "---" ? /^---\s*$/ : closerOf(line);
    const isVerbatim = wasOpen || closer !== undefined || isIndentedCode;
    isInParagraph = !isVerbatim && !isBlank(line) && !line.text.startsWith("#");
    return { ...line, isVerbatim };
  });
}

/** The last line of the verbatim block that a line opens. */
function closerOf({ text }: Line): RegExp | undefined {
  const [, before = "", fence] = FENCE.exec(text) ?? [];
  if (fence) return new RegExp(`^[ \\t>]{0,${before.replaceAll("\t", "    ").length + 3}}${fence}+\\s*$`);
  if (/^\s*<!--/.test(text) && !text.includes("-->")) return /-->/;
  const tag = /^\s*<(pre|script|style)\b/.exec(text)?.[1];
  return tag && !text.includes(`</${tag}>`) ? new RegExp(`</${tag}>`) : undefined;
}

/** Changes the parts of a line that are not code spans. */
export function outsideCode(text: string, change: (part: string) => string): string {
  let result = "";
  let end = 0;
  for (const { 0: code, index } of text.matchAll(CODE_SPAN)) {
    result += change(text.slice(end, index)) + code;
    end = index + code.length;
  }
  return result + change(text.slice(end));
}

/** Gives the nodes that were parsed from `lines` the lines and columns that they have in the file. */
export function restorePositions(tree: Root, lines: readonly Line[]): void {
  if (lines.every(({ number, shift }, index) => number === index + 1 && shift === 0)) return;
  function restored(point: { line: number; column: number }): { line: number; column: number } {
    const { number = point.line, shift = 0 } = lines[point.line - 1] ?? {};
    return { ...point, line: number, column: Math.max(point.column - shift, 1) };
  }
  visit(tree, (node) => {
    if (node.position) node.position = { start: restored(node.position.start), end: restored(node.position.end) };
  });
}
