// Finds crefs that are ambiguous, or that point at a symbol which the reader cannot see.

import type { Report } from "../diagnostics/diagnostic.ts";
import { listed } from "../diagnostics/words.ts";
import type { Api } from "../model/api.ts";
import type { DocElement } from "../model/doc/comment.ts";
import { allElements } from "../model/doc/nodes.ts";
import { namesOverloads } from "../model/doc/text.ts";
import { isMember } from "../model/kinds.ts";
import { fullLabelOf, labelOf, labelWithType } from "../model/names.ts";
import type { ApiSymbol } from "../model/symbols.ts";
import { checkRules } from "./rules.ts";

const MOST_CANDIDATES = 3;

export function checkLinks(sections: readonly DocElement[], api: Api, report: Report): void {
  for (const element of allElements(sections)) {
    const { name, attributes, cref, place } = element;
    if (cref?.kind === "ambiguous" && !namesOverloads(element)) {
      const message = `The cref '${attributes.cref}' names ${cref.candidates.length} symbols.`;
      report({ rule: checkRules.ambiguousCref, message, remedy: didYouMean(cref.candidates), place });
    }
    // Text may well be inherited from what is hidden.
    if (cref?.kind === "symbol" && name !== "inheritdoc" && !api.shows(cref.symbol)) {
      const message = `This links to '${labelWithType(cref.symbol)}', which is not in the documentation.`;
      report({ rule: checkRules.hiddenLink, message, remedy: "Link to something that readers can see.", place });
    }
  }
}

/** Spelled as a cref is: overloads differ by their parameters, and types by their namespaces. */
function didYouMean(candidates: readonly ApiSymbol[]): string {
  const names = candidates
    .slice(0, MOST_CANDIDATES)
    .map((symbol) => (isMember(symbol) ? labelOf(symbol) : fullLabelOf(symbol)))
    .map((name) => `'${name.replaceAll("<", "{").replaceAll(">", "}")}'`);
  if (candidates.length > MOST_CANDIDATES) names.push("another");
  return `Did you mean ${listed(names, "or")}?`;
}
