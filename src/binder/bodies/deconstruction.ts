// Declares the variables of `out var x`, `var (a, b)` and `(int a, b) = …`.

import type { Type } from "../../model/symbols.ts";
import type { Designation, Expression } from "../../syntax/bodies/nodes.ts";
import { type Operand, settle, typed, typeOf } from "../calls/operand.ts";
import { type Context, declare, operandOf } from "./context.ts";
import { deconstructedTypes } from "./implied-members.ts";
import { variableType } from "./notes.ts";

export function designate(designation: Designation, type: Type | undefined, context: Context): void {
  if (typeof designation === "string") {
    if (designation !== "_") declare(context, designation, typed(type));
    return;
  }
  const types = deconstructedTypes(type, designation.length, context);
  for (const [index, each] of designation.entries()) designate(each, types[index], context);
}

/** `out T x` has its type, and `out var x` takes that of its parameter. */
export function bindDeclaration(
  { type: written, designation }: Expression & { kind: "declaration" },
  context: Context,
): Operand {
  const type = variableType(written, context);
  designate(designation, type, context);
  return type ? typed(type) : { kind: "adaptable", complete: (target) => designate(designation, target, context) };
}

/**
 * Assigns a value of a type to a variable, or its parts to a tuple of variables. Gives the type that is assigned to.
 */
export function deconstruct(target: Expression, type: Type | undefined, context: Context): Type | undefined {
  if (target.kind === "tuple") {
    const types = deconstructedTypes(type, target.elements.length, context);
    const elements = target.elements.map(({ value }, index) => deconstruct(value, types[index], context));
    return elements.every((each) => each !== undefined)
      ? { kind: "tuple", elements: elements.map((each) => ({ type: each })) }
      : undefined;
  }
  const variable = operandOf(target, context);
  if (variable.kind !== "adaptable") return settle(variable);
  variable.complete?.(type);
  return typeOf(variable) ?? type;
}
