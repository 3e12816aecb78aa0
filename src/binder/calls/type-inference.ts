// Type inference: the type arguments of a generic method from its arguments, and the best common type of expressions.

import { convertsImplicitly } from "../../model/conversions/conversions.ts";
import { isReferenceType, isSameType, isVectorInterface } from "../../model/conversions/reference.ts";
import { allTypeParameters, componentsOf, isResolved, substitute } from "../../model/generics.ts";
import { supertypesOf } from "../../model/hierarchy.ts";
import { argumentOf, withoutNullable } from "../../model/predefined.ts";
import type { NamedType, Type, TypeParameter } from "../../model/symbols.ts";
import { type DelegateSignature, isTaskType, isVoid, signatureOf } from "./delegates.ts";
import { collectionElementOf, converts, spanElementOf, tupleElementsOf } from "./expression-conversions.ts";
import {
  type FunctionOperand,
  hasUnknownPart,
  type MethodGroupOperand,
  naturalTypeOf,
  type Operand,
  typeOf,
  UNKNOWN_TYPE,
} from "./operand.ts";

type Direction = "exact" | "lower" | "upper";

interface Bounds extends Record<Direction, Type[]> {
  /** Something that is not known would have given it a bound. */
  isIncomplete: boolean;
}

/** An argument, and the type of the parameter that takes it. */
export interface Passing {
  operand: Operand;
  type: Type;
  isByReference: boolean;
}

/** A function argument, which gives nothing until the types of its parameters are fixed. */
interface Waiting {
  operand: FunctionOperand | MethodGroupOperand;
  signature: DelegateSignature;
}

export interface InferenceOptions {
  /** Makes `Task<T>`, for an async lambda whose delegate returns a bare type parameter. */
  taskOf(result: Type | undefined): Type;
}

const OPPOSITE: Record<Direction, Direction> = { exact: "exact", lower: "upper", upper: "lower" };

/** Variance can recurse into ever larger types. */
const MOST_DEPTH = 12;

/** Undefined where inference certainly fails. An argument that cannot be worked out is `UNKNOWN_TYPE`. */
export function inferTypeArguments(
  typeParameters: readonly TypeParameter[],
  passings: readonly Passing[],
  options: InferenceOptions,
): Map<TypeParameter, Type> | undefined {
  return new Inference(typeParameters, options).run(passings);
}

/** The type of an implicit array, a switch expression or a lambda's result. `UNKNOWN_TYPE` where it is in doubt. */
export function bestCommonType(operands: readonly Operand[]): Type | undefined {
  if (operands.some((operand) => operand.kind === "unknown")) return UNKNOWN_TYPE;
  const types: Type[] = [];
  for (const type of operands.map(typeOf)) {
    if (type && !types.some((other) => isSameType(other, type))) types.push(type);
  }
  if (types.length < 2) return types[0];
  const best = types.find((type) => types.every((other) => convertsImplicitly(other, type) === "yes"));
  return best ?? (types.every(isResolved) ? undefined : UNKNOWN_TYPE);
}

/** The common type of branches, if every one of them converts to it. */
export function commonTypeOf(branches: readonly Operand[]): Type | undefined {
  const type = bestCommonType(branches);
  return type && branches.every((branch) => converts(branch, type) !== "no") ? type : undefined;
}

class Inference {
  private readonly unfixed = new Map<TypeParameter, Bounds>();
  private readonly fixed = new Map<TypeParameter, Type>();
  private readonly options: InferenceOptions;
  private waiting: Waiting[] = [];

  constructor(typeParameters: readonly TypeParameter[], options: InferenceOptions) {
    for (const each of typeParameters) this.unfixed.set(each, { exact: [], lower: [], upper: [], isIncomplete: false });
    this.options = options;
  }

  run(passings: readonly Passing[]): Map<TypeParameter, Type> | undefined {
    for (const { operand, type, isByReference } of passings) this.fromOperand(operand, type, isByReference);
    while (this.unfixed.size > 0) {
      this.inferOutputs();
      const bounded = [...this.unfixed].filter(([, bounds]) => hasBounds(bounds));
      const independent = bounded.filter(
        ([each]) => !this.waiting.some((one) => mentions(one.signature.returnType, each)),
      );
      const needed = bounded.filter(([each]) =>
        this.waiting.some((one) => inputsOf(one).some((type) => mentions(type, each))),
      );
      const ready = independent.length > 0 ? independent : needed;
      if (ready.length === 0) return undefined;
      for (const [parameter, bounds] of ready) {
        const type = fix(bounds);
        if (!type) return undefined;
        this.fixed.set(parameter, type);
        this.unfixed.delete(parameter);
      }
    }
    return this.fixed;
  }

