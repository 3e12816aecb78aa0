// Turns offsets in a text into the places that diagnostics point at.
import type { Place } from "./diagnostic.ts";

/**
 * The offsets must come in rising order. Every line is taken to start in the column of `start`, as the lines of a
 * `///` comment do.
 */
export function placeFinder(text: string, start: Place): (offset: number) => Place {
  const { file, column = 1 } = start;
  let { line = 1 } = start;
  let lineStart = 0;
  let lineEnd = text.indexOf("\n");
  return (offset) => {
    while (lineEnd >= 0 && lineEnd < offset) {
      line++;
      lineStart = lineEnd + 1;
      lineEnd = text.indexOf("\n", lineStart);
    }
    return { file, line, column: column + offset - lineStart };
  };
}
