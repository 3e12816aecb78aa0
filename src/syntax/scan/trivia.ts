// What stands between tokens and bears on a declaration: its doc comment, and the warnings that are switched off.
import { bisect } from "../../collections/bisect.ts";
import type { RawComment } from "../../model/symbols.ts";
import { detached, lineEnd, positionOf, type Source } from "../source.ts";
import type { DocStyle } from "./doc-styles.ts";
import { offsetAt, type Tokens } from "./tokens.ts";

/** `starts` has the offset of each `///` line or block. */
export function readDocComment(source: Source, starts: readonly number[], style: DocStyle): RawComment {
  const markerLength = (style === "trailing" ? "///<" : "///").length;
  const { text, lineStarts } = source;
  const { line, column } = positionOf(source, (starts[0] ?? 0) + markerLength);
  const pieces: string[] = [];
  let nextLine = line;
  for (const start of starts) {
    for (; (lineStarts[nextLine] ?? Infinity) <= start; nextLine++) pieces.push("\n");
    const isBlock = text[start + 1] === "*";
    const end = isBlock ? text.indexOf("*/", start) : lineEnd(text, start);
    const content = text.slice(start + markerLength, end);
    pieces.push(isBlock ? withoutStars(content) : content);
    while ((lineStarts[nextLine] ?? Infinity) <= end) nextLine++;
  }
  const comment = { text: pieces.length > 1 ? pieces.join("") : detached(pieces.join("")), line, column };
  return style === "compiler" ? comment : { ...comment, hasDoxygenMarker: true };
}

/** Removes the leading `*` from the lines of a block comment, but only if every line has one. */
function withoutStars(block: string): string {
  return /\n[ \t]*[^\s*]/.test(block) ? block : block.replace(/\n[ \t]*\*/g, "\n");
}

export function disabledWarningsAt(tokens: Tokens, at: number): string[] | undefined {
  const pragmas = tokens.disabledWarnings;
  const offset = offsetAt(tokens, at);
  const before = bisect(pragmas.length, (index) => (pragmas[index]?.offset ?? 0) < offset);
  return before === 0 ? undefined : pragmas[before - 1]?.codes;
}
