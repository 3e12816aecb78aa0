// What a symbol's signature says that does not hold on every framework.

import { groupBy } from "../../collections/group.ts";
import { capitalized } from "../../diagnostics/words.ts";
import { frameworksOf, interfaceFrameworks, otherDeclarations } from "../../model/frameworks.ts";
import { typeInId } from "../../model/ids.ts";
import { isMember } from "../../model/kinds.ts";
import { signatureOf } from "../../model/signature/signature.ts";
import { typeTokens } from "../../model/signature/types.ts";
import type { DeclaredSymbol, Type, TypeSymbol } from "../../model/symbols.ts";
import { COMMA, type Token } from "../../model/tokens.ts";
import type { Words } from "../../wording/words.ts";
import type { PageContext } from "../context.ts";
import { shownInterfaces } from "../type/inheritance.ts";
import type { Difference } from "../view.ts";
import { codeOf } from "./code.ts";
import { availabilityAmong } from "./status.ts";

export function differencesOf(symbol: DeclaredSymbol, page: PageContext): Difference[] {
  const declarations = otherDeclarations(symbol, page.api).map((variant) => ({
    where: page.words.say("frameworks.on", { frameworks: frameworksOf(variant).join(", ") }),
    code: codeOf(signatureOf(variant, { reader: page.api }), page),
  }));
  return isMember(symbol) ? declarations : [...interfaceDifferences(symbol, page), ...declarations];
}

/** The frameworks on which a type has an interface, if they are not all of the type's. */
export function interfaceAvailability(type: TypeSymbol, implemented: Type, words: Words): string | undefined {
  const partial = interfaceFrameworks(type);
  const frameworks = partial.size > 0 ? partial.get(typeInId(implemented)) : undefined;
  return frameworks && availabilityAmong(frameworks, frameworksOf(type), words);
}

function interfaceDifferences(type: TypeSymbol, page: PageContext): Difference[] {
  if (interfaceFrameworks(type).size === 0) return [];
  const interfaces = shownInterfaces(type, page);
  const namesakes = groupBy(interfaces, (each) => (each.kind === "named" ? each.symbol.name : ""));
  // The page gives the type arguments already, so they are repeated only to tell namesakes apart.
  const tokensOf = (each: Type): Token[] =>
    each.kind === "named" && namesakes.get(each.symbol.name)?.length === 1
      ? [{ kind: "type", text: each.symbol.name, symbol: each.symbol }]
      : typeTokens(each);
  const groups = groupBy(interfaces, (each) => interfaceAvailability(type, each, page.words) ?? "");
  groups.delete("");
  return [...groups].map(([where, types]) => {
    const names = types.flatMap((each, index) => (index === 0 ? tokensOf(each) : [COMMA, ...tokensOf(each)]));
    return { where: capitalized(where), code: codeOf(names, page) };
  });
}
