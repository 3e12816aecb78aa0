// Findings for a person: each with its line of source and a caret, then the coverage.
import type { Diagnostic, Place } from "../../diagnostics/diagnostic.ts";
import { formatDiagnostic, printable } from "../../diagnostics/format.ts";
import type { Coverage } from "../coverage.ts";

const WIDEST_EXCERPT = 120;
const TAB = "    ";

/** `line` is the text of the line that the place is on. */
export function findingText(
  diagnostic: Diagnostic,
  line: string | undefined,
  cwd: string,
  paint: (text: string) => string,
): string {
  const heading = `${formatDiagnostic(diagnostic, cwd, paint)}\n`;
  return diagnostic.place && line?.trim() ? heading + excerpt(line, diagnostic.place, paint) : heading;
}

export function coverageText({ namespaces, ...total }: Coverage): string {
  const rows = [...namespaces, { ...total, name: "Total" }].map(({ name, documented, total, percent }) => ({
    name: printable(name) || "(global)",
    count: `${documented}/${total}`,
    percent: `${percent.toFixed(1)}%`,
  }));
  const nameWidth = rows.reduce((width, { name }) => Math.max(width, name.length), 0);
  const countWidth = rows.at(-1)?.count.length ?? 0;
  const lines = rows.map(
    ({ name, count, percent }) =>
      `  ${name.padEnd(nameWidth)}  ${count.padStart(countWidth)}  ${percent.padStart(6)}\n`,
  );
  return `Symbols with a summary:\n${lines.join("")}`;
}

/** Of a long line, only the part around the caret. */
function excerpt(line: string, { line: number, column = 1 }: Place, paint: (text: string) => string): string {
  const shown = (text: string) => printable(text.replaceAll("\t", TAB));
  const whole = shown(line.slice(0, column - 1)).trimStart();
  const before = whole.length > WIDEST_EXCERPT ? `…${whole.slice(-WIDEST_EXCERPT / 2)}` : whole;
  const rest = shown(line.slice(column - 1)).trimEnd();
  const room = Math.max(WIDEST_EXCERPT - before.length, WIDEST_EXCERPT / 4);
  const after = rest.length > room ? `${rest.slice(0, room)}…` : rest;
  const gutter = String(number).padStart(5);
  const indent = " ".repeat([...before].length);
  return `${gutter} | ${before}${after}\n${" ".repeat(gutter.length)} | ${indent}${paint("^")}\n`;
}
