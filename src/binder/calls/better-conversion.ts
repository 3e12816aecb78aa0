// Better conversion from expression: to which of two types an argument converts better.

import { convertsImplicitly, isSpanConversion } from "../../model/conversions/conversions.ts";
import { isSameType, isVectorInterface } from "../../model/conversions/reference.ts";
import { componentsOf, isResolved } from "../../model/generics.ts";
import { argumentOf, withoutNullable } from "../../model/predefined.ts";
import type { Type } from "../../model/symbols.ts";
import { INTEGERS, typeKeyword } from "../values/value.ts";
import { isTaskType, isVoid, returnedType, signatureOf } from "./delegates.ts";
import { collectionElementOf, converts, isHandler, spanElementOf, tupleElementsOf } from "./expression-conversions.ts";
import { hasUnknownPart, type Operand } from "./operand.ts";

export type Preference = "first" | "second" | "neither" | "unknown";

/** Prefers the one side of which something holds. */
export function preferring(first: boolean, second: boolean): Preference | undefined {
  if (first === second) return undefined;
  return first ? "first" : "second";
}

/** It assumes that the argument converts to both types, which differ. */
export function betterConversion(operand: Operand, first: Type, second: Type): Preference {
  if (operand.kind === "unknown") return "unknown";
  if (operand.kind === "collection")
    return betterCollection(operand.elements, withoutNullable(first), withoutNullable(second));
  if (operand.kind === "typed" && operand.isInterpolated && !operand.constant) {
    const handler = preferring(isHandler(first), isHandler(second));
    if (handler) return handler;
  }
  if (operand.kind === "function" || operand.kind === "methodGroup") {
    const delegate = preferring(signatureOf(first) !== undefined, signatureOf(second) !== undefined);
    if (delegate) return delegate;
  }
  const exact = preferring(matchesExactly(operand, first), matchesExactly(operand, second));
  if (exact) return exact;
  if (operand.kind === "typed") {
    const span = preferring(
      isSpanConversion(operand.type, first) === "yes",
      isSpanConversion(operand.type, second) === "yes",
    );
    if (span) return span;
  }
  return betterTarget(first, second, operand.kind === "function" || operand.kind === "methodGroup");
}

function matchesExactly(operand: Operand, type: Type): boolean {
  if (operand.kind === "typed") return isSameType(operand.type, type);
  if (operand.kind === "tuple") {
    const targets = tupleElementsOf(type);
    return (
      targets !== undefined && operand.elements.every((each, index) => matchesExactly(each, targets[index] ?? type))
    );
  }
  const signature = signatureOf(type);
  if (operand.kind !== "function" || !signature) return false;
  const wanted = returnedType(signature.returnType, operand.isAsync);
  const { returns } = operand.outcome(signature.parameters.map((each) => each.type));
  return wanted !== undefined && returns.length > 0 && returns.every((each) => matchesExactly(each, wanted));
}

/** Better conversion target. */
function betterTarget(first: Type, second: Type, isFunction = false): Preference {
  if (hasUnknownPart(first) || hasUnknownPart(second)) return "unknown";
  const [firstElement, secondElement] = [spanElementOf(first), spanElementOf(second)];
  if (firstElement && secondElement && isSameType(firstElement, secondElement)) {
    return preferring(isReadOnlySpan(first), isReadOnlySpan(second)) ?? "neither";
  }
  const [forward, backward] = [convertsImplicitly(first, second), convertsImplicitly(second, first)];
  if (forward === "unknown" || backward === "unknown") return "unknown";
  if (forward === "yes" || backward === "yes") return preferring(forward === "yes", backward === "yes") ?? "neither";

  const [firstResult, secondResult] = [first, second].map((each) =>
    isTaskType(each) ? componentsOf(each)[0] : undefined,
  );
  if (firstResult && secondResult) return betterTarget(firstResult, secondResult);
  const [firstReturn, secondReturn] = [first, second].map((each) => signatureOf(each)?.returnType);
  if (isFunction && firstReturn && secondReturn) {
    return preferring(!isVoid(firstReturn), !isVoid(secondReturn)) ?? betterTarget(firstReturn, secondReturn);
  }
  const [firstSign, secondSign] = [first, second].map((each) => INTEGERS.get(typeKeyword(withoutNullable(each)) ?? ""));
  const signed = firstSign && secondSign && preferring(firstSign.isSigned, secondSign.isSigned);
  return signed ?? (isResolved(first) && isResolved(second) ? "neither" : "unknown");
}

/** Better collection conversion, which also chooses between `params` collections. */
export function betterCollection(elements: readonly Operand[], first: Type, second: Type): Preference {
  const [firstElement, secondElement] = [collectionElementOf(first), collectionElementOf(second)];
  if (!firstElement || !secondElement) return "unknown";
  if (!spanElementOf(first) && !spanElementOf(second)) {
    const narrower = preferring(
      convertsImplicitly(first, second) === "yes",
      convertsImplicitly(second, first) === "yes",
    );
    if (narrower) return narrower;
  }
  if (!isSameType(firstElement, secondElement)) {
    if (elements.some((each) => converts(each, firstElement) !== "yes" || converts(each, secondElement) !== "yes"))
      return "unknown";
    return combined(elements.map((each) => betterConversion(each, firstElement, secondElement)));
  }
  const isBetterSpan = (span: Type, other: Type) =>
    spanElementOf(other) ? isReadOnlySpan(span) : spanElementOf(span) !== undefined && isArrayLike(other);
  return preferring(isBetterSpan(first, second), isBetterSpan(second, first)) ?? "neither";
}

/** One side is better if it is so for some argument, and worse for none. */
export function combined(preferences: readonly Preference[]): Preference {
  if (preferences.includes("unknown")) return "unknown";
  return preferring(preferences.includes("first"), preferences.includes("second")) ?? "neither";
}

function isReadOnlySpan(type: Type): boolean {
  return argumentOf(type, "ReadOnlySpan") !== undefined;
}

function isArrayLike(type: Type): boolean {
  return type.kind === "array" || (type.kind === "named" && isVectorInterface(type));
}
