// Tells a comment that was written for Doxygen from one that only has an `@name` or a backslash in it.
import type { RawComment } from "../../model/symbols.ts";

/** What XML and Markdown keep as typed. It needs the `s` flag. */
export const LITERAL_SPANS = [
  String.raw`<!\[CDATA\[.*?(?:\]\]>|$)`,
  "<!--.*?(?:-->|$)",
  String.raw`<(?<literal>code|c|pre)(?:\s[^<>]*)?(?<!/)>.*?(?:</\k<literal>>|$)`,
  "```.*?(?:```|$)",
  "`[^`\n]+`",
].join("|");

const LITERALS = new RegExp(LITERAL_SPANS, "gs");

const COMMON = `
  brief short details param tparam returns? retval throws? exception see sa note warning attention deprecated since
  code verbatim remarks? copydoc copybrief ingroup todo author`;

/** Words such as `@version` and `\n` are left out, as they are more often SQL or an escape. */
const EVIDENCE = new RegExp(
  [
    String.raw`(?:^|<summary>|<remarks>)[ \t]*[@\\](?:${COMMON.trim().replace(/\s+/g, "|")})(?![^\s[{])`,
    String.raw`(?<!\S)(?:\\ref|@ref(?= [A-Z]))\s`,
    String.raw`[@\\]f[$[(].*[@\\]f[$\])]`,
    String.raw`\{@(?:link|code|inheritDoc)\b`,
  ].join("|"),
  "ms",
);

const STAR = /^[ \t]*\*(?!\S)/gm;

/** The text of a comment that is Doxygen's, and undefined for any other. */
export function doxygenTextOf({ text, hasDoxygenMarker }: RawComment): string | undefined {
  if (!hasDoxygenMarker && !/[@\\]/.test(text)) return undefined;
  // The compiler keeps the stars of a block in which one line lacks its own, and Doxygen does not.
  const hasMargin = (text.match(STAR)?.length ?? 0) > text.trim().split("\n").length / 2;
  const bare = hasMargin ? text.replace(STAR, "") : text;
  return hasDoxygenMarker || EVIDENCE.test(bare.replace(LITERALS, "…")) ? bare : undefined;
}
