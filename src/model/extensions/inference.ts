// Whether a type can be an extension member's receiver, and with which type arguments.

import { isAssignable, isReferenceType, isRefStruct, isSameType, isVectorInterface } from "../conversions/reference.ts";
import { componentsOf, isValueType, type Substitution, substitute } from "../generics.ts";
import { supertypesOf } from "../hierarchy.ts";
import { argumentOf } from "../predefined.ts";
import type { NamedType, Parameter, Type, TypeParameter } from "../symbols.ts";

type Inferred = Map<TypeParameter, Type>;

/**
 * Infers type arguments from the receiver, or returns undefined unless the member certainly applies. Type parameters
 * that depend on the other arguments are left open.
 */
export function inferReceiver(
  receiver: Parameter,
  typeParameters: readonly TypeParameter[],
  type: NamedType,
): Substitution | undefined {
  const inferred: Inferred = new Map();
  infer(receiver.type, type, typeParameters, inferred);
  const wanted = substitute(receiver.type, inferred);
  if (receiver.refKind ? !isSameType(type, wanted) : isAssignable(type, wanted) !== "yes") return undefined;

  // A constraint may mention an open parameter, which can then be whatever makes it hold.
  const assumed: Inferred = new Map(inferred);
  for (const [parameter, argument] of assumed) {
    for (const constraint of parameter.constraintTypes) infer(constraint, argument, typeParameters, assumed);
  }
  return [...assumed].every(([parameter, argument]) => satisfiesConstraints(argument, parameter, assumed))
    ? inferred
    : undefined;
}

/** Notes what each of the `open` parameters in a pattern would have to be. The caller checks the result. */
function infer(pattern: Type, actual: Type, open: readonly TypeParameter[], inferred: Inferred): void {
  if (pattern.kind === "parameter") {
    if (open.includes(pattern.parameter) && !inferred.has(pattern.parameter)) inferred.set(pattern.parameter, actual);
    return;
  }
  const counterparts = pattern.kind === "named" ? argumentsAs(actual, pattern) : componentsOf(actual);
  for (const [index, part] of componentsOf(pattern).entries()) {
    const counterpart = counterparts[index];
    if (counterpart) infer(part, counterpart, open, inferred);
  }
}

/** The arguments with which a type derives from a generic one. Inference fails if it does so in two ways. */
function argumentsAs(actual: Type, pattern: NamedType): readonly Type[] {
  if (pattern.args.length === 0) return [];
  if (actual.kind === "array") return isVectorInterface(pattern) ? [actual.element] : [];
  if (actual.kind === "tuple" || actual.kind === "unresolved") return componentsOf(actual);
  const starts = actual.kind === "parameter" ? actual.parameter.constraintTypes : [actual];
  const [match, ...others] = starts
    .flatMap(supertypesOf)
    .filter((each) => each.kind === "named" && each.symbol.id === pattern.symbol.id);
  return match && others.every((other) => isSameType(other, match)) ? componentsOf(match) : [];
}

/** Whether a type argument certainly meets them. */
export function satisfiesConstraints(argument: Type, parameter: TypeParameter, inferred: Substitution): boolean {
  if (isRefStruct(argument) && !parameter.allowsRefStruct) return false;
  if (parameter.needsConstructor && !canBeCreated(argument)) return false;
  return (
    satisfiesKeyword(argument, parameter) &&
    parameter.constraintTypes.every((constraint) => derivesFrom(argument, substitute(constraint, inferred)))
  );
}

/** A ref struct cannot be boxed, but meets a constraint to an interface that it implements. */
function derivesFrom(argument: Type, constraint: Type): boolean {
  if (isRefStruct(argument)) return supertypesOf(argument).some((each) => isSameType(each, constraint));
  return isAssignable(argument, constraint) === "yes";
}

function satisfiesKeyword(argument: Type, { constraintKeyword }: TypeParameter): boolean {
  switch (constraintKeyword) {
    case "class":
    case "class?":
      return isReferenceType(argument);
    case "struct":
      return isValueType(argument) && !argumentOf(argument, "Nullable");
    case "unmanaged":
      return isUnmanaged(argument, new Set()) && !argumentOf(argument, "Nullable");
    default:
      return true;
  }
}

function canBeCreated(type: Type): boolean {
  if (isValueType(type)) return true;
  if (type.kind === "parameter") return type.parameter.needsConstructor === true;
  if (type.kind !== "named" || type.symbol.modifiers.includes("abstract")) return false;
  return type.symbol.members.some(
    ({ name, access, parameters }) => name === ".ctor" && access === "public" && parameters.length === 0,
  );
}

/** Whether a struct holds no references. A compiled struct's private fields are unknown, and assumed to hold none. */
function isUnmanaged(type: Type, visited: Set<object>): boolean {
  if (type.kind === "parameter") return type.parameter.constraintKeyword === "unmanaged";
  if (type.kind === "pointer" || type.kind === "functionPointer") return true;
  if (!isValueType(type) || !componentsOf(type).every((part) => isUnmanaged(part, visited))) return false;
  if (type.kind !== "named" || visited.has(type.symbol)) return true;
  visited.add(type.symbol);
  return type.symbol.members.every(({ kind, isAutomatic, modifiers, type: held }) => {
    const isStored = (kind === "field" || isAutomatic) && !modifiers.includes("static");
    // The type arguments have been checked already.
    return !isStored || !held || held.kind === "parameter" || isUnmanaged(held, visited);
  });
}
