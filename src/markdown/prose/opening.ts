// The start of a long paragraph, for the rows of lists, which are there to be skimmed.
import type { Markup } from "./markup.ts";

/** A few lines of a row. */
const MAX_LENGTH = 200;

/** After a bracket, a link or a word too long to be "e.g." or "St.", and before a capital. */
const SENTENCE_END = /(?<=\p{L}{3}|\)|^)[.!?](?=\s+\p{Lu})|。(?=.)/gu;

/** The whole sentences that fit, and at least one. It cuts only in plain text, so no link or emphasis is split. */
export function openingOf(paragraph: Markup): Markup {
  const length = paragraph.reduce((sum, node) => sum + (typeof node === "string" ? node.length : 0), 0);
  if (length <= MAX_LENGTH) return paragraph;

  let opening: Markup | undefined;
  let before = 0;
  for (const [index, node] of paragraph.entries()) {
    if (typeof node !== "string") continue;
    for (const match of node.matchAll(SENTENCE_END)) {
      const end = match.index + 1;
      if (opening && before + end > MAX_LENGTH) return opening;
      opening = [...paragraph.slice(0, index), `${node.slice(0, end)} …`];
    }
    before += node.length;
  }
  return opening ?? paragraph;
}
