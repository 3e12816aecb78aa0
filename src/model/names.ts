// What a symbol is called in titles, links and messages.

import { memoizeWeakly } from "../caching/memoize.ts";
import { type Substitution, selfType, substitute } from "./generics.ts";
import { dotted } from "./ids.ts";
import { hasParameterList, isMember } from "./kinds.ts";
import { operatorToken } from "./operators.ts";
import { typeTokens } from "./signature/types.ts";
import type { ApiSymbol, MemberSymbol, Type, TypeParameter } from "./symbols.ts";
import { textOf } from "./tokens.ts";

/** Cached, as every link to a member wants its label. A bound member never changes: an edit makes a new symbol. */
const plainLabelOf = memoizeWeakly((member: MemberSymbol) => labelWithParameters(member, undefined));

/** `Dictionary<string, int?>`. */
export function typeName(type: Type): string {
  return textOf(typeTokens(type));
}

/**
 * The name that a symbol is looked up by, which its overloads share:
 * `Outer.Box<T>`, `Put`, `Box` for a constructor, `this`, `operator +`, `IDisposable.Dispose`.
 */
export function nameOf(symbol: ApiSymbol): string {
  if (symbol.kind === "namespace") return symbol.name || "Global namespace";
  if (!isMember(symbol)) {
    const own = symbol.name + typeParameterList(symbol.typeParameters);
    return symbol.container ? `${nameOf(symbol.container)}.${own}` : own;
  }
  const own = memberName(symbol);
  return symbol.explicitInterface ? `${typeName(symbol.explicitInterface)}.${own}` : own;
}

/** The name that tells overloads apart: `Put<U>(T, ref int)`, `this[int]`. */
export function labelOf(symbol: ApiSymbol, substitution?: Substitution): string {
  if (symbol.kind === "namespace" || !isMember(symbol)) return nameOf(symbol);
  if (!hasParameterList(symbol)) return nameOf(symbol) + typeParameterList(symbol.typeParameters);
  return substitution?.size ? labelWithParameters(symbol, substitution) : plainLabelOf(symbol);
}

function labelWithParameters(symbol: MemberSymbol, substitution: Substitution | undefined): string {
  const name = nameOf(symbol) + typeParameterList(symbol.typeParameters);
  const parameters = symbol.parameters.map(({ type, refKind }) => {
    const written = typeName(substitution ? substitute(type, substitution) : type);
    return refKind ? `${refKind} ${written}` : written;
  });
  return symbol.kind === "indexer" ? `${name}[${parameters.join(", ")}]` : `${name}(${parameters.join(", ")})`;
}

/** With a member's type: `Box<T>.Put(T)`. A constructor's label names its type already. */
export function labelWithType(symbol: ApiSymbol): string {
  if (symbol.kind === "namespace" || !isMember(symbol) || symbol.kind === "constructor") return labelOf(symbol);
  return `${typeName(selfType(symbol.container))}.${labelOf(symbol)}`;
}

/** With the namespace too: `Store.Box<T>.Put(T)`. */
export function fullLabelOf(symbol: ApiSymbol): string {
  if (symbol.kind === "namespace") return nameOf(symbol);
  if (isMember(symbol)) return `${fullLabelOf(symbol.container)}.${labelOf(symbol)}`;
  return dotted(symbol.namespace, nameOf(symbol));
}

function memberName(member: MemberSymbol): string {
  if (member.kind === "constructor") return member.container.name;
  if (member.kind === "finalizer") return `~${member.container.name}`;
  if (member.kind === "indexer") return "this";
  const operator = member.kind === "operator" || member.kind === "conversion" ? operatorToken(member.name) : undefined;
  if (!operator) return member.name;
  const word = operator.isChecked ? "operator checked" : "operator";
  if (member.kind === "conversion" && member.type) return `${operator.token} ${word} ${typeName(member.type)}`;
  return `${word} ${operator.token}`;
}

function typeParameterList(parameters: readonly TypeParameter[]): string {
  return parameters.length === 0 ? "" : `<${parameters.map((parameter) => parameter.name).join(", ")}>`;
}
