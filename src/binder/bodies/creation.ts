// Object, array and anonymous object creation, with their initializers, and collection expressions.

import { NONE } from "../../collections/none.ts";
import { isValueType, substitutionOf } from "../../model/generics.ts";
import { typeInId } from "../../model/ids.ts";
import { createMember } from "../../model/member.ts";
import { withoutNullable } from "../../model/predefined.ts";
import type { Type } from "../../model/symbols.ts";
import type {
  ArgumentNode,
  ArrayCreation,
  Expression,
  Initializer,
  ObjectCreation,
} from "../../syntax/bodies/nodes.ts";
import type { NameSyntax } from "../../syntax/declarations.ts";
import { candidateOf } from "../calls/candidates.ts";
import { collectionElementOf } from "../calls/expression-conversions.ts";
import { type Argument, type Operand, settle, typed, typeOf, UNKNOWN_TYPE } from "../calls/operand.ts";
import { resolveOverloads } from "../calls/overloads.ts";
import { bestCommonType } from "../calls/type-inference.ts";
import { bindType, predefinedType, systemType } from "../names/bind-type.ts";
import { usableMembers } from "../names/member-lookup.ts";
import { type Context, convertedValue, operandOf } from "./context.ts";
import { noteInapplicable } from "./faults.ts";
import { iterationType } from "./implied-members.ts";
import { bindArguments, bindElementAccess, invokeImplied } from "./invocations.ts";
import { valueMemberOf } from "./member-access.ts";
import { callOf, completeArguments } from "./method-groups.ts";
import { noteInnerTypes, noteMembers, noteSymbol, noteType, unnamedType, writtenType } from "./notes.ts";

export function bindObjectCreation(creation: ObjectCreation, context: Context): Operand {
  const args = bindArguments(creation.arguments, context);
  const create = (type: Type | undefined, name?: NameSyntax) => {
    construct(type, name, args, creation.arguments, context);
    if (creation.initializer) bindInitializer(creation.initializer, type, context);
  };
  const written = creation.type;
  if (!written) return { kind: "adaptable", complete: (target) => create(target && withoutNullable(target)) };

  if (written.kind === "name") noteInnerTypes(written, context);
  else noteType(written, context);
  const type = bindType(written, context.scope);
  create(type, written.kind === "name" ? written : undefined);
  return typed(type);
}

/**
 * The name in `new T(…)` means the constructor, or the type where no constructor is written. An attribute's means
 * any.
 */
export function construct(
  type: Type | undefined,
  name: NameSyntax | undefined,
  args: Argument[],
  nodes: readonly ArgumentNode[],
  context: Context,
  isAttribute = false,
): void {
  if (type?.kind !== "named") {
    completeArguments(args, NONE);
    return;
  }
  const { symbol } = type;
  if (symbol.kind === "delegate") {
    if (name) noteSymbol(name, symbol, context);
    for (const { operand } of args) operand.complete?.(type);
    return;
  }
  const isZeroing = isValueType(type) && args.length === 0;
  const constructors = usableMembers(type, ".ctor", context.scope, {
    arity: 0,
    isInvoked: true,
    instance: type,
  }).filter((each) => !isZeroing || each.parameters.length === 0);
  const candidates = constructors.map((member) => candidateOf(member, substitutionOf(type)));
  const isElided = nodes.some((each) => each.isElided);
  const fits = isElided ? NONE : resolveOverloads(candidates, callOf(args, NONE, context));
  completeArguments(args, fits);
  if (!name) return;

  const chosen = fits.map(({ candidate }) => candidate.member);
  if (chosen.some((each) => isAttribute || !each.synthesis)) noteMembers(name, chosen, context);
  else noteSymbol(name, symbol, context);
  if (fits.length === 0 && constructors.length > 0 && !isElided)
    noteInapplicable(type, name, constructors, false, context);
}

/** The braces after `new T()`, `with`, or the `=` of a variable or member that has the type. */
export function bindInitializer({ elements }: Initializer, type: Type | undefined, context: Context): void {
  for (const element of elements) {
    if (type?.kind === "array") {
      convertedValue(element, element.kind === "initializer" && type.rank > 1 ? type : type.element, context);
    } else if (element.kind === "assignment" && element.left.kind === "name") {
      convertedValue(element.right, valueMemberOf(type, element.left, context), context);
    } else if (element.kind === "assignment" && element.left.kind === "collection") {
      const keys = bindArguments(element.left.elements, context);
      convertedValue(element.right, typeOf(bindElementAccess(type, keys, context)), context);
    } else {
      const values = element.kind === "initializer" ? element.elements : [element];
      invokeImplied(
        type,
        "Add",
        bindArguments(
          values.map((value) => ({ value })),
          context,
        ),
        context,
      );
    }
  }
}

export function bindArrayCreation(creation: ArrayCreation, context: Context): Operand {
  const { rank, initializer } = creation;
  for (const size of creation.sizes) convertedValue(size, undefined, context);
  let element = creation.element && writtenType(creation.element, context);
  if (element) {
    if (initializer) bindInitializer(initializer, { kind: "array", element, rank }, context);
  } else {
    const values = leavesOf(initializer?.elements ?? NONE).map((each) => operandOf(each, context));
    element = bestCommonType(values) ?? UNKNOWN_TYPE;
    for (const value of values) value.complete?.(element);
  }
  return typed(
    creation.isStackAllocated ? systemType("Span", context.scope.view, [element]) : { kind: "array", element, rank },
  );
}

function leavesOf(elements: readonly Expression[]): Expression[] {
  return elements.flatMap((each) => (each.kind === "initializer" ? leavesOf(each.elements) : each));
}

export function bindCollection(collection: Expression & { kind: "collection" }, context: Context): Operand {
  const elements = collection.elements.map(({ value, isSpread }) => {
    const operand = operandOf(value, context);
    return isSpread ? typed(iterationType(settle(operand), context)) : operand;
  });
  function complete(target: Type | undefined): void {
    const type = target && collectionElementOf(withoutNullable(target));
    for (const element of elements) element.complete?.(type);
  }
  return { kind: "collection", elements, complete };
}

/** Anonymous objects with the same members have the same type. */
export function bindAnonymousObject({ members }: Expression & { kind: "anonymousObject" }, context: Context): Operand {
  const { anonymousTypes } = context.body;
  const properties = members.map(({ name = "", value }) => ({
    name,
    type: settle(operandOf(value, context)) ?? UNKNOWN_TYPE,
  }));
  const key = properties.map(({ name, type }) => `${name}:${typeInId(type)}`).join();
  let symbol = anonymousTypes.get(key);
  if (!symbol) {
    const made = unnamedType(`T:<anonymous>${anonymousTypes.size}`, predefinedType("object", context.scope.view));
    made.members = properties.map((property) =>
      createMember(made, { kind: "property", access: "public", ...property }),
    );
    anonymousTypes.set(key, made);
    symbol = made;
  }
  return typed({ kind: "named", symbol, args: NONE });
}
