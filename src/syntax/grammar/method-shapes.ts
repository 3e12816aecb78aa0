// Parses a method's shape in parts. Methods combine a few shapes of parameter in thousands of ways, and putting the
// parts' trees together costs a small share of parsing each combination.
import { ERROR, type Frame, parseShape, type SyntaxNode, TOO_DEEP } from "./grammar.ts";

export const METHOD_FRAME: Frame = ["class a{", ";}"];
const PARAMETER_FRAME: Frame = ["class a{a(", ");}"];

const DEPTHS: Readonly<Record<string, number>> = { "(": 1, "[": 1, "<": 1, ")": -1, "]": -1, ">": -1 };

const trees = new Map<string, SyntaxNode>();

/** What `parseShape` gives. Where any part is wrong, the whole is parsed, so that the fault is found in its place. */
export function parseMethodShape(words: readonly string[]): SyntaxNode {
  const text = words.join("");
  let tree = trees.get(text);
  if (!tree) {
    tree = parseInParts(words) ?? parseShape(words, METHOD_FRAME);
    trees.set(text, tree);
  }
  return tree;
}

function parseInParts(words: readonly string[]): SyntaxNode | undefined {
  const marks = listMarks(words);
  const [open] = marks;
  const close = marks.at(-1);
  if (open === undefined || close === undefined || close === open + 1) return undefined;

  const parameters: SyntaxNode[] = [];
  let from = open + 1;
  for (const to of marks.slice(1)) {
    const parameter = to > from ? parseShape(words.slice(from, to), PARAMETER_FRAME) : undefined;
    if (parameter?.type !== "parameter") return undefined;
    parameters.push(moved(parameter, -1, from));
    from = to + 1;
  }

  const bare = parseShape([...words.slice(0, open + 1), ...words.slice(close)], METHOD_FRAME);
  if (bare.type === ERROR || bare.type === TOO_DEEP) return undefined;
  const tree = moved(bare, open, close - open - 1);
  const list = tree.children.find((child) => child.type === "parameter_list" && child.from === open);
  if (list) list.children = parameters;
  return list && tree;
}

/** The parentheses and commas of the list that ends the words, or that comes before their constraints. */
function listMarks(words: readonly string[]): number[] {
  const close = (words.includes("where ") ? words.indexOf("where ") : words.length) - 1;
  if (words[close] !== ")") return [];
  const marks = [close];
  for (let at = close - 1, depth = 1; at >= 0; at--) {
    const word = words[at] ?? "";
    depth -= DEPTHS[word] ?? 0;
    if (depth === 0) return word === "(" ? [at, ...marks.reverse()] : [];
    if (depth === 1 && word === ",") marks.push(at);
  }
  return [];
}

/** A copy of a tree, as it is once some words have been put in after the word at `after`. */
function moved({ type, from, to, children }: SyntaxNode, after: number, count: number): SyntaxNode {
  return {
    type,
    from: from > after ? from + count : from,
    to: to - 1 > after ? to + count : to,
    children: children.length === 0 ? children : children.map((child) => moved(child, after, count)),
  };
}
