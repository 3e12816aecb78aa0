// Questions about one symbol of api.json, or about its two versions.

import type { JsonParameter, JsonSymbol } from "../output/json/format.ts";

/** A symbol in both versions. */
export interface Pair {
  old: JsonSymbol;
  now: JsonSymbol;
}

/** What tells a member from the others of its type: an ID without the type. */
export function memberKey(member: JsonSymbol, parameters = member.parameters ?? []): string {
  const target = member.kind === "conversion" ? member.type : "";
  const arity = member.typeParameters?.length ?? 0;
  return `${member.id.charAt(0)} ${member.explicitInterface ?? ""} ${member.name}\`${arity}(${shapeOf(parameters)})${target}`;
}

/** A parameter list as the runtime sees it, as a string to compare. */
export function shapeOf(parameters: readonly JsonParameter[]): string {
  return parameters.map(({ type, refKind }) => (refKind ? `${type}@` : type)).join(",");
}

export function has(symbol: JsonSymbol, modifier: string): boolean {
  return symbol.modifiers?.includes(modifier) ?? false;
}

export function gains({ old, now }: Pair, modifier: string): boolean {
  return !has(old, modifier) && has(now, modifier);
}

export function loses({ old, now }: Pair, modifier: string): boolean {
  return has(old, modifier) && !has(now, modifier);
}

export function isOperator({ kind }: JsonSymbol): boolean {
  return kind === "operator" || kind === "conversion";
}

export function isOverridable(member: JsonSymbol): boolean {
  return !has(member, "sealed") && ["virtual", "abstract", "override"].some((modifier) => has(member, modifier));
}

export function isTypeSymbol({ id }: JsonSymbol): boolean {
  return id.startsWith("T:");
}
