// Tells the kinds of symbol apart.

import type { ApiSymbol, MemberSymbol, TypeSymbol } from "./symbols.ts";

export function isMember(symbol: ApiSymbol): symbol is MemberSymbol {
  return symbol.kind !== "namespace" && !isType(symbol);
}

export function isType(symbol: ApiSymbol): symbol is TypeSymbol {
  const { kind } = symbol;
  return kind === "class" || kind === "interface" || kind === "struct" || kind === "enum" || kind === "delegate";
}

export function hasParameterList({ kind }: MemberSymbol): boolean {
  return kind !== "field" && kind !== "enumMember" && kind !== "property" && kind !== "event";
}

export function primaryConstructorOf(type: TypeSymbol): MemberSymbol | undefined {
  return type.members.find((member) => member.kind === "constructor" && member.isPositional);
}
