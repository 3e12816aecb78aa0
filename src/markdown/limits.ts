// The parser's time grows with the square of Markdown's nesting, so what nests far too deeply never reaches it.

const DEEP_LINE = /^(?:[ \t]*(?:>|[-+*][ \t]|\d+[.)][ \t])){101}|^(?: {400}|\t{100})[ \t]*(?:[-+*]|\d+[.)])[ \t]/;
const RULE = /^(?:[- \t]+|[* \t]+)$/;
const FENCE = /^[ \t]*(?:```|~~~)/;

/** A blank line, a list item, a heading, a link's definition or a row of a table. */
const NEW_RUN = /^[ \t]*(?:$|[-+*#]+[ \t]|\d+[.)][ \t]|\[[^\]]*\]:)|\|/;
const OPENERS = /[*[]|\b_/g;
const MOST_OPENERS = 5000;

/** Throws a `RangeError`, as running out of stack on such a text would. */
export function checkNesting(markdown: string): void {
  let isCode = false;
  let openers = 0;
  for (const line of markdown.split("\n")) {
    if (FENCE.test(line)) isCode = !isCode;
    if (isCode) continue;
    openers = (NEW_RUN.test(line) ? 0 : openers) + (line.match(OPENERS)?.length ?? 0);
    const isDeep = DEEP_LINE.test(line) && !RULE.test(line);
    if (isDeep || openers > MOST_OPENERS) throw new RangeError("The Markdown nests too deeply.");
  }
}
