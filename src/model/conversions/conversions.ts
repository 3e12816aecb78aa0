// Implicit conversions between types. Those of expressions, such as `null` and constants, are not here.

import { isValueType, substitute, substitutionOf } from "../generics.ts";
import { withBases } from "../hierarchy.ts";
import { argumentOf, isSystemType, keywordOf, withoutNullable } from "../predefined.ts";
import type { Type } from "../symbols.ts";
import { isAssignable, isReferenceAssignable, isSameType } from "./reference.ts";
import { allHold, anyHolds, type Verdict, verdictOf } from "./verdict.ts";

const REALS = ["float", "double", "decimal"];

/** What each numeric type widens to. */
const WIDENINGS: Readonly<Record<string, readonly string[]>> = {
  sbyte: ["short", "int", "nint", "long", ...REALS],
  byte: ["short", "ushort", "int", "uint", "nint", "nuint", "long", "ulong", ...REALS],
  short: ["int", "nint", "long", ...REALS],
  ushort: ["int", "uint", "nint", "nuint", "long", "ulong", ...REALS],
  char: ["ushort", "int", "uint", "nint", "nuint", "long", "ulong", ...REALS],
  int: ["nint", "long", ...REALS],
  uint: ["nuint", "long", "ulong", ...REALS],
  nint: ["long", ...REALS],
  nuint: ["ulong", ...REALS],
  long: REALS,
  ulong: REALS,
  float: ["double"],
};

interface Operator {
  from: Type;
  to: Type;
}

export function convertsImplicitly(from: Type, to: Type): Verdict {
  if (from.kind === "dynamic") return "yes";
  return anyHolds([isStandard, isTupleConversion, isUserDefined], (conversion) => conversion(from, to));
}

/** The conversions that may come before and after a user-defined one. */
function isStandard(from: Type, to: Type): Verdict {
  if (widens(from, to)) return "yes";
  if (isSystemType(from, "Void")) return "no";
  return anyHolds([isAssignable, isNullableConversion, isSpanConversion, isPointerConversion], (conversion) =>
    conversion(from, to),
  );
}

function widens(from: Type, to: Type): boolean {
  if (from.kind !== "named" || to.kind !== "named") return false;
  return WIDENINGS[keywordOf(from.symbol) ?? ""]?.includes(keywordOf(to.symbol) ?? "") ?? false;
}

function isNullableConversion(from: Type, to: Type): Verdict {
  const target = argumentOf(to, "Nullable");
  if (!target) return "no";
  const source = withoutNullable(from);
  return isSameType(source, target) || widens(source, target) ? "yes" : isTupleConversion(source, target);
}

function isTupleConversion(from: Type, to: Type): Verdict {
  if (from.kind !== "tuple" || to.kind !== "tuple" || from.elements.length !== to.elements.length) return "no";
  return allHold(from.elements, ({ type }, index) => convertsImplicitly(type, to.elements[index]?.type ?? type));
}

export function isSpanConversion(from: Type, to: Type): Verdict {
  const vectorElement = from.kind === "array" && from.rank === 1 ? from.element : undefined;
  const writable = argumentOf(to, "Span");
  if (writable) return verdictOf(vectorElement !== undefined && isSameType(vectorElement, writable));

  const readable = argumentOf(to, "ReadOnlySpan");
  if (!readable) return "no";
  if (isSystemType(from, "String")) return verdictOf(isSystemType(readable, "Char"));
  const element = vectorElement ?? argumentOf(from, "Span") ?? argumentOf(from, "ReadOnlySpan");
  return element ? isReferenceAssignable(element, readable) : "no";
}

function isPointerConversion(from: Type, to: Type): Verdict {
  const isPointer = from.kind === "pointer" || from.kind === "functionPointer";
  return verdictOf(isPointer && to.kind === "pointer" && isSystemType(to.element, "Void"));
}

/** An operator is declared by the source, one of its bases, or the target. None converts to or from an interface. */
function isUserDefined(from: Type, to: Type): Verdict {
  if (isInterface(from) || isInterface(to)) return "no";
  const declarers = [withoutNullable(to), ...withBases(withoutNullable(from))];

  return anyHolds(declarers, (declarer) => {
    if (declarer.kind === "unresolved") return "unknown";
    return anyHolds(operatorsOf(declarer), (operator) => applies(operator, from, to));
  });
}

function applies(operator: Operator, from: Type, to: Type): Verdict {
  // An operator between value types is lifted to their nullable forms.
  const isLifted = isValueType(operator.from) && (argumentOf(to, "Nullable") !== undefined || !isValueType(to));
  const steps = [
    { from: isLifted ? withoutNullable(from) : from, to: operator.from },
    { from: operator.to, to },
  ];
  return allHold(steps, (step) => (isInterface(step.to) ? "no" : isStandard(step.from, step.to)));
}

function operatorsOf(type: Type): Operator[] {
  // The platform declares the numeric conversions of `decimal` and `nint` as operators, which C# passes over.
  if (type.kind !== "named" || keywordOf(type.symbol)) return [];
  const substitution = substitutionOf(type);
  return type.symbol.members.flatMap(({ name, type: to, parameters: [from], explicitInterface }) =>
    name === "op_Implicit" && from && to && !explicitInterface
      ? [{ from: substitute(from.type, substitution), to: substitute(to, substitution) }]
      : [],
  );
}

function isInterface(type: Type): boolean {
  return type.kind === "named" && type.symbol.kind === "interface";
}
