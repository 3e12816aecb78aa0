// What is known of an expression before it is converted to a type. Where a name is unresolved, that may be nothing.

import { NONE } from "../../collections/none.ts";
import type { Verdict } from "../../model/conversions/verdict.ts";
import { componentsOf } from "../../model/generics.ts";
import type { RefKind, Type } from "../../model/symbols.ts";
import type { Value } from "../values/value.ts";
import type { DelegateSignature } from "./delegates.ts";

export type Operand = Classification & {
  /**
   * Binds what waits for the type that the expression is converted to, such as a lambda's body or the constructor of
   * `new()`. Whoever takes an operand calls this once, without a type if there is none or it is not known.
   */
  complete?: (target: Type | undefined) => void;
};

type Classification =
  | { kind: "typed"; type: Type; constant?: Value; isInterpolated?: boolean }
  | { kind: "null" }
  /** `default`, `new()`, `throw` and `out var` take on whatever type is wanted. */
  | { kind: "adaptable" }
  | FunctionOperand
  | MethodGroupOperand
  /** A spread stands for one of its elements. */
  | { kind: "collection"; elements: readonly Operand[] }
  | { kind: "tuple"; elements: readonly Operand[]; type: Type | undefined }
  /** A conditional or switch expression whose branches have no common type. */
  | { kind: "branches"; branches: readonly Operand[] }
  | { kind: "unknown" };

export interface FunctionOperand {
  kind: "function";
  /** Absent where it takes any. A parameter has no type in `x => x`. */
  parameters: readonly { type: Type | undefined; refKind: RefKind | undefined }[] | undefined;
  isAsync: boolean;
  /** What the body gives when the parameters have these types. */
  outcome(parameterTypes: readonly Type[]): Outcome;
  naturalType(): Type | undefined;
}

export interface Outcome {
  returns: readonly Operand[];
  /** Whether it can be a function that returns nothing. */
  mayBeVoid: Verdict;
  mayGiveValue: Verdict;
  /** The body uses a member that does not exist, or makes a call that nothing takes. */
  isFaulty: boolean;
}

export interface MethodGroupOperand {
  kind: "methodGroup";
  /** Whether a method of the group takes a delegate's parameters, and what that method returns. */
  resolve(parameters: DelegateSignature["parameters"]): { verdict: Verdict; returnType: Type | undefined };
  naturalType(): Type | undefined;
}

export interface Argument {
  name?: string;
  refKind?: RefKind;
  operand: Operand;
}

export const UNKNOWN: Operand = { kind: "unknown" };

/** Stands for a type that could not be worked out. Like any unresolved type, it leaves conversions undecided. */
export const UNKNOWN_TYPE: Type = { kind: "unresolved", name: "", args: NONE };

/** `dynamic` counts as unknown, since members and overloads are then chosen at run time. */
export function typed(type: Type | undefined): Operand {
  return type && type.kind !== "dynamic" && !isUnknown(type) ? { kind: "typed", type } : UNKNOWN;
}

export function isUnknown(type: Type): boolean {
  return type.kind === "unresolved" && type.name === "";
}

export function hasUnknownPart(type: Type): boolean {
  return isUnknown(type) || componentsOf(type).some(hasUnknownPart);
}

/** The type that an expression has of itself. */
export function typeOf(operand: Operand): Type | undefined {
  return operand.kind === "typed" || operand.kind === "tuple" ? operand.type : undefined;
}

export function constantIn(operand: Operand): Value | undefined {
  return operand.kind === "typed" ? operand.constant : undefined;
}

/** The type that `var` would give it. */
export function naturalTypeOf(operand: Operand): Type | undefined {
  return operand.kind === "function" || operand.kind === "methodGroup" ? operand.naturalType() : typeOf(operand);
}

/** Completes an operand that is converted to no type, and gives its own. */
export function settle(operand: Operand): Type | undefined {
  const type = naturalTypeOf(operand);
  operand.complete?.(type);
  return type;
}
