// Markdig's tables are more lenient than GitHub's. Rows may differ in length, and a pipe in code or a link parts no cells.

/** An escape, code, a tag, a link, or a pipe that is in none of them. */
const PIECE = /\\.|(?<!`)(`+)(?!`).*?(?<!`)\1(?!`)|<\/?[a-z][\w-]*\s[^<>]*>|\[[^[\]]*\]\([^()]*\)|\|/gi;
const RULE = /^:? *-+ *:?$/;
/** Padding must not make millions of cells from a few lines. */
const MOST_COLUMNS = 200;

/** The lines as GitHub would have them. Undefined if they hold no table, or need no change. */
export function asStrictTable(lines: string[], isTable: boolean, keepsLongRows: boolean): string[] | undefined {
  const rule = lines.findIndex(
    (line, index) =>
      line.includes("|") && lines[index - 1]?.includes("|") && cellsOf(line).every((cell) => RULE.test(cell)),
  );
  if (rule < 0) return undefined;
  const rows = lines.slice(rule - 1).map(cellsOf);
  const [head = [], rules = [], ...body] = rows;
  const widest = keepsLongRows ? rows.reduce((most, row) => Math.max(most, row.length), 0) : head.length;
  const width = Math.max(head.length, Math.min(widest, MOST_COLUMNS));
  const hasInnerPipe = rows.flat().some((cell) => /\\\||&#124;/.test(cell));
  if (isTable && width === head.length && !hasInnerPipe) return undefined;

  const padded = (cells: string[], filler: string) =>
    Array.from({ length: width }, (_, index) => cells[index] ?? filler);
  const strict = [padded(head, ""), padded(rules, "-").map((cell) => cell.replaceAll(" ", "")), ...body];
  return [...lines.slice(0, rule - 1), ...strict.map((cells) => `| ${cells.join(" | ")} |`)];
}

function cellsOf(line: string): string[] {
  const parted = line.trim().replace(PIECE, (piece) => {
    if (piece === "|") return "\n";
    return piece.replace(/(?<!\\)\|/g, piece.startsWith("<") ? "&#124;" : "\\|");
  });
  return parted
    .replace(/^\n|\n$/g, "")
    .split("\n")
    .map((cell) => cell.trim());
}
