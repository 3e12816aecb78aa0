// The text that a tree was parsed from, for the blocks that Markdig cuts up in its own way and that are parsed again.
import type { Nodes, RootContent } from "mdast";

export interface Source {
  /** A block's lines, without the indent and quote signs of what holds it. */
  linesOf(node: Nodes): string[];
  /** Parses lines that stand for those from a node's first, or from `offset` lines after it. */
  parse(lines: string[], at: Nodes, offset?: number): RootContent[];
}

export function linesOf({ position }: Nodes, text: string): string[] {
  if (position?.start.offset === undefined) return [];
  const { start, end } = position;
  const prefix = new RegExp(`^[\\t >]{0,${start.column - 1}}`);
  return text
    .slice(start.offset, end.offset)
    .split(/\r?\n/)
    .map((line, index) => (index === 0 ? line : line.replace(prefix, "")));
}

export function dedent(lines: string[]): string[] {
  const indent = lines.reduce((least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least), Infinity);
  return lines.map((line) => line.slice(indent));
}
