// Checks the samples of guides and comments against the API.

import { reportOn } from "../../comments/suppression.ts";
import type { Diagnostic, Report } from "../../diagnostics/diagnostic.ts";
import { isDocumented, type Samples } from "../../markdown/samples/samples.ts";
import type { Api } from "../../model/api.ts";
import { isMember } from "../../model/kinds.ts";
import { labelWithType } from "../../model/names.ts";
import type { DeclaredSymbol } from "../../model/symbols.ts";
import type { Use } from "../../model/uses.ts";
import { noticesOf, statusOf } from "../../site/symbol/status.ts";
import { wordsOf } from "../../wording/words.ts";
import { importsUnknownNamespace, namesComponent, namesDeclaredIn, placeholdersIn } from "./doubts.ts";
import { createFaultJudge } from "./faults.ts";
import { type PlacedSample, placeIn } from "./placed.ts";
import { sampleRules, UPDATE_OR_TURN_OFF } from "./rules.ts";

const ALLOWS_OBSOLETE = /#\s*pragma\s+warning\s+disable\b.*\b(?:CS)?0?61[28]\b/;

export function checkSamples(all: readonly PlacedSample[], samples: Samples, api: Api, report: Report): void {
  const bound = all.map((sample) => ({ sample, ...samples.bind(sample) }));
  const ownNames = new Set(
    bound.flatMap(({ sample: { code }, uses }) => [...namesDeclaredIn(code), ...placeholdersIn(code, uses)]),
  );
  const judge = createFaultJudge(api, ownNames);

  for (const { sample, uses, faults, wholeText } of bound.filter(({ sample }) => !sample.isUnchecked)) {
    const { owner, declaration, code } = sample;
    const reportHere = owner ? reportOn(owner, declaration, report) : report;
    const reportAt = (offset: number, found: Diagnostic | undefined) => {
      if (found) reportHere({ ...found, place: placeIn(sample, offset) });
    };
    if (!importsUnknownNamespace(wholeText, api) && !namesComponent(uses)) {
      for (const fault of faults) reportAt(fault.start, judge(fault, code));
    }
    // As for the compiler, what is obsolete may use what is obsolete.
    if (isInObsolete(owner) || ALLOWS_OBSOLETE.test(wholeText)) continue;
    const reported = new Set<DeclaredSymbol>();
    for (const use of uses) {
      const symbol = obsoleteIn(use);
      if (!symbol || reported.has(symbol) || !isDocumented(symbol, api) || ownNames.has(typeOf(symbol).name)) continue;
      reported.add(symbol);
      reportAt(use.start, obsoleteFinding(symbol));
    }
  }
}

/** Of a group of overloads, all must be obsolete. The name of a constructor also names its type. */
function obsoleteIn({ symbol, overloads, owner }: Use): DeclaredSymbol | undefined {
  if (isInObsolete(owner)) return undefined;
  if (symbol.kind === "constructor" && isObsolete(symbol.container)) return symbol.container;
  return (overloads ?? [symbol]).every(isObsolete) ? symbol : undefined;
}

function obsoleteFinding(symbol: DeclaredSymbol): Diagnostic {
  const { title = "Obsolete", message } = noticesOf(symbol, wordsOf({})).find(({ kind }) => kind === "obsolete") ?? {};
  const advice = message?.replace(/\s+/g, " ").trim();
  return {
    rule: sampleRules.obsolete,
    message: `The sample uses '${labelWithType(symbol)}', which is ${title.toLowerCase()}.`,
    remedy: advice ? advice.replace(/[^.!?]$/, "$&.") : UPDATE_OR_TURN_OFF,
  };
}

function isObsolete(symbol: DeclaredSymbol): boolean {
  return statusOf(symbol) === "obsolete";
}

function isInObsolete(symbol: DeclaredSymbol | undefined): boolean {
  return symbol !== undefined && (isObsolete(symbol) || isObsolete(typeOf(symbol)));
}

function typeOf(symbol: DeclaredSymbol): DeclaredSymbol {
  return isMember(symbol) ? symbol.container : symbol;
}
