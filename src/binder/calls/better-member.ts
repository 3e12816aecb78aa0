// Better function member: which of two applicable candidates wins.

import { isSameType } from "../../model/conversions/reference.ts";
import { componentsOf, substitute } from "../../model/generics.ts";
import { typeInId } from "../../model/ids.ts";
import type { Type } from "../../model/symbols.ts";
import type { Fit, Pair } from "./applicability.ts";
import { betterCollection, betterConversion, combined, type Preference, preferring } from "./better-conversion.ts";
import { converts } from "./expression-conversions.ts";
import { hasUnknownPart } from "./operand.ts";

/**
 * Whether `fit` certainly beats `other`. An argument that both take as the same type cannot tell them apart, so its own
 * type need not be known.
 */
export function isBetter(fit: Fit, other: Fit): boolean {
  const preferences: Preference[] = [];
  for (const [index, pair] of fit.pairs.entries()) {
    const rival = other.pairs[index];
    if (!rival || takeAlike(pair, rival)) continue;
    const { operand, refKind } = pair.argument;
    if (!fit.isCertain && converts(operand, pair.type) !== "yes") return false;
    const preference =
      refKind && operand.kind === "adaptable" ? "neither" : betterConversion(operand, pair.type, rival.type);
    if (preference === "second" || preference === "unknown") return false;
    preferences.push(preference);
  }
  if (preferences.includes("first")) return true;
  const tie =
    needsLessFilling(fit, other) ?? (preferences.length === 0 ? breakTie(fit, other) : passesByValue(fit, other));
  return tie === "first";
}

/** Two types that are not known are alike only if they are declared alike. */
function takeAlike(pair: Pair, rival: Pair): boolean {
  if (!isSameType(pair.type, rival.type)) return false;
  return !hasUnknownPart(pair.type) || typeInId(pair.declared) === typeInId(rival.declared);
}

/** This rule holds even between different parameter types. */
function needsLessFilling(fit: Fit, other: Fit): Preference | undefined {
  if (!fit.usesDefaults && !other.usesDefaults) return undefined;
  return preferring(!fit.isExpanded, !other.isExpanded) ?? preferring(!fit.usesDefaults, !other.usesDefaults);
}

function breakTie(fit: Fit, other: Fit): Preference | undefined {
  const either = (holds: (each: Fit) => boolean) => preferring(holds(fit), holds(other));
  const [count, otherCount] = [fit.candidate.parameters.length, other.candidate.parameters.length];
  const specific = combined(fit.pairs.map((pair, index) => moreSpecific(pair.declared, other.pairs[index]?.declared)));
  return (
    either(({ candidate }) => candidate.typeParameters.length === 0) ??
    either(({ isExpanded }) => !isExpanded) ??
    (fit.isExpanded ? preferring(count > otherCount, otherCount > count) : undefined) ??
    (specific === "neither" ? undefined : specific) ??
    passesByValue(fit, other) ??
    (fit.isExpanded ? betterCollection([], gathererOf(fit), gathererOf(other)) : undefined)
  );
}

/** A value parameter beats an `in` parameter. */
function passesByValue(fit: Fit, other: Fit): Preference | undefined {
  const isAsWritten = ({ pairs }: Fit) =>
    pairs.every(({ argument, parameter }) => argument.refKind === parameter.refKind);
  return preferring(isAsWritten(fit), isAsWritten(other));
}

function gathererOf({ candidate, substitution }: Fit): Type {
  return substitute(candidate.parameters.at(-1)?.type ?? { kind: "dynamic" }, substitution);
}

/** A type parameter is less specific than any other type. */
function moreSpecific(type: Type, other: Type | undefined): Preference {
  if (!other) return "neither";
  const others = componentsOf(other);
  return (
    preferring(type.kind !== "parameter", other.kind !== "parameter") ??
    combined(componentsOf(type).map((part, index) => moreSpecific(part, others[index])))
  );
}
