// The implicit conversions that depend on an expression, and not only on its type.

import { convertsImplicitly } from "../../model/conversions/conversions.ts";
import { isReferenceAssignable, isReferenceType, isSameType } from "../../model/conversions/reference.ts";
import { allHold, type Verdict, verdictOf } from "../../model/conversions/verdict.ts";
import { isResolved, isValueType, substitute, substitutionOf } from "../../model/generics.ts";
import { supertypesOf } from "../../model/hierarchy.ts";
import { argumentOf, isSystemType, withoutNullable } from "../../model/predefined.ts";
import type { MemberSymbol, Type, TypeSymbol } from "../../model/symbols.ts";
import { membersNamed } from "../names/member-index.ts";
import { convert, typeKeyword, type Value } from "../values/value.ts";
import { type DelegateSignature, isTaskType, isVoid, returnedType, signatureOf } from "./delegates.ts";
import { type FunctionOperand, hasUnknownPart, isUnknown, type MethodGroupOperand, type Operand } from "./operand.ts";

/** The only members of a type that can affect a conversion to or from it. */
const CONVERSION_MEMBERS = ["op_Implicit", "AppendLiteral"] as const;

const DELEGATE_BASES = ["Object", "Delegate", "MulticastDelegate", "ICloneable"];
const EXPRESSION_BASES = ["Linq.Expressions.Expression", "Linq.Expressions.LambdaExpression"];

export function conversionMembersOf({ members }: TypeSymbol): MemberSymbol[] {
  return members.filter(
    (member) => !member.explicitInterface && CONVERSION_MEMBERS.some((name) => name === member.name),
  );
}

function conversionMembers(type: TypeSymbol, name: (typeof CONVERSION_MEMBERS)[number]): readonly MemberSymbol[] {
  return membersNamed(type, name);
}

export function converts(operand: Operand, to: Type): Verdict {
  if (isUnknown(to)) return "unknown";
  switch (operand.kind) {
    case "typed":
      return typedConverts(operand, to);
    case "null":
      return takesNull(to);
    case "adaptable":
      return "yes";
    case "function":
    case "methodGroup":
      return functionConverts(operand, to);
    case "collection": {
      const element = collectionElementOf(withoutNullable(to));
      if (!element) return mayBeCollection(withoutNullable(to)) ? "unknown" : "no";
      return allHold(operand.elements, (each) => converts(each, element));
    }
    case "tuple": {
      const targets = tupleElementsOf(withoutNullable(to));
      if (targets?.length === operand.elements.length) {
        return allHold(operand.elements, (each, index) => converts(each, targets[index] ?? to));
      }
      if (operand.type) return convertsImplicitly(operand.type, to);
      return operand.elements.some((each) => each.kind === "unknown") || !isResolved(to) ? "unknown" : "no";
    }
    case "branches":
      return allHold(operand.branches, (each) => converts(each, to));
    case "unknown":
      return "unknown";
  }
}

function typedConverts({ type, constant, isInterpolated }: Operand & { kind: "typed" }, to: Type): Verdict {
  if (isInterpolated && (isHandler(to) || isSystemType(to, "FormattableString") || isSystemType(to, "IFormattable"))) {
    return "yes";
  }
  if (constant && constantConverts(constant, to)) return "yes";
  const verdict = convertsImplicitly(type, to);
  if (verdict !== "no") return verdict;
  // A constant may narrow before a user-defined conversion.
  const narrows = (from: Type) => constant && typeKeyword(from) !== undefined && constantConverts(constant, from);
  if (constant && operatorSources(withoutNullable(to)).some(narrows)) return "yes";
  // A type argument that is not known may be the very one that is wanted.
  return hasUnknownPart(type) || hasUnknownPart(to) ? mayMatch(type, to) : "no";
}

function mayMatch(from: Type, to: Type): Verdict {
  if (from.kind !== "named" || to.kind !== "named") return "unknown";
  const isRelated = supertypesOf(from).some((each) => each.kind === "named" && each.symbol === to.symbol);
  return isRelated || operatorSources(to).length + operatorSources(from).length > 0 ? "unknown" : "no";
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
  if (type.kind === "unresolved") return "unknown";
  if (type.kind === "parameter") return verdictOf(isReferenceType(type));
  if (!isValueType(type) || argumentOf(type, "Nullable")) return "yes";
  return verdictOf(operatorSources(type).some((from) => !isValueType(from)));
}

