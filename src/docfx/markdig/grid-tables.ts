// Tables that are drawn with `+`, `-` and `|`, whose cells hold any Markdown and may span rows and columns.
import type { Nodes, RootContent } from "mdast";
import { block, inline, withoutParagraph } from "../../markdown/mdast-nodes.ts";
import { dedent, type Source } from "./source.ts";

const TOP = /^(\+ *:?-+:? *)+\+?\s*$/;
const RULE = /^\s*:?(-+|=+):?\s*$/;
const ALIGNMENTS: Readonly<Record<string, string>> = { ":-:": "center", "-:": "right", ":-": "left" };

interface Cell {
  column: number;
  colSpan: number;
  rowSpan: number;
  lines: string[];
  /** How many of the table's lines are above it. */
  offset: number;
}

/** Where the first cell spans rows, a line starts with `+` and a space, which would open a list. */
export function withoutListMarkers(text: string): string {
  return text.replace(/^(\|.*\n)\+(?= .*[-=]\+$)/gm, "$1|");
}

/** Undefined if the lines draw no table. */
export function gridTable(lines: string[], at: Nodes, source: Source): RootContent[] | undefined {
  const [top = ""] = lines;
  const length = lines.findIndex((line) => !/^[+|]/.test(line));
  const drawn = length < 0 ? lines : lines.slice(0, length);
  if (!TOP.test(top) || drawn.length < 2) return undefined;
  const starts = [...top.matchAll(/\+(?= *:?-)/g)].map(({ index }) => index);
  const { rows, headCount } = cellsOf(drawn, starts);

  const rowOf = (cells: Cell[], index: number) =>
    block(
      "tr",
      cells.map(({ column, colSpan, rowSpan, lines: content, offset }) => {
        const rule = top.slice(starts[column], starts[column + 1]).replace(/[+\s]/g, "");
        return inline(index < headCount ? "th" : "td", withoutParagraph(source.parse(dedent(content), at, offset)), {
          align: ALIGNMENTS[rule.replace(/-+/, "-")],
          colSpan: colSpan > 1 ? colSpan : undefined,
          rowSpan: rowSpan > 1 ? rowSpan : undefined,
        });
      }),
    );
  const all = rows.map(rowOf);
  const parts = [block("thead", all.slice(0, headCount)), block("tbody", all.slice(headCount))];
  const table = block(
    "table",
    parts.filter((part) => part.children.length > 0),
  );
  return [table, ...source.parse(lines.slice(drawn.length), at, drawn.length)];
}

/** `starts` has the place of each column's left border. */
function cellsOf(lines: string[], starts: number[]): { rows: Cell[][]; headCount: number } {
  const rows: Cell[][] = [];
  const open = new Map<number, Cell>();
  let headCount = 0;
  let startsRow = true;

  for (const [offset, line] of [...lines.entries()].slice(1)) {
    const pieces = piecesOf(line.trimEnd(), starts);
    const isBorder = (content: string) => line.includes("+") && RULE.test(content);
    const hasBorder = pieces.some(({ content }) => isBorder(content));
    if (startsRow && !hasBorder) {
      rows.push([]);
      for (const cell of open.values()) cell.rowSpan++;
    }
    startsRow = hasBorder;
    for (const { column, colSpan, content } of pieces) {
      if (isBorder(content)) {
        for (let each = column; each < column + colSpan; each++) open.delete(each);
        if (content.includes("=") && headCount === 0) headCount = rows.length;
        continue;
      }
      const cell = open.get(column) ?? { column, colSpan, rowSpan: 1, lines: [], offset };
      if (!open.has(column)) rows.at(-1)?.push(cell);
      open.set(column, cell);
      cell.lines.push(content.trimEnd());
    }
  }
  return { rows, headCount };
}

/** A column whose left border is not drawn belongs to the cell before it. */
function piecesOf(line: string, starts: number[]): { column: number; colSpan: number; content: string }[] {
  const drawn = [...starts.keys()].filter((column) => /[+|]/.test(line.charAt(starts[column] ?? 0)));
  return drawn.map((column, index) => {
    const next = drawn[index + 1] ?? starts.length;
    const content = line.slice((starts[column] ?? 0) + 1, starts[next]);
    return { column, colSpan: next - column, content: next === starts.length ? content.replace(/[+|]$/, "") : content };
  });
}
