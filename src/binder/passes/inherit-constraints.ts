// Gives an override or explicit implementation of a generic method the constraints that it may not restate.
import { selfType, substitute, substitutionOf } from "../../model/generics.ts";
import type { MemberSymbol, MemberUse } from "../../model/symbols.ts";
import { searchAncestry } from "../names/inheritance.ts";
import type { Sources } from "../sources.ts";

export function inheritConstraints(sources: Sources): void {
  for (const { members } of sources.openTypes) {
    for (const { symbol } of members) {
      const origin = symbol.typeParameters.length > 0 ? originOf(symbol, sources) : undefined;
      if (origin) copyConstraints(origin, symbol);
    }
  }
}

/** The method that states the constraints. */
function originOf(method: MemberSymbol, sources: Sources): MemberUse | undefined {
  if (method.explicitInterface) return method.implements?.find(({ member }) => !member.overrides);
  let member = method;
  while (member.overrides) member = member.overrides;
  if (member === method) return undefined;
  return searchAncestry(sources, selfType(method.container), (through) =>
    through.symbol === member.container ? { member, through } : undefined,
  );
}

function copyConstraints({ member: origin, through }: MemberUse, method: MemberSymbol): void {
  const substitution = new Map(substitutionOf(through));
  const pairs = method.typeParameters.flatMap((parameter, index) => {
    const stated = origin.typeParameters[index];
    return stated ? [{ parameter, stated }] : [];
  });
  for (const { parameter, stated } of pairs) substitution.set(stated, { kind: "parameter", parameter });
  for (const { parameter, stated } of pairs) {
    parameter.constraintKeyword = stated.constraintKeyword;
    parameter.constraintTypes = stated.constraintTypes.map((type) => substitute(type, substitution));
    parameter.needsConstructor = stated.needsConstructor;
    parameter.allowsRefStruct = stated.allowsRefStruct;
  }
}
