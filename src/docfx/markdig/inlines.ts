// What Markdig does within a line: more kinds of emphasis, abbreviations, typography, and fewer bare links.
import type { Link, Nodes, Root, RootContent } from "mdast";
import { visit } from "unist-util-visit";
import { inline, rewriteChildren, text, textOf } from "../../markdown/mdast-nodes.ts";
import type { Extensions } from "./extensions.ts";
import { isMark } from "./marks.ts";

const EMPHASIS: Readonly<Record<string, string>> = {
  "~": "sub",
  "^": "sup",
  "++": "ins",
  "==": "mark",
  '""': "cite",
  "::": "span",
};

const TYPOGRAPHY: [RegExp, string][] = [
  [/---/g, "—"],
  [/--/g, "–"],
  [/\.\.\./g, "…"],
  [/<<(.*?)>>/g, "«$1»"],
  [/(?<![\p{L}\p{N}])"(\S(?:[^"]*\S)?)"/gu, "“$1”"],
  [/(?<![\p{L}\p{N}])'(\S(?:[^']*\S)?)'(?![\p{L}\p{N}])/gu, "‘$1’"],
];

const SMILEYS: Readonly<Record<string, string>> = { ")": "😃", "(": "😦", D: "😄", P: "😛", "|": "😐", O: "😮" };

/** A mark that finds no partner is text again. */
export function pairEmphasis(nodes: RootContent[]): RootContent[] {
  const result: RootContent[] = [];
  const openers = new Map<string, number>();
  for (const [index, node] of nodes.entries()) {
    const name = isMark(node) ? EMPHASIS[node.value] : undefined;
    if (!isMark(node) || name === undefined) {
      result.push(node);
      continue;
    }
    const start = openers.get(node.value);
    if (start !== undefined && touches(nodes[index - 1], /\s$/)) {
      const [, ...content] = result.splice(start);
      result.push(inline(name, content));
      for (const [mark, place] of openers) if (place >= start) openers.delete(mark);
    } else {
      if (touches(nodes[index + 1], /^\s/)) openers.set(node.value, result.length);
      result.push({ ...text(node.value), position: node.position });
    }
  }
  return result;
}

function touches(neighbour: Nodes | undefined, space: RegExp): boolean {
  return neighbour !== undefined && !(neighbour.type === "text" && space.test(neighbour.value));
}

/** Later steps look for xrefs and directives in whole runs of text. */
export function joinTexts(nodes: RootContent[]): RootContent[] {
  const joined: RootContent[] = [];
  for (const node of nodes) {
    const last = joined.at(-1);
    if (last?.type === "text" && node.type === "text") last.value += node.value;
    else joined.push(node);
  }
  return joined;
}

/** `\:wave:` stays text. Emoji are drawn later within each run of text, so its first colon is set apart. */
export function escapedEmoji(written: string): RootContent[] {
  return [inline("span", [text(":")]), text(written.slice(2).replace("\\", ""))];
}

/** Markdig links no bare address of mail, no host without a dot, and no URL that touches most kinds of punctuation. */
export function isOnlyGitHubLink(link: Link, source: string): boolean {
  const start = link.position?.start.offset;
  if (start === undefined) return true;
  if (/[[<]/.test(source.charAt(start))) return false;
  return /[^\s*_~(>]/.test(source.charAt(start - 1)) || !/^https?:\/\/[^/.]+\.[^/.]/.test(link.url);
}

/** `*[HTML]: Hypertext Markup Language` explains the word wherever it stands. */
export function applyAbbreviations(tree: Root): void {
  const meanings = new Map<string, string>();
  rewriteChildren(tree, (nodes) =>
    nodes.filter((node) => {
      const [, word, meaning = ""] = (isMark(node) && /^\s*\*\[(.+?)\]:(.*)/.exec(node.value)) || [];
      if (word !== undefined) meanings.set(word, meaning.trim());
      return word === undefined;
    }),
  );
  if (meanings.size === 0) return;
  const words = [...meanings.keys()]
    .sort((a, b) => b.length - a.length)
    .map((word) => word.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
  const pattern = new RegExp(`(?<![\\p{L}\\p{N}])(${words.join("|")})(?![\\p{L}\\p{N}])`, "u");
  splitTexts(tree, pattern, (word) => inline("abbr", [text(word)], { title: meanings.get(word) }));
}

/** After xrefs and directives are found, as these would change their quotes and dots. */
export function applyTextExtensions(tree: Root, extensions: Extensions): void {
  if (extensions.has("hardlinebreak")) splitTexts(tree, /(\n)/, () => ({ type: "break" }));
  const rel = ["nofollow", "noopener", "noreferrer"].filter((name) => extensions.has(`${name}links`));
  visit(tree, (node, _index, parent) => {
    if (node.type === "link" && rel.length > 0) node.data = { hProperties: { rel, ...node.data?.hProperties } };
    if (node.type !== "text" || (parent?.type === "link" && parent.url.endsWith(textOf(parent)))) return;
    if (extensions.has("smartypants"))
      for (const [plain, typeset] of TYPOGRAPHY) node.value = node.value.replace(plain, typeset);
    if (extensions.has("emojis")) {
      node.value = node.value
        .replace(/(?<!\S);-?\)(?!\w)/g, "😉")
        .replace(/(?<!\S):-?([()DP|O])(?!\w)/g, (whole, mouth) => SMILEYS[mouth] ?? whole);
    }
  });
}

/** `pattern` has one group, around all that it matches. */
function splitTexts(tree: Root, pattern: RegExp, replace: (match: string) => RootContent): void {
  rewriteChildren(tree, (nodes) =>
    nodes.flatMap((node) => {
      if (node.type !== "text") return node;
      return node.value.split(pattern).map((value, index) => (index % 2 === 1 ? replace(value) : { ...node, value }));
    }),
  );
}