/** The types from which a type's own implicit operators convert. */
function operatorSources(type: Type): Type[] {
  if (type.kind !== "named" || typeKeyword(type)) return [];
  return conversionMembers(type.symbol, "op_Implicit").flatMap(({ parameters: [from] }) =>
    from ? substitute(from.type, substitutionOf(type)) : [],
  );
}

/** Whether it is an interpolated string handler. */
export function isHandler(type: Type): boolean {
  return type.kind === "named" && conversionMembers(type.symbol, "AppendLiteral").length > 0;
}

export function tupleElementsOf(type: Type): readonly Type[] | undefined {
  if (type.kind === "tuple") return type.elements.map((element) => element.type);
  return type.kind === "named" && type.symbol.id.startsWith("T:System.ValueTuple`") ? type.args : undefined;
}

export function spanElementOf(type: Type): Type | undefined {
  return argumentOf(type, "ReadOnlySpan") ?? argumentOf(type, "Span");
}

/** The element type of a collection expression's target or of a `params` parameter. */
export function collectionElementOf(type: Type): Type | undefined {
  if (type.kind === "array") return type.element;
  if (type.kind !== "named" || typeKeyword(type)) return undefined;
  const elements = supertypesOf(type).flatMap((each) => argumentOf(each, "Collections.Generic.IEnumerable") ?? []);
  return spanElementOf(type) ?? (elements.length === 1 ? elements[0] : undefined);
}

function mayBeCollection(type: Type): boolean {
  if (type.kind !== "named") return type.kind === "unresolved" || type.kind === "parameter";
  if (typeKeyword(type) || type.symbol.kind === "interface") return false;
  return supertypesOf(type).some((each) => each.kind !== "named" || isSystemType(each, "Collections.IEnumerable"));
}

function functionConverts(operand: FunctionOperand | MethodGroupOperand, to: Type): Verdict {
  const signature = signatureOf(to);
  if (signature) {
    return operand.kind === "function" ? lambdaConverts(operand, signature) : groupConverts(operand, signature, to);
  }
  if (to.kind !== "named") return to.kind === "unresolved" || to.kind === "dynamic" ? "unknown" : "no";
  if (argumentOf(to, "Linq.Expressions.Expression")) return "unknown";
  if (!takesNaturalType(to)) return "no";
  if (operand.naturalType()) return "yes";
  return operand.kind === "function" && operand.parameters?.every(({ type }) => type) ? "unknown" : "no";
}

/** Whether a function converts to it through its natural delegate type. */
function takesNaturalType(type: Type): boolean {
  return [...DELEGATE_BASES, ...EXPRESSION_BASES].some((name) => isSystemType(type, name));
}

function lambdaConverts(lambda: FunctionOperand, { parameters, returnType }: DelegateSignature): Verdict {
  if (lambda.parameters && lambda.parameters.length !== parameters.length) return "no";
  const takesParameters = allHold(lambda.parameters ?? [], ({ type, refKind }, index) => {
    const wanted = parameters[index];
    if (!wanted || !refKind !== !wanted.refKind) return "no";
    return type ? areIdentical(type, wanted.type) : "yes";
  });
  if (takesParameters === "no") return "no";
  if (isUnknown(returnType)) return "unknown";
  if (lambda.isAsync && returnType.kind === "named" && !isVoid(returnType) && !isTaskType(returnType)) return "no";

  const { returns, mayBeVoid, mayGiveValue } = lambda.outcome(parameters.map(({ type }) => type));
  const wanted = returnedType(returnType, lambda.isAsync);
  const results = wanted ? [mayGiveValue, ...returns.map((each) => converts(each, wanted))] : [mayBeVoid];
  return allHold([takesParameters, ...results], (verdict) => verdict);
}

function groupConverts(group: MethodGroupOperand, signature: DelegateSignature, to: Type): Verdict {
  if (argumentOf(to, "Linq.Expressions.Expression")) return "no";
  const { verdict, returnType } = group.resolve(signature.parameters);
  if (verdict === "no") return verdict;
  if (!returnType || hasUnknownPart(signature.returnType)) return "unknown";
  if (isVoid(returnType) !== isVoid(signature.returnType)) return "no";
  return allHold([verdict, isReferenceAssignable(returnType, signature.returnType)], (each) => each);
}

export function areIdentical(a: Type, b: Type): Verdict {
  if (hasUnknownPart(a) || hasUnknownPart(b)) return "unknown";
  if (isSameType(a, b)) return "yes";
  return isResolved(a) || isResolved(b) ? "no" : "unknown";
}
