// Identity, reference and boxing conversions: those that follow from what a type is.

import { allTypeParameters, componentsOf, isResolved, isValueType } from "../generics.ts";
import { supertypesOf } from "../hierarchy.ts";
import { typeInId } from "../ids.ts";
import { argumentOf, isSystemType } from "../predefined.ts";
import type { ArrayType, NamedType, Type, TypeParameter } from "../symbols.ts";
import { allHold, anyHolds, type Verdict, verdictOf } from "./verdict.ts";

/** Checking variance can recurse into ever larger types, so past this depth the answer is unknown. */
const MAX_DEPTH = 8;

const ARRAY_SUPERTYPES = systemIds(
  "Array",
  "ICloneable",
  "Collections.IList",
  "Collections.ICollection",
  "Collections.IEnumerable",
  "Collections.IStructuralComparable",
  "Collections.IStructuralEquatable",
);

const VECTOR_INTERFACES = systemIds(
  "Collections.Generic.IList`1",
  "Collections.Generic.ICollection`1",
  "Collections.Generic.IEnumerable`1",
  "Collections.Generic.IReadOnlyList`1",
  "Collections.Generic.IReadOnlyCollection`1",
);

const TUPLE_SUPERTYPES = systemIds(
  "ValueType",
  "IComparable",
  "Collections.IStructuralComparable",
  "Collections.IStructuralEquatable",
  "Runtime.CompilerServices.ITuple",
);

/** Ignores nullable annotations and tuple names. Unresolved names count as the same if they are written alike. */
export function isSameType(a: Type, b: Type): boolean {
  if (a.kind === "parameter" || b.kind === "parameter") {
    return a.kind === "parameter" && b.kind === "parameter" && a.parameter === b.parameter;
  }
  if (a.kind === "named" && b.kind === "named") {
    if (a.symbol.id !== b.symbol.id || a.args.length !== b.args.length) return false;
    return a.args.every((argument, index) => isSameType(argument, b.args[index] ?? argument));
  }
  if (typeInId(a) !== typeInId(b)) return false;
  if (a.kind !== b.kind) return true;
  const others = componentsOf(b);
  return componentsOf(a).every((part, index) => isSameType(part, others[index] ?? part));
}

/** Whether there is an identity, implicit reference or boxing conversion. */
export function isAssignable(from: Type, to: Type, depth = 0): Verdict {
  if (isSameType(from, to)) return "yes";
  if (from.kind === "pointer" || from.kind === "functionPointer" || isRefStruct(from)) return "no";
  if (to.kind === "dynamic" || isSystemType(to, "Object")) return "yes";
  if (depth > MAX_DEPTH || from.kind === "unresolved") return "unknown";
  switch (from.kind) {
    case "named":
      return namedIsAssignable(from, to, depth);
    case "array":
      return arrayIsAssignable(from, to, depth);
    case "parameter":
      return parameterIsAssignable(from.parameter, to, depth);
    case "tuple":
      return to.kind === "named" && TUPLE_SUPERTYPES.has(to.symbol.id) ? "yes" : identity(from, to);
    case "dynamic":
      return "no";
  }
}

/** The conversion that variance and arrays allow: no boxing. */
export function isReferenceAssignable(from: Type, to: Type, depth = 0): Verdict {
  if (isSameType(from, to)) return "yes";
  if (from.kind === "unresolved") return "unknown";
  return isReferenceType(from) ? isAssignable(from, to, depth + 1) : identity(from, to);
}

export function isReferenceType(type: Type): boolean {
  if (type.kind === "named") return !isValueType(type);
  if (type.kind !== "parameter") return type.kind === "array" || type.kind === "dynamic";
  const { constraintKeyword, constraintTypes } = type.parameter;
  return constraintKeyword === "class" || constraintKeyword === "class?" || constraintTypes.some(isProperClass);
}

export function isRefStruct(type: Type): boolean {
  return type.kind === "named" && type.symbol.modifiers.includes("ref");
}

/** Whether it is one of the generic interfaces that `T[]` implements. */
export function isVectorInterface(type: NamedType): boolean {
  return VECTOR_INTERFACES.has(type.symbol.id);
}

/** Whether two types are identical. Two unresolved names that differ may still spell the same type. */
function identity(a: Type, b: Type): Verdict {
  if (isSameType(a, b)) return "yes";
  return isResolved(a) || isResolved(b) ? "no" : "unknown";
}

function namedIsAssignable(from: NamedType, to: Type, depth: number): Verdict {
  const underlying = argumentOf(from, "Nullable");
  if (underlying && !isValueType(to) && isAssignable(underlying, to, depth + 1) === "yes") return "yes";
  if (to.kind !== "named" && to.kind !== "unresolved") return identity(from, to);
  return anyHolds(supertypesOf(from), (supertype) => {
    if (supertype.kind === "unresolved") return isSameType(supertype, to) ? "yes" : mayBeBase(to);
    if (supertype.kind !== "named" || to.kind !== "named" || supertype.symbol.id !== to.symbol.id) return "no";
    return argumentsVary(supertype, to, depth);
  });
}

function mayBeBase(type: Type): Verdict {
  const isClosed = isValueType(type) || (type.kind === "named" && type.symbol.modifiers.includes("sealed"));
  return isClosed ? "no" : "unknown";
}

function argumentsVary(from: NamedType, to: NamedType, depth: number): Verdict {
  return allHold(allTypeParameters(to.symbol), ({ variance }, index) => {
    const [given, wanted] = [from.args[index], to.args[index]];
    if (!given || !wanted) return "unknown";
    if (variance === "out") return isReferenceAssignable(given, wanted, depth);
    return variance === "in" ? isReferenceAssignable(wanted, given, depth) : identity(given, wanted);
  });
}

function arrayIsAssignable(from: ArrayType, to: Type, depth: number): Verdict {
  if (to.kind === "array") return from.rank === to.rank ? isReferenceAssignable(from.element, to.element, depth) : "no";
  if (to.kind !== "named") return "no";
  const element = from.rank === 1 && isVectorInterface(to) ? to.args[0] : undefined;
  return element ? isReferenceAssignable(from.element, element, depth) : verdictOf(ARRAY_SUPERTYPES.has(to.symbol.id));
}

function parameterIsAssignable(from: TypeParameter, to: Type, depth: number): Verdict {
  if (isSystemType(to, "ValueType") && isValueType({ kind: "parameter", parameter: from })) return "yes";
  return anyHolds(from.constraintTypes, (constraint) => isAssignable(constraint, to, depth + 1));
}

/** A class that no value type derives from. */
function isProperClass(type: Type): boolean {
  if (type.kind !== "named" || type.symbol.kind !== "class") return false;
  return !isSystemType(type, "Enum") && !isSystemType(type, "ValueType") && !isSystemType(type, "Object");
}

function systemIds(...names: string[]): ReadonlySet<string> {
  return new Set(names.map((name) => `T:System.${name}`));
}
