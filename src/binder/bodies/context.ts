// The state in which a statement or an expression is bound.

import type { DeclaredSymbol, MemberSymbol, Parameter, Type, TypeSymbol } from "../../model/symbols.ts";
import type { Findings, Holder } from "../../model/uses.ts";
import type { Block, Expression } from "../../syntax/bodies/nodes.ts";
import type { Candidate } from "../calls/candidates.ts";
import type { Operand } from "../calls/operand.ts";
import type { Namespace, Scope } from "../sources.ts";

export interface Context {
  body: BodyState;
  /** Where names that are not local are looked up. */
  scope: Scope;
  locals: Locals;
  /** Those of a lambda are kept apart until it is known which parameter types it gets. */
  findings: Findings;
  statement: Holder | undefined;
  /** Takes the value of each `return` of the innermost function. */
  onReturn(value: Operand | undefined, isYield: boolean): void;
}

/** What is the same throughout one member's code. */
export interface BodyState {
  rules: Rules;
  owner: DeclaredSymbol | undefined;
  isStatic: boolean;
  /** Those of a primary constructor, which the type's members hide. */
  primaryParameters: readonly Parameter[];
  /** Absent where extension members are not looked for. */
  extensions: ExtensionFinder | undefined;
  /** The code may import namespaces that csdoc cannot see. */
  isOpen: boolean;
  /** Anonymous types, by their members' names and types. */
  anonymousTypes: Map<string, TypeSymbol>;
  /** How many more steps it may take, and how deep it is now. */
  steps: number;
  depth: number;
}

/** The extension members of a name that each scope brings in, innermost first. */
export type ExtensionFinder = (name: string, scope: Scope) => readonly (readonly MemberSymbol[])[];

/** The rules that nest within each other. The others reach them through the context, and so form no import cycle. */
export interface Rules {
  value(expression: Expression, context: Context): Operand;
  block(block: Block, context: Context): void;
}

export interface Locals {
  parent: Locals | undefined;
  /** A variable's or a constant's value, or a local function. */
  names: Map<string, Operand | { kind: "localFunction"; candidate: Candidate }>;
}

/** What a name or a member access stands for, before it is used as a value. */
export type Classified = Operand | Namespace | { kind: "type"; type: Type };

/** Thrown when a body takes too many steps or nests too deeply. It is then passed over. */
export class TooComplex extends Error {}

export function step(body: BodyState): void {
  if (--body.steps < 0) throw new TooComplex();
}

export function operandOf(expression: Expression, context: Context): Operand {
  return context.body.rules.value(expression, context);
}

/** Binds an expression that is converted to a type. */
export function convertedValue(expression: Expression, type: Type | undefined, context: Context): Operand {
  const operand = operandOf(expression, context);
  operand.complete?.(type);
  return operand;
}

export function withNewLocals(context: Context): Context {
  return { ...context, locals: { parent: context.locals, names: new Map() } };
}

export function declare({ locals }: Context, name: string, value: Operand): void {
  locals.names.set(name, value);
}

export function localNamed(context: Context, name: string) {
  for (let locals: Locals | undefined = context.locals; locals; locals = locals.parent) {
    const local = locals.names.get(name);
    if (local) return local;
  }
  return undefined;
}