  private isOpen(type: Type): boolean {
    return type.kind === "parameter"
      ? this.unfixed.has(type.parameter)
      : componentsOf(type).some((each) => this.isOpen(each));
  }

  private fromOperand(operand: Operand, to: Type, isExact = false): void {
    if (!this.isOpen(to)) return;
    if (operand.kind === "typed") this.fromType(operand.type, to, isExact ? "exact" : "lower");
    else if (operand.kind === "function" || operand.kind === "methodGroup") this.fromFunction(operand, to);
    else if (operand.kind === "tuple") this.fromTuple(operand, to);
    else if (operand.kind === "unknown") this.markIncomplete(to);
    else if (operand.kind === "collection") {
      const element = collectionElementOf(withoutNullable(to));
      if (element) for (const each of operand.elements) this.fromOperand(each, element);
    }
  }

  private fromTuple({ elements, type }: Operand & { kind: "tuple" }, to: Type): void {
    const targets = tupleElementsOf(withoutNullable(to));
    if (targets?.length === elements.length) {
      for (const [index, element] of elements.entries()) this.fromOperand(element, targets[index] ?? to);
    } else if (type) {
      this.fromType(type, to, "lower");
    }
  }

  private fromFunction(operand: Waiting["operand"], to: Type): void {
    const signature = signatureOf(to);
    if (!signature) {
      const target = argumentOf(to, "Linq.Expressions.Expression") ?? to;
      const natural = target.kind === "parameter" ? naturalTypeOf(operand) : undefined;
      if (natural) this.fromType(natural, target, "lower");
      else if (to.kind === "unresolved") this.markIncomplete(to);
      return;
    }
    if (operand.kind === "function" && operand.parameters) {
      if (operand.parameters.length !== signature.parameters.length) return;
      for (const [index, { type }] of operand.parameters.entries()) {
        if (type) this.fromType(type, signature.parameters[index]?.type ?? type, "exact");
      }
    }
    this.waiting.push({ operand, signature });
  }

  /** Infers from what each function returns, once its parameters' types are known. */
  private inferOutputs(): void {
    for (;;) {
      const next = this.waiting.find((each) => !inputsOf(each).some((type) => this.isOpen(type)));
      if (!next) return;
      this.waiting = this.waiting.filter((each) => each !== next);
      if (this.isOpen(next.signature.returnType)) this.inferOutput(next);
    }
  }

  private inferOutput({ operand, signature: { parameters, returnType } }: Waiting): void {
    const fixed = parameters.map(({ type, refKind }) => ({ type: substitute(type, this.fixed), refKind }));
    if (operand.kind === "methodGroup") {
      const { verdict, returnType: given } = operand.resolve(fixed);
      if (verdict !== "no" && !isVoid(given)) this.fromType(given ?? UNKNOWN_TYPE, returnType, "lower");
      return;
    }
    const { returns } = operand.outcome(fixed.map(({ type }) => type));
    const [only] = returns;
    const common = bestCommonType(returns);
    const result = isVoid(common) ? undefined : common;
    if (operand.isAsync) {
      const [wanted] = isTaskType(returnType) ? componentsOf(returnType) : [];
      if (!wanted) this.fromType(this.options.taskOf(result), returnType, "lower");
      else if (result) this.fromType(result, wanted, "lower");
    } else if (result) {
      this.fromType(result, returnType, "lower");
    } else if (only && only.kind !== "typed" && returns.length === 1) {
      this.fromOperand(only, returnType);
    }
  }

  private fromType(from: Type, to: Type, direction: Direction, depth = 0): void {
    const bounds = to.kind === "parameter" ? this.unfixed.get(to.parameter) : undefined;
    if (bounds) {
      if (from.kind === "unresolved" && from.name === "") bounds.isIncomplete = true;
      else if (!isVoid(from) && !bounds[direction].some((each) => isSameType(each, from))) bounds[direction].push(from);
    } else if (this.isOpen(to)) {
      const pairs = depth < MOST_DEPTH ? counterparts(from, to, direction) : undefined;
      if (!pairs) this.markIncomplete(to);
      for (const pair of pairs ?? []) this.fromType(pair.from, pair.to, pair.direction, depth + 1);
    }
  }

  private markIncomplete(type: Type): void {
    const signature = signatureOf(type);
    for (const [parameter, bounds] of this.unfixed) {
      // What a function takes cannot widen a type that another argument gives.
      const isOnlyInput = signature && !mentions(signature.returnType, parameter) && hasBounds(bounds);
      if (mentions(type, parameter) && !isOnlyInput) bounds.isIncomplete = true;
    }
  }
}

