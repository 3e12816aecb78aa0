// Prints an example's statements as a text of their own, without the indent that they had.

import type { Span, Use } from "../../model/uses.ts";
import { lineEnd } from "../../syntax/source.ts";
import type { Example } from "./choose.ts";
import { spanOf } from "./excerpt.ts";
import { usesIn } from "./passage.ts";

const GAP = "// …\n";

export interface Quote {
  text: string;
  /** At their offsets in `text`. */
  uses: Use[];
  /** The name that it is an example of. */
  marked: Span;
}

export function quoteOf({ passage, parts, use: subject }: Example): Quote {
  const { text } = passage;
  const quote: Quote = { text: "", uses: [], marked: { start: 0, end: 0 } };

  function append(span: Span): void {
    const shift = quote.text.length - span.start;
    for (const use of usesIn(passage, span)) {
      const moved = { ...use, start: use.start + shift, end: use.end + shift };
      quote.uses.push(moved);
      if (use === subject) quote.marked = moved;
    }
    quote.text += `${text.slice(span.start, span.end)}\n`;
  }

  for (const [index, part] of parts.entries()) {
    if (index > 0 && part.from !== parts[index - 1]?.to) quote.text += GAP;
    for (const line of linesOf(spanOf(part, passage.tokens()), text)) append(line);
  }
  return { ...quote, text: quote.text.trimEnd() };
}

/** A statement's lines, less the indent of its first, and with the comment that ends its last. */
function linesOf({ start, end }: Span, text: string): Span[] {
  const indent = indentAt(text.lastIndexOf("\n", start) + 1, text);
  const last = /^\s*\/\//.test(text.slice(end, lineEnd(text, end))) ? lineEnd(text, end) : end;
  const lines = [{ start, end: Math.min(last, lineEnd(text, start)) }];
  for (let next = lineEnd(text, start) + 1; next < last; next = lineEnd(text, next) + 1) {
    lines.push({ start: next + Math.min(indent, indentAt(next, text)), end: Math.min(last, lineEnd(text, next)) });
  }
  return lines;
}

function indentAt(lineStart: number, text: string): number {
  let offset = lineStart;
  while (text[offset] === " " || text[offset] === "\t") offset++;
  return offset - lineStart;
}
