// Tells doc comments from ordinary ones by how they open.
import { isFirstOnLine } from "../source.ts";

/** The compiler reads `///` and `/**`. Doxygen also reads `//!` and `/*!`, and any of the four with a `<` after it. */
export type DocStyle = "compiler" | "doxygen" | "trailing";

/** A `<` that opens no tag, nor a tag with a stray space such as `< summary>`. */
const POINTS_BACK = /<(?![ \t]*\/?[\w.-]+(?:[ \t]*\/?>|[ \t]+[\w-]+[ \t]*=)|[!?])/y;

/** `start` is where a comment opens. Undefined for an ordinary one. */
export function docStyleAt(text: string, start: number): DocStyle | undefined {
  const [second, third, fourth = "\n"] = [text[start + 1], text[start + 2], text[start + 3]];
  const isCompilers = third === second && fourth !== second && fourth !== "/";
  if (!isCompilers && third !== "!") return undefined;
  if (fourth === "<" && pointsBack(text, start)) return "trailing";
  if (isCompilers) return "compiler";
  // `//!done` is code that was commented out, and `x; //! Careful` is about what stands before it.
  return /[\s@\\<*]/.test(fourth) && isFirstOnLine(text, start) ? "doxygen" : undefined;
}

/** On a line of its own, `///<b` is more likely a broken tag. */
function pointsBack(text: string, start: number): boolean {
  POINTS_BACK.lastIndex = start + 3;
  return POINTS_BACK.test(text) && (text.charAt(start + 4).trim() === "" || !isFirstOnLine(text, start));
}
