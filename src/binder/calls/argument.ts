// What declarations alone tell about an argument, and whether it converts to a parameter's type.

import { convertsImplicitly } from "../../model/conversions/conversions.ts";
import { isSameType } from "../../model/conversions/reference.ts";
import { type Verdict, verdictOf } from "../../model/conversions/verdict.ts";
import { isValueType } from "../../model/generics.ts";
import { supertypesOf } from "../../model/hierarchy.ts";
import { argumentOf, isSystemType, withoutNullable } from "../../model/predefined.ts";
import type { MemberSymbol, NamedType, RefKind, Type, TypeSymbol } from "../../model/symbols.ts";
import { membersNamed } from "../names/member-index.ts";
import { convert, INTEGERS, typeKeyword, type Value } from "../values/value.ts";

export type Operand =
  | { kind: "typed"; type: Type; constant?: Value; isInterpolated?: boolean }
  | { kind: "null" }
  /** `default`, `new()` and `throw` take on whatever type is wanted. */
  | { kind: "adaptable" }
  | { kind: "lambda"; parameterCount: number; isUntyped?: boolean }
  | { kind: "collection" }
  | { kind: "unknown" };

export interface Argument {
  name: string | undefined;
  refKind: RefKind | undefined;
  operand: Operand;
}

/** The only members of a type that can affect a conversion to or from it. */
const CONVERSION_MEMBERS = ["op_Implicit", "AppendLiteral", "GetEnumerator"] as const;

export function conversionMembersOf({ members }: TypeSymbol): MemberSymbol[] {
  return members.filter(
    (member) => !member.explicitInterface && CONVERSION_MEMBERS.some((name) => name === member.name),
  );
}

function conversionMembers(type: TypeSymbol, name: (typeof CONVERSION_MEMBERS)[number]): readonly MemberSymbol[] {
  return membersNamed(type, name);
}

export function converts(operand: Operand, to: Type): Verdict {
  switch (operand.kind) {
    case "typed":
      if (operand.constant && constantConverts(operand.constant, to)) return "yes";
      if (operand.isInterpolated && mayTakeInterpolation(to)) return "unknown";
      return operand.constant?.keyword === "int" && hasOperatorFromInteger(to) && !isSurely(operand.type, to)
        ? "unknown"
        : convertsImplicitly(operand.type, to);
    case "null":
      return takesNull(to);
    case "adaptable":
      return "yes";
    case "lambda":
      return mayTakeLambda(operand, to) ? "unknown" : "no";
    case "collection":
      return mayTakeCollection(withoutNullable(to)) ? "unknown" : "no";
    case "unknown":
      return "unknown";
  }
}

/** Whether an argument certainly converts better to `first` than to `second`. The two types must differ. */
export function convertsBetter(operand: Operand, first: Type, second: Type): boolean {
  if (converts(operand, first) !== "yes") return false;
  if (operand.kind === "typed") {
    if (operand.isInterpolated && mayTakeInterpolation(second) && isValueType(second)) return false;
    if (isSameType(operand.type, first)) return true;
    if (isSameType(operand.type, second)) return false;
  }
  if (isSurely(first, second)) return convertsImplicitly(second, first) === "no";
  return isSigned(first) === true && isSigned(second) === false && !isSurely(second, first);
}

function isSurely(from: Type, to: Type): boolean {
  return convertsImplicitly(from, to) === "yes";
}

function isSigned(type: Type): boolean | undefined {
  return INTEGERS.get(typeKeyword(withoutNullable(type)) ?? "")?.isSigned;
}

/** An `int` converts to any integer that holds it, a `long` to `ulong`, and zero to an enum. */
function constantConverts(constant: Value, to: Type): boolean {
  const target = withoutNullable(to);
  if (constant.enumType || constant.keyword === "char" || target.kind !== "named") return false;
  if (target.symbol.kind === "enum") return constant.value === 0n;
  const keyword = typeKeyword(target) ?? "";
  const mayNarrow =
    constant.keyword === "int" ? keyword !== "char" : constant.keyword === "long" && keyword === "ulong";
  return mayNarrow && convert(keyword, constant)?.value === constant.value;
}

function takesNull(type: Type): Verdict {
  if (type.kind === "unresolved" || type.kind === "parameter") {
    return isValueType(type) ? "no" : "unknown";
  }
  if (!isValueType(type) || argumentOf(type, "Nullable")) return "yes";
  return verdictOf(type.kind === "named" && operatorSources(type).some((from) => !isValueType(from)));
}

/** Whether a type has an implicit operator from an integer type, to which a constant may narrow first. */
function hasOperatorFromInteger(type: Type): boolean {
  const target = withoutNullable(type);
  return target.kind === "named" && operatorSources(target).some((from) => isSigned(from) !== undefined);
}

function operatorSources(type: NamedType): Type[] {
  const operators = typeKeyword(type) ? [] : conversionMembers(type.symbol, "op_Implicit");
  return operators.flatMap(({ parameters }) => parameters[0]?.type ?? []);
}

function mayTakeInterpolation(type: Type): boolean {
  if (isSystemType(type, "FormattableString") || isSystemType(type, "IFormattable")) return true;
  return type.kind === "named" && type.symbol.kind === "struct" && hasHandlerShape(type);
}

function hasHandlerShape({ symbol }: NamedType): boolean {
  return conversionMembers(symbol, "AppendLiteral").length > 0;
}

function mayTakeCollection(type: Type): boolean {
  const mayEnumerate = (each: Type) =>
    each.kind !== "named" || conversionMembers(each.symbol, "GetEnumerator").length > 0;
  return type.kind !== "named" || (!typeKeyword(type) && supertypesOf(type).some(mayEnumerate));
}

function mayTakeLambda(lambda: Operand & { kind: "lambda" }, type: Type): boolean {
  if (type.kind !== "named") return type.kind === "unresolved" || type.kind === "dynamic";
  const { id, kind, parameters, namespace } = type.symbol;
  const [tree] = id === "T:System.Linq.Expressions.Expression`1" ? type.args : [];
  if (tree) return mayTakeLambda(lambda, tree);
  if (kind === "delegate") return parameters.length === lambda.parameterCount;
  if (lambda.isUntyped) return false;
  // A lambda with typed parameters has a natural type, which converts to the bases of delegates and expression trees.
  const isDelegateBase = ["Object", "Delegate", "MulticastDelegate", "ICloneable"].some((name) =>
    isSystemType(type, name),
  );
  return isDelegateBase || namespace === "System.Linq.Expressions";
}
