// Where HTML that an author has spaced out and indented goes on, although Markdown would end it.
import type { Root } from "mdast";

/** Each of these runs to its own end tag, whatever lines are in it. */
const ENDS_ITSELF = /^\s*(?:[^<\s]|<(?:[!?]|(?:script|pre|style|textarea)\b))/i;
const LAYOUT = /^\s*<(?:\/?(?:a|div|h\d|img|p|section)\b|!--)/i;
/** Lengthening one block can reveal another, so the text is parsed again, at most this often. */
const MOST_ROUNDS = 20;

/** To Markdig, only an empty line ends a block of HTML. This puts a comment on each line of spaces in one. */
export function parseWithLongHtml(text: string, parse: (text: string) => Root): { text: string; tree: Root } {
  let current = { text, tree: parse(text) };
  for (let round = 0; round < MOST_ROUNDS && /^[ \t]+$/m.test(current.text); round++) {
    const filled = fillBlankLines(current.text, current.tree);
    if (filled === undefined) break;
    current = { text: filled, tree: parse(filled) };
  }
  keepIndentedHtml(current.tree);
  return current;
}

/** Layout that is indented inside an open `div` is no sample. DocFX's first engine knew that, and sites rely on it. */
function keepIndentedHtml({ children }: Root): void {
  let open = 0;
  for (const [index, node] of children.entries()) {
    // Only indented code has as many lines in the text as in its value.
    const lineCount = node.position ? node.position.end.line - node.position.start.line + 1 : 0;
    const isIndented = node.type === "code" && node.value.split("\n").length === lineCount;
    const isLayout = isIndented && open > 0 && LAYOUT.test(node.value);
    if (isLayout) children[index] = { type: "html", value: node.value, position: node.position };
    if (!isLayout && node.type !== "html") continue;
    for (const [, slash] of node.value.matchAll(/<(\/?)(?:div|section)\b/gi)) open += slash ? -1 : 1;
  }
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
