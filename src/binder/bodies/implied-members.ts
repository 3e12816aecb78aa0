// The members that `await`, `foreach` and deconstruction use without naming them.

import { NONE } from "../../collections/none.ts";
import { supertypesOf } from "../../model/hierarchy.ts";
import { argumentOf, isSystemType } from "../../model/predefined.ts";
import type { Type } from "../../model/symbols.ts";
import { tupleElementsOf } from "../calls/expression-conversions.ts";
import type { Argument } from "../calls/operand.ts";
import { agreedType } from "../calls/overloads.ts";
import { predefinedType } from "../names/bind-type.ts";
import { lookUpMembers, valueTypeOf } from "../names/member-lookup.ts";
import type { Context } from "./context.ts";
import { invokeImplied } from "./invocations.ts";

export function awaitedType(type: Type | undefined, context: Context): Type | undefined {
  return invokeImplied(invokeImplied(type, "GetAwaiter", NONE, context), "GetResult", NONE, context);
}

/** The type of a `foreach` variable. */
export function iterationType(type: Type | undefined, context: Context, isAsync = false): Type | undefined {
  if (!type || type.kind === "array") return type?.element;
  const enumerator = invokeImplied(type, isAsync ? "GetAsyncEnumerator" : "GetEnumerator", NONE, context);
  const current = enumerator && lookUpMembers(enumerator, "Current", context.scope);
  if (current) return valueTypeOf(current);

  const supertypes =
    type.kind === "parameter" ? type.parameter.constraintTypes.flatMap(supertypesOf) : supertypesOf(type);
  const generic = isAsync ? "Collections.Generic.IAsyncEnumerable" : "Collections.Generic.IEnumerable";
  const elements = supertypes.flatMap((each) => argumentOf(each, generic) ?? []);
  if (elements.length > 0 || supertypes.some((each) => each.kind === "unresolved")) return agreedType(elements);
  const isEnumerable = supertypes.some((each) => isSystemType(each, "Collections.IEnumerable"));
  return isEnumerable ? predefinedType("object", context.scope.view) : undefined;
}

/** The types of a tuple's elements, or of the `out` parameters of `Deconstruct`. */
export function deconstructedTypes(
  type: Type | undefined,
  count: number,
  context: Context,
): readonly (Type | undefined)[] {
  const elements = type && tupleElementsOf(type);
  if (elements) return elements;
  const types: (Type | undefined)[] = [];
  const args = Array.from(
    { length: count },
    (): Argument => ({
      refKind: "out",
      operand: { kind: "adaptable", complete: (target) => types.push(target) },
    }),
  );
  invokeImplied(type, "Deconstruct", args, context);
  return types;
}
