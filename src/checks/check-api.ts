// Checks every symbol that the reader sees against the rules.

import { reportOn } from "../comments/suppression.ts";
import type { Report } from "../diagnostics/diagnostic.ts";
import type { Api } from "../model/api.ts";
import { isMember } from "../model/kinds.ts";
import { labelWithType } from "../model/names.ts";
import type { DeclaredSymbol, MemberSymbol } from "../model/symbols.ts";
import { type Coverage, hasSummary, measureCoverage } from "./coverage.ts";
import { checkDesign } from "./design.ts";
import { checkLinks } from "./links.ts";
import { checkMissingParameters, checkParameterNames } from "./parameters.ts";
import { checkRules } from "./rules.ts";

/** Expanding a comment reports its own faults, such as malformed XML, so those are not looked for here. */
export function checkApi(api: Api, report: Report): Coverage {
  const types = api.types.filter(api.shows);
  const symbols = types.flatMap((type) => [type, ...type.members.filter((member) => isAuthored(member, api))]);
  for (const namespace of api.namespaces.filter(api.shows)) api.docOf(namespace);
  const documented = new Set<DeclaredSymbol>();
  for (const symbol of symbols) {
    if (hasSummary(symbol, api)) documented.add(symbol);
    checkComment(symbol, api, report);
  }
  for (const type of types) checkDesign(type, api, report);
  return measureCoverage(symbols, documented);
}

/** Nobody can comment on what the compiler adds, and a primary constructor's comment is its type's. */
function isAuthored(member: MemberSymbol, api: Api): boolean {
  return api.shows(member) && (member.isPositional ? member.kind !== "constructor" : !member.synthesis);
}

function checkComment(symbol: DeclaredSymbol, api: Api, report: Report): void {
  // A positional property is checked as its type's parameter.
  if (isMember(symbol) && symbol.isPositional) return;
  const commented = symbol.declarations.filter(({ comment }) => comment);
  const reportOnSymbol = reportOn(symbol, commented[0] ?? symbol.declarations[0], report);
  if (!hasSummary(symbol, api)) {
    const message = `'${labelWithType(symbol)}' has no summary.`;
    reportOnSymbol({ rule: checkRules.missingSummary, message, remedy: "Write a <summary>." });
  }
  if (commented.length > 0) checkMissingParameters(symbol, api, reportOnSymbol);
  for (const declaration of commented) {
    const sections = api.writtenAt(symbol, declaration);
    const reportHere = reportOn(symbol, declaration, report);
    checkParameterNames(symbol, sections, reportHere);
    checkLinks(sections, api, reportHere);
  }
}
