// The parser's time grows with the square of Markdown's nesting, so what nests far too deeply never reaches it.

export const MAX_DEPTH = 200;

const BLOCK_MARK = String.raw`[ \t]*(?:>|[-+*][ \t]|\d+[.)][ \t])`;
const DEEP_LINE = new RegExp(`^(?:${BLOCK_MARK}){${MAX_DEPTH + 1}}|^[ \\t]{${2 * MAX_DEPTH}}${BLOCK_MARK}`);
const FENCE = /^[ \t]*(?:```|~~~)/;

/** A blank line, a list item, a heading, a link's definition or a row of a table. */
const NEW_RUN = /^[ \t]*(?:$|[-+*#]+[ \t]|\d+[.)][ \t]|\[[^\]]*\]:)|\|/;
const INLINE_MARKS = /[*[\]]|\b_/g;
/** Whether a star opens or closes is known only to the parser, so all in one run of text are counted. */
const MOST_EMPHASIS_MARKS = 5000;

export function nestsTooDeeply(markdown: string): boolean {
  let isCode = false;
  let run = { brackets: 0, emphasis: 0 };
  for (const line of markdown.split("\n")) {
    if (FENCE.test(line)) isCode = !isCode;
    if (isCode) continue;
    if (DEEP_LINE.test(line)) return true;
    if (NEW_RUN.test(line)) run = { brackets: 0, emphasis: 0 };
    for (const mark of line.match(INLINE_MARKS) ?? []) {
      if (mark === "[") run.brackets++;
      else if (mark === "]") run.brackets = Math.max(run.brackets - 1, 0);
      else run.emphasis++;
      if (run.brackets > MAX_DEPTH || run.emphasis > MOST_EMPHASIS_MARKS) return true;
    }
  }
  return false;
}
