// The only file that calls tree-sitter. It is given shapes (see shapes.ts), and parses each distinct one once.
import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { Language, type Node, Parser, type TreeCursor } from "web-tree-sitter";
import { memoize } from "../../caching/memoize.ts";
import { packageFile } from "../../package-files.ts";
import { LIMITS } from "../limits.ts";

/** A named node of the grammar. `from` and `to` count the words of its shape. */
export interface SyntaxNode {
  type: string;
  from: number;
  to: number;
  children: SyntaxNode[];
}

/** The text before and after a shape that makes it a whole file. */
export type Frame = readonly [before: string, after: string];

export const ERROR = "ERROR";
export const TOO_DEEP = "TOO_DEEP";

/** tree-sitter reports a step for each hundred of its operations. Valid code needs far less than one for a word. */
const MIN_STEPS = 20;

const treesIn = memoize((_frame: Frame) => new Map<string, SyntaxNode>());
let parser: Parser | undefined;
let loading: Promise<void> | undefined;

export function loadGrammar(): Promise<void> {
  loading ??= createParser().then((created) => {
    parser = created;
  });
  return loading;
}

async function createParser(): Promise<Parser> {
  await Parser.init();
  const published = gunzipSync(readFileSync(packageFile("dist/tree-sitter-c_sharp.wasm.gz")), { chunkSize: 2 ** 23 });
  return new Parser().setLanguage(await Language.load(published));
}

/** The smallest node that holds all the words, or else `TOO_DEEP` or an `ERROR` that starts at the first wrong one. */
export function parseShape(words: readonly string[], frame: Frame): SyntaxNode {
  const text = words.join("");
  let node = treesIn(frame).get(text);
  if (!node) {
    const [before, after] = frame;
    node = parse(before + text + after, before.length, words);
    treesIn(frame).set(text, node);
  }
  return node;
}

function parse(text: string, start: number, words: readonly string[]): SyntaxNode {
  if (!parser) throw new Error("The grammar is not loaded.");
  const wordAt = wordsByOffset(text, start, words);
  let steps = 0;
  // The grammar is ambiguous, and its recovery slow: without a budget, nonsense could take any time.
  const tree = parser.parse(text, null, { progressCallback: () => ++steps > MIN_STEPS + words.length });
  if (!tree) {
    parser.reset();
    return failure(ERROR, 0);
  }
  try {
    const root = tree.rootNode;
    const subject = root.hasError ? null : root.namedDescendantForIndex(start, start + words.join("").trimEnd().length);
    if (!subject) return failure(ERROR, wordAt[errorOffset(root)] ?? 0);
    const cursor = subject.walk();
    try {
      return copyNode(cursor, wordAt, 0) ?? failure(TOO_DEEP, 0);
    } finally {
      cursor.delete();
    }
  } finally {
    tree.delete();
  }
}

function failure(type: string, word: number): SyntaxNode {
  return { type, from: word, to: word, children: [] };
}

/** For each offset, the number of words that start before it. */
function wordsByOffset(text: string, start: number, words: readonly string[]): number[] {
  const counts: number[] = new Array(text.length + 1).fill(0);
  let offset = start + 1;
  for (const [index, word] of words.entries()) {
    counts.fill(index + 1, offset, offset + word.length);
    offset += word.length;
  }
  return counts.fill(words.length, offset);
}

function errorOffset(root: Node): number {
  let node = root;
  for (;;) {
    const child = node.children.find((candidate) => candidate.hasError);
    if (!child) return node.startIndex;
    node = child;
  }
}

/** Gives nothing if the tree is too deep. */
function copyNode(cursor: TreeCursor, wordAt: readonly number[], depth: number): SyntaxNode | undefined {
  if (depth > LIMITS.chain.most) return undefined;
  const type = cursor.nodeType;
  const from = wordAt[cursor.startIndex] ?? 0;
  const children: SyntaxNode[] = [];
  if (type === "identifier" || type === "predefined_type") return { type, from, to: from + 1, children };
  const to = wordAt[cursor.endIndex] ?? 0;
  if (cursor.gotoFirstChild()) {
    do {
      if (!cursor.nodeIsNamed) continue;
      const child = copyNode(cursor, wordAt, depth + 1);
      if (!child) return undefined;
      children.push(child);
    } while (cursor.gotoNextSibling());
    cursor.gotoParent();
  }
  return { type, from, to, children };
}
