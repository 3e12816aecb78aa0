// Carries what was found in a whole file over to some of its lines.
import type { BoundText, Findings, Span } from "../../model/uses.ts";

/**
 * `code` shows the lines of the file that `lines` numbers from 1, with any indent. The findings' offsets are then those
 * of `code`, except in their `statement`. A line that no longer reads as it does in the file has none.
 */
export function findingsInExcerpt(file: BoundText, code: string, lines: readonly number[]): Findings {
  const original = contentsOfLines(file.text);
  const pairs = contentsOfLines(code).flatMap((shown, index) => {
    const line = original[(lines[index] ?? 0) - 1];
    return line?.text === shown.text ? [{ line, shift: shown.start - line.start }] : [];
  });

  function moved<Item extends Span>(items: readonly Item[]): Item[] {
    return pairs.flatMap(({ line, shift }) =>
      items
        .filter(({ start, end }) => start >= line.start && end <= line.start + line.text.length)
        .map((item) => ({ ...item, start: item.start + shift, end: item.end + shift })),
    );
  }
  return { uses: moved(file.uses), faults: moved(file.faults) };
}

/** Each line without the white space around it, and the offset at which that starts. */
function contentsOfLines(text: string): { text: string; start: number }[] {
  let offset = 0;
  return text.split("\n").map((line) => {
    const start = offset + line.length - line.trimStart().length;
    offset += line.length + 1;
    return { text: line.trim(), start };
  });
}
