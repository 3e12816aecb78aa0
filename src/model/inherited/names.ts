// When two declarations compete for one name: the rules that overriding, hiding and inheriting share.

import { NO_SUBSTITUTION, type Substitution, substitute } from "../generics.ts";
import { typeInId } from "../ids.ts";
import { hasParameterList, isMember } from "../kinds.ts";
import type { DeclaredSymbol, MemberSymbol, Parameter } from "../symbols.ts";

/** Indexers compete with each other, whatever `[IndexerName]` calls them, and with nothing else. */
export function lookupName(symbol: DeclaredSymbol): string {
  return symbol.kind === "indexer" ? "this[]" : symbol.name;
}

/** Whether a derived type gets it under its name. */
export function isInheritable(symbol: DeclaredSymbol): boolean {
  if (!isMember(symbol)) return true;
  return symbol.kind !== "constructor" && symbol.kind !== "finalizer" && !symbol.explicitInterface;
}

/** A static operator is found through its operands, so it takes no part in hiding. */
export function isStaticOperator(symbol: DeclaredSymbol): boolean {
  return (symbol.kind === "operator" || symbol.kind === "conversion") && symbol.modifiers.includes("static");
}

/** Whether it shares its name with others and is told apart by its signature. */
export function isOverloadable(symbol: DeclaredSymbol): symbol is MemberSymbol {
  return isMember(symbol) && hasParameterList(symbol);
}

/** Equal for two overloads of one name exactly where one can override, hide or implement the other. */
export function signatureKey(member: MemberSymbol, substitution = NO_SUBSTITUTION): string {
  const parameters = member.parameters.map((parameter) => parameterKey(parameter, substitution));
  const target = member.kind === "conversion" && member.type ? typeInId(substitute(member.type, substitution)) : "";
  return `${member.typeParameters.length}(${parameters.join(",")})${target}`;
}

/** For two declarations of one name that are not both overloadable. A generic method hides what is not generic. */
export function hidesByName(hider: DeclaredSymbol, hidden: DeclaredSymbol): boolean {
  const arity = hidden.typeParameters.length;
  return arity === hider.typeParameters.length || (arity === 0 && hider.kind === "method");
}

function parameterKey({ type, refKind }: Parameter, substitution: Substitution): string {
  const spelled = typeInId(substitute(type, substitution));
  if (!refKind) return spelled;
  // The compiler lets `in` and `ref readonly` stand for each other.
  return `${refKind === "ref readonly" ? "in" : refKind} ${spelled}`;
}
