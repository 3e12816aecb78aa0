// Changes that break no caller, but that Microsoft's ApiCompat rejects. A library that passes `csdoc diff`
// should not go on to fail .NET's package validation, so they count as breaking unless the user says otherwise.

import type { JsonSymbol, JsonTypeParameter } from "../output/json/format.ts";
import { code, type Finding, isBreaking } from "./change.ts";
import { isDynamic, type TypeUse } from "./compare/signatures.ts";
import type { Comparison } from "./comparison.ts";
import { KINDS } from "./kinds.ts";
import type { Pair } from "./symbols.ts";
import { has, isOperator, isOverridable, isTypeSymbol } from "./symbols.ts";

/** A symbol's findings, plus ApiCompat's objection if it has one and no finding is breaking already. */
export function withObjection(findings: Iterable<Finding>, symbols: Pair, comparison: Comparison): Finding[] {
  const own = [...findings];
  if (!comparison.followsApiCompat || own.some(([kind]) => isBreaking(KINDS[kind]))) return own;
  const objection = objectionTo(symbols);
  return objection ? [["rejected-by-apicompat", objection], ...own] : own;
}

/** ApiCompat treats any non-virtual method that an interface gains as one that must be implemented. */
export function objectsToAdding(member: JsonSymbol, container: JsonSymbol): boolean {
  return (
    container.kind === "interface" && member.kind !== "field" && !member.explicitInterface && !isOverridable(member)
  );
}

function objectionTo({ old, now }: Pair): string | undefined {
  if (old.explicitInterface) return undefined;
  if (has(old, "virtual") && has(now, "override")) return "It was virtual and is now an override.";
  if (old.kind === "constructor" && !now.implicit && old.access === "public" && now.access !== "public") {
    return "It is no longer public.";
  }
  if (isOperator(old) && namesOf(old) !== namesOf(now)) return "Its operands have new names.";
  if (old.extension && !now.extension) return "It moved out of its extension block.";
  if (!old.parameters?.[0]?.this && now.parameters?.[0]?.this) return "It is now an extension method.";
  if (spellingOf(old) !== spellingOf(now)) return "Its tuple names or its use of `dynamic` changed.";

  const mayLoosen = isTypeSymbol(old) ? isClosed(old) : !isOverridable(old);
  for (const [index, before] of (old.typeParameters ?? []).entries()) {
    const after = now.typeParameters?.[index] ?? before;
    if (before.name !== after.name) return `The type parameter ${code(before.name)} is now called ${code(after.name)}.`;
    if (has(old, "override") || has(now, "override")) continue;
    const hasChanged = hasMoreConstraints(after, before) || (!mayLoosen && hasMoreConstraints(before, after));
    if (hasChanged) return `The constraints of ${code(after.name)} changed.`;
  }
  return undefined;
}

function namesOf({ parameters = [] }: JsonSymbol): string {
  return parameters.map(({ name }) => name).join();
}

function spellingOf(symbol: JsonSymbol): string {
  const uses: TypeUse[] = [symbol, ...(symbol.parameters ?? [])];
  return uses.map((use) => `${use.tupleNames ?? ""} ${isDynamic(use)}`).join(";");
}

function isClosed(type: JsonSymbol): boolean {
  return type.kind === "struct" || type.kind === "delegate" || has(type, "sealed");
}

/** ApiCompat compares constraints literally, even where one implies another. */
function hasMoreConstraints(parameter: JsonTypeParameter, other: JsonTypeParameter): boolean {
  const wordsOf = ({ constraints = [], constraintTypes = [] }: JsonTypeParameter) =>
    [...constraints, ...constraintTypes]
      .map((word) => word.replace("?", ""))
      .filter((word) => word !== "allows ref struct");
  const known = wordsOf(other);
  return wordsOf(parameter).some((word) => !known.includes(word));
}
