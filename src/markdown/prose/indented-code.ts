// Finds the code that a comment sets off by indenting it. Markdown's own rule cannot serve, as a comment's text is often
// indented as a whole.

const STEP = 4;
const HAS_CANDIDATE = /\S[ \t]*\n[ \t]*\n(?: {4}| *\t)/;
const LIST_ITEM = /^\s*(?:[-+*]|\d+[.)])\s/;
const FENCE = /```|~~~/;

/** Puts fences round each block that follows a blank line and is indented by four more than the text above it. */
export function fenceIndentedCode(source: string): string {
  if (!HAS_CANDIDATE.test(source) || FENCE.test(source)) return source;
  const lines = source.split("\n");
  const result: string[] = [];
  // The first line starts after a tag, so its indent says nothing.
  let above: string[] = [];
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at] ?? "";
    const opensParagraph = at > 0 && !isBlank(line) && isBlank(lines[at - 1] ?? "");
    const margin = above.at(-1);
    if (opensParagraph && margin !== undefined && isCode(line, above)) {
      const end = endOfBlock(lines, at, indentOf(margin) + STEP);
      result.push(...fenced(lines.slice(at, end), margin));
      at = end - 1;
      continue;
    }
    if (opensParagraph) above = [];
    if (at > 0 && !isBlank(line)) above.push(line);
    result.push(line);
  }
  return result.join("\n");
}

/** An indented list is still a list, and what is indented under an item belongs to the item. */
function isCode(line: string, above: readonly string[]): boolean {
  return (
    !LIST_ITEM.test(line) && above.every((each) => !LIST_ITEM.test(each) && indentOf(line) >= indentOf(each) + STEP)
  );
}

function endOfBlock(lines: readonly string[], start: number, indent: number): number {
  let end = start + 1;
  for (let at = end; at < lines.length; at++) {
    const line = lines[at] ?? "";
    if (isBlank(line)) continue;
    if (indentOf(line) < indent) break;
    end = at + 1;
  }
  return end;
}

/** The fences and the code are brought to the indent of the line `margin`. */
function fenced(code: readonly string[], margin: string): string[] {
  const least = code.reduce((a, line) => (isBlank(line) ? a : Math.min(a, line.search(/\S/))), Infinity);
  const indent = margin.slice(0, margin.search(/\S/));
  return ["```text", ...code.map((line) => line.slice(least)), "```"].map((line) => indent + line);
}

function isBlank(line: string): boolean {
  return line.trim() === "";
}

function indentOf(line: string): number {
  return line.slice(0, line.search(/\S/)).replaceAll("\t", " ".repeat(STEP)).length;
}
