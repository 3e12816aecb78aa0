// The signatures of delegate types, and what an async function returns through a task type.

import { substitute, substitutionOf } from "../../model/generics.ts";
import { argumentOf, isSystemType } from "../../model/predefined.ts";
import type { RefKind, Type } from "../../model/symbols.ts";

export interface DelegateSignature {
  parameters: readonly { type: Type; refKind: RefKind | undefined }[];
  returnType: Type;
}

/** That of a delegate type, or of the delegate in an `Expression<D>`. */
export function signatureOf(type: Type): DelegateSignature | undefined {
  const delegate = argumentOf(type, "Linq.Expressions.Expression") ?? type;
  if (delegate.kind !== "named" || delegate.symbol.kind !== "delegate" || !delegate.symbol.type) return undefined;
  const substitution = substitutionOf(delegate);
  return {
    parameters: delegate.symbol.parameters.map((each) => ({
      type: substitute(each.type, substitution),
      refKind: each.refKind,
    })),
    returnType: substitute(delegate.symbol.type, substitution),
  };
}

export function isVoid(type: Type | undefined): boolean {
  return type !== undefined && isSystemType(type, "Void");
}

/** Whether an async function can return the type: a task, or by convention a type that is named like one. */
export function isTaskType(type: Type): boolean {
  return type.kind === "named" && type.args.length <= 1 && type.symbol.name.includes("Task");
}

/** The type that a function's `return` statements convert to. It is undefined where they take no value. */
export function returnedType(returnType: Type, isAsync: boolean): Type | undefined {
  if (!isAsync) return isVoid(returnType) ? undefined : returnType;
  return "args" in returnType ? returnType.args[0] : undefined;
}
