// A file's text, and the lines and columns of its offsets.
import { bisect } from "../collections/bisect.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { LIMITS, LimitExceeded } from "./limits.ts";

export interface Source {
  /** With LF line ends. */
  text: string;
  lineStarts: number[];
}

/** A diagnostic that does not know its file yet. */
export interface Problem extends Pick<Diagnostic, "rule" | "message" | "remedy"> {
  offset: number;
}

export function pushProblem(problems: Problem[], problem: Problem): void {
  if (problems.push(problem) > LIMITS.faults.most) throw new LimitExceeded(LIMITS.faults, problem.offset);
}

export function sourceOf(text: string): Source {
  const lineStarts = [0];
  for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", end + 1)) lineStarts.push(end + 1);
  return { text, lineStarts };
}

/** A copy of a piece of a file's text. V8 would make the piece a view of the whole, and so keep the whole in memory. */
export function detached(piece: string): string {
  return ` ${piece}`.slice(1);
}

/** Both count from 1. */
export function positionOf({ lineStarts }: Source, offset: number): { line: number; column: number } {
  const line = bisect(lineStarts.length, (index) => (lineStarts[index] ?? 0) <= offset) || 1;
  return { line, column: offset - (lineStarts[line - 1] ?? 0) + 1 };
}

/** The offset of the next line feed, or of the end. */
export function lineEnd(text: string, offset: number): number {
  const end = text.indexOf("\n", offset);
  return end < 0 ? text.length : end;
}

export function isFirstOnLine(text: string, offset: number): boolean {
  let before = offset - 1;
  while (before >= 0 && text[before] !== "\n" && text[before]?.trim() === "") before--;
  return before < 0 || text[before] === "\n";
}
