import { basename } from "node:path";
import type { Place, Report } from "../../diagnostics/diagnostic.ts";
import { closestMatch } from "../../diagnostics/suggest.ts";
import { markdownRules } from "../rules.ts";
import type { GuidePage } from "./destinations.ts";

/** The anchor as the page spells it; empty for the page's top; undefined after a warning. */
export function checkAnchor(
  anchor: string,
  { parsed }: GuidePage,
  place: Place | undefined,
  report: Report,
): string | undefined {
  // GitHub takes a heading's anchor in any letter case, and browsers know `top` without being told.
  const found = [anchor, anchor.toLowerCase()].find((each) => parsed.anchors.has(each));
  if (found !== undefined || anchor === "" || anchor === "top") return found ?? "";
  // Each generator has its own rule for a heading's punctuation: "v1.5" is `v15` here and `v1-5` in VuePress.
  const alike = [...parsed.anchors].find((each) => lettersOf(each) !== "" && lettersOf(each) === lettersOf(anchor));
  if (alike !== undefined) return alike;
  const suggestion = closestMatch(anchor, parsed.anchors);
  report({
    rule: markdownRules.brokenAnchor,
    message: `'${basename(parsed.file)}' has no heading or anchor '#${anchor}'.`,
    remedy: suggestion ? `Did you mean '#${suggestion}'?` : "Correct the link, or add the heading.",
    place,
  });
  return undefined;
}

function lettersOf(anchor: string): string {
  return anchor
    .normalize("NFKD")
    .replace(/[^\p{L}\p{N}]/gu, "")
    .toLowerCase();
}
