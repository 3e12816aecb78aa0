// Lists of definitions, and lists that count in letters or Roman numerals. To Markdown, each item is a paragraph.
import type { List, Nodes, RootContent } from "mdast";
import { block, inline, withoutParagraph } from "../../markdown/mdast-nodes.ts";
import type { Source } from "./source.ts";

const DEFINITION = /^[:~](?: {3}|\t)\s*/;
const LETTER = /^([a-z]|[ivx]+|[IVX]+)[.)] +/i;
const ROMAN: Readonly<Record<string, number>> = { i: 1, v: 5, x: 10 };

/** Terms, each on a line, and then definitions that start with `:` and three spaces. */
export function definitionList(lines: string[], at: Nodes, source: Source): RootContent[] | undefined {
  const first = lines.findIndex((line) => DEFINITION.test(line));
  if (first < 0) return undefined;
  const partOf = (name: string, own: string[]) => inline(name, withoutParagraph(source.parse(own, at)));
  const terms = lines.slice(0, first).map((line) => partOf("dt", [line]));
  const definitions = itemsOf(lines.slice(first), DEFINITION).map((own) => partOf("dd", own));
  return [block("dl", [...terms, ...definitions])];
}

export function letteredList(lines: string[], at: Nodes, source: Source): RootContent[] | undefined {
  const first = lines.findIndex((line, index) => (index === 0 ? LETTER : /^[aiAI][.)] /).test(line));
  const label = LETTER.exec(lines[first] ?? "")?.[1];
  if (label === undefined) return undefined;
  const lower = label.toLowerCase();
  const isRoman = /^(i|[ivx]{2,})$/.test(lower);
  const kind = isRoman ? "i" : "a";
  const list: List = {
    type: "list",
    ordered: true,
    start: isRoman ? romanValue(lower) : Number.parseInt(lower, 36) - 9,
    data: { hProperties: { type: label === lower ? kind : kind.toUpperCase() } },
    children: itemsOf(lines.slice(first), LETTER).map((own) =>
      Object.assign({ type: "listItem" as const, spread: false, children: [] }, { children: source.parse(own, at) }),
    ),
  };
  return [...source.parse(lines.slice(0, first), at), list];
}

/** Joins the lists that blank lines have parted, and gives a definition the indented blocks after it. */
export function joinLists(nodes: RootContent[], source: Source): RootContent[] {
  const joined: RootContent[] = [];
  for (const node of nodes) {
    const last = joined.at(-1);
    const definition = last?.type === "blockquote" && last.data?.hName === "dl" ? last.children.at(-1) : undefined;
    if (definition && "children" in definition && isIndented(node, source)) {
      Object.assign(definition, { children: [...definition.children, ...source.parse(node.value.split("\n"), node)] });
    } else if (last && "children" in last && "children" in node && kindOf(node) && kindOf(node) === kindOf(last)) {
      Object.assign(last, { children: [...last.children, ...node.children] });
    } else {
      joined.push(node);
    }
  }
  return joined;
}

export function isIndented(node: Nodes, source: Source): node is Nodes & { type: "code" } {
  return node.type === "code" && /^\s/.test(source.linesOf(node)[0] ?? "");
}

function kindOf({ type, data }: Nodes): unknown {
  return type === "list" ? data?.hProperties?.type : data?.hName === "dl";
}

function itemsOf(lines: string[], opener: RegExp): string[][] {
  const items: string[][] = [];
  for (const line of lines) {
    if (opener.test(line)) items.push([line.replace(opener, "")]);
    else items.at(-1)?.push(line.replace(/^ {1,4}/, ""));
  }
  return items;
}

function romanValue(numeral: string): number {
  const digits = [...numeral].map((digit) => ROMAN[digit] ?? 0);
  return digits.reduce((sum, digit, index) => (digit < (digits[index + 1] ?? 0) ? sum - digit : sum + digit), 0);
}
