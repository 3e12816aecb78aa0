// To Markdig, a line of spaces does not end a block of HTML. Only an empty line does.
import type { Root } from "mdast";

/** Each of these runs to its own end tag, whatever lines are in it. */
const ENDS_ITSELF = /^\s*(?:[^<\s]|<(?:[!?]|(?:script|pre|style|textarea)\b))/i;
/** Where lengthening one block shows the next, this many are followed. */
const MOST_ROUNDS = 20;

/** The text with a comment on each such line, and its tree. */
export function parseWithLongHtml(text: string, parse: (text: string) => Root): { text: string; tree: Root } {
  let current = { text, tree: parse(text) };
  for (let round = 0; round < MOST_ROUNDS && /^[ \t]+$/m.test(current.text); round++) {
    const filled = fillBlankLines(current.text, current.tree);
    if (filled === undefined) break;
    current = { text: filled, tree: parse(filled) };
  }
  return current;
}

/** Undefined if there are none to fill. */
function fillBlankLines(text: string, tree: Root): string | undefined {
  const lines = text.split(/\r?\n/);
  let isChanged = false;
  for (const node of tree.children) {
    if (node.type !== "html" || ENDS_ITSELF.test(node.value) || !node.position) continue;
    for (let index = node.position.end.line; lines[index]; index++) {
      if (lines[index]?.trim() !== "") continue;
      lines[index] = "<!---->";
      isChanged = true;
    }
  }
  return isChanged ? lines.join("\n") : undefined;
}
