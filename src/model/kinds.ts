// Tells the kinds of symbol apart.

import type { ApiSymbol, MemberSymbol, TypeSymbol } from "./symbols.ts";

export function isMember(symbol: ApiSymbol): symbol is MemberSymbol {
  return "accessors" in symbol;
}

export function isType(symbol: ApiSymbol): symbol is TypeSymbol {
  return symbol.kind !== "namespace" && !isMember(symbol);
}

export function hasParameterList({ kind }: MemberSymbol): boolean {
  return kind !== "field" && kind !== "enumMember" && kind !== "property" && kind !== "event";
}

export function primaryConstructorOf(type: TypeSymbol): MemberSymbol | undefined {
  return type.members.find((member) => member.kind === "constructor" && member.isPositional);
}