function inputsOf({ operand, signature }: Waiting): Type[] {
  const isExplicit = operand.kind === "function" && (operand.parameters ?? []).every(({ type }) => type);
  return isExplicit ? [] : signature.parameters.map(({ type }) => type);
}

function hasBounds({ exact, lower, upper, isIncomplete }: Bounds): boolean {
  return isIncomplete || exact.length + lower.length + upper.length > 0;
}

function mentions(type: Type, parameter: TypeParameter): boolean {
  return type.kind === "parameter"
    ? type.parameter === parameter
    : componentsOf(type).some((each) => mentions(each, parameter));
}

/** The bound that meets all the others, and to which every other such bound converts. */
function fix({ exact, lower, upper, isIncomplete }: Bounds): Type | undefined {
  if (exact[0]) return exact.find((type) => !hasUnknownPart(type)) ?? exact[0];
  if (isIncomplete) return UNKNOWN_TYPE;
  const all = [...lower, ...upper];
  if (all.length === 1) return all[0];
  const holds = (from: Type, to: Type) => convertsImplicitly(from, to) === "yes";
  const fitting = all.filter(
    (type) => lower.every((each) => holds(each, type)) && upper.every((each) => holds(type, each)),
  );
  const best = fitting.find((type) => fitting.every((other) => holds(other, type)));
  return best ?? (all.every(isResolved) ? undefined : UNKNOWN_TYPE);
}

interface Counterpart {
  from: Type;
  to: Type;
  direction: Direction;
}

/** The parts of `from` that match those of `to`. Undefined where an unresolved type hides them. */
function counterparts(from: Type, to: Type, direction: Direction): Counterpart[] | undefined {
  const loosely = (type: Type): Direction => (isReferenceType(type) ? direction : "exact");
  if (from.kind === "unresolved" || to.kind === "unresolved") {
    const isAlike = from.kind === "unresolved" && to.kind === "unresolved" && from.name === to.name;
    return isAlike ? paired(from.args, to.args, () => "exact") : undefined;
  }
  const [given, wanted] = [tupleElementsOf(from), tupleElementsOf(to)];
  if (given && wanted) return paired(given, wanted, () => direction);
  if (to.kind === "array" || to.kind === "pointer") {
    return from.kind === to.kind ? [{ from: from.element, to: to.element, direction: loosely(from.element) }] : [];
  }
  if (to.kind !== "named") return [];
  const [argument] = to.args;
  const element = from.kind === "array" ? from.element : spanElementOf(from);
  if (argument && element && (spanElementOf(to) || (from.kind === "array" && isVectorInterface(to)))) {
    return [{ from: element, to: argument, direction: argumentOf(to, "Span") ? "exact" : loosely(element) }];
  }
  if (argument && argumentOf(to, "Nullable") && argumentOf(from, "Nullable"))
    return paired(componentsOf(from), [argument], () => direction);

  const isUpper = direction === "upper" && from.kind === "named";
  const match = isUpper ? uniqueSupertype(to, from) : uniqueSupertype(from, to);
  if (match?.kind !== "named") return match ? undefined : [];
  const variances = allTypeParameters(match.symbol).map(({ variance }) => variance);
  return paired(isUpper ? from.args : match.args, isUpper ? match.args : to.args, (type, index) => {
    if (!variances[index] || !isReferenceType(type)) return "exact";
    return variances[index] === "out" ? direction : OPPOSITE[direction];
  });
}

function paired(from: readonly Type[], to: readonly Type[], directionOf: (from: Type, index: number) => Direction) {
  if (from.length !== to.length) return [];
  return from.map(
    (type, index): Counterpart => ({ from: type, to: to[index] ?? type, direction: directionOf(type, index) }),
  );
}

/** The one way in which a type derives from a generic one, or else an unresolved supertype that might. */
function uniqueSupertype(type: Type, generic: NamedType): Type | undefined {
  if (type.kind === "named" && type.symbol.id === generic.symbol.id) return type;
  const supertypes = constraintsOrSelf(type, 0).flatMap(supertypesOf);
  const [match, ...others] = supertypes.filter((each) => each.kind === "named" && each.symbol.id === generic.symbol.id);
  if (!match) return supertypes.find((each) => each.kind === "unresolved");
  return others.every((other) => isSameType(other, match)) ? match : undefined;
}

function constraintsOrSelf(type: Type, depth: number): readonly Type[] {
  if (type.kind !== "parameter" || depth > MOST_DEPTH) return [type];
  return type.parameter.constraintTypes.flatMap((each) => constraintsOrSelf(each, depth + 1));
}
