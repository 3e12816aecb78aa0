// Method groups: the methods that a name stands for, the choice among them, and their conversion to a delegate.

import { NONE } from "../../collections/none.ts";
import { isSameType } from "../../model/conversions/reference.ts";
import { substitute } from "../../model/generics.ts";
import type { MemberSymbol, Type } from "../../model/symbols.ts";
import type { NameSyntax } from "../../syntax/declarations.ts";
import type { Call, Fit } from "../calls/applicability.ts";
import { type Candidate, extensionCandidateOf } from "../calls/candidates.ts";
import { type DelegateSignature, isVoid, signatureOf } from "../calls/delegates.ts";
import { type Argument, type Operand, typed, UNKNOWN_TYPE } from "../calls/operand.ts";
import { resolveOverloads, returnTypeOf } from "../calls/overloads.ts";
import { systemType } from "../names/bind-type.ts";
import { wellKnownType } from "../names/namespaces.ts";
import type { View } from "../sources.ts";
import { type Context, step } from "./context.ts";
import type { Receiver } from "./faults.ts";
import { noteMembers } from "./notes.ts";

export interface MethodGroup {
  kind: "methods";
  name: NameSyntax;
  /** It is empty where only an extension method can be meant. */
  candidates: readonly Candidate[];
  typeArguments: readonly Type[];
  /** An unresolved base may have more. */
  isPartial: boolean;
  /** What stands before the dot, which an extension method may take. */
  receiver: Receiver | undefined;
  /** Set where the name before the dot is both a value and its type, as in `Color Color`. The member decides which. */
  chooseReceiver?: (isStatic: boolean) => void;
}

export function callOf(args: readonly Argument[], typeArguments: readonly Type[], { body, scope }: Context): Call {
  return { arguments: args, typeArguments, step: () => step(body), taskOf: (result) => taskOf(result, scope.view) };
}

export function taskOf(result: Type | undefined, view: View): Type {
  const task = wellKnownType(view, "System.Threading.Tasks.Task", result ? 1 : 0);
  return task ? { kind: "named", symbol: task.symbol, args: result ? [result] : NONE } : UNKNOWN_TYPE;
}

export function isStatic({ kind, modifiers }: MemberSymbol): boolean {
  return kind === "enumMember" || modifiers.includes("static");
}

/**
 * Extension methods are tried, scope by scope, until something certainly applies. Undefined where nothing can be
 * said.
 */
export function resolveGroup(group: MethodGroup, call: Call, context: Context): Fit[] | undefined {
  const { receiver, candidates, chooseReceiver } = group;
  const isSuited = ({ member }: Candidate) => !receiver || chooseReceiver || isStatic(member) === receiver.isStatic;
  let fits = resolveOverloads(candidates.filter(isSuited), call);
  if (fits.some((fit) => fit.isCertain)) return fits;
  if (group.isPartial) return undefined;
  if (!receiver) return fits;
  if (!context.body.extensions) return fits.length > 0 ? fits : undefined;

  const extended = { ...call, arguments: [{ operand: typed(receiver.type) }, ...call.arguments] };
  for (const level of extensionCandidates(group.name.name, receiver, "method", context)) {
    const more = resolveOverloads(level, extended);
    fits = [...fits, ...more];
    if (more.some((fit) => fit.isCertain)) break;
  }
  return fits;
}

/** A classic extension method is static, and is called on an instance. A block's static member is used on the type. */
export function extensionCandidates(
  name: string,
  receiver: Receiver,
  kind: "method" | "property",
  context: Context,
): Candidate[][] {
  const isSuited = (member: MemberSymbol) =>
    member.kind === kind && receiver.isStatic === (member.extension !== undefined && isStatic(member));
  const levels = context.body.extensions?.(name, context.scope) ?? NONE;
  return levels
    .map((members) => members.filter(isSuited).map(extensionCandidateOf))
    .filter((level) => level.length > 0);
}

export function noteChoice(group: MethodGroup, candidates: readonly Candidate[], context: Context): void {
  const members = candidates.map(({ member }) => member);
  noteMembers(group.name, members, context);
  const onType = candidates.filter(({ member, isExtension }) => isStatic(member) && !isExtension);
  if (candidates.length > 0 && onType.length % candidates.length === 0) group.chooseReceiver?.(onType.length > 0);
}

/** A group that is not invoked, and so is converted to a delegate. */
export function groupOperand(group: MethodGroup, context: Context): Operand {
  function fitsFor(parameters: DelegateSignature["parameters"]): Fit[] | undefined {
    const args = parameters.map(({ type, refKind }) => ({ operand: typed(type), refKind }));
    return resolveGroup(
      group,
      { ...callOf(args, group.typeArguments, context), isMethodGroupConversion: true },
      context,
    );
  }
  return {
    kind: "methodGroup",
    resolve(parameters) {
      const fits = fitsFor(parameters);
      if (fits?.length === 0) return { verdict: "no", returnType: undefined };
      return {
        verdict: fits?.some((fit) => fit.isCertain) ? "yes" : "unknown",
        returnType: fits && returnTypeOf(fits),
      };
    },
    naturalType: () => naturalTypeOfGroup(group, context.scope.view),
    complete(target) {
      const signature = target && signatureOf(target);
      const fits = signature && fitsFor(signature.parameters);
      const chosen = fits?.length ? fits.map((fit) => fit.candidate) : group.candidates;
      if (fits || !group.isPartial) noteChoice(group, chosen, context);
    },
  };
}

function naturalTypeOfGroup({ candidates: [only, ...others] }: MethodGroup, view: View): Type | undefined {
  if (!only?.member.type || others.length > 0) return undefined;
  const parameters = only.parameters.map(({ type, refKind }) => ({
    type: substitute(type, only.substitution),
    refKind,
  }));
  return only.typeParameters.length > 0
    ? UNKNOWN_TYPE
    : delegateTypeOf({ parameters, returnType: substitute(only.member.type, only.substitution) }, view);
}

/**
 * The `Func` or `Action` that a function's natural type is. The compiler makes a type of its own for `ref`
 * parameters.
 */
export function delegateTypeOf({ parameters, returnType }: DelegateSignature, view: View): Type {
  if (parameters.some(({ refKind }) => refKind)) return UNKNOWN_TYPE;
  const types = parameters.map(({ type }) => type);
  return isVoid(returnType) ? systemType("Action", view, types) : systemType("Func", view, [...types, returnType]);
}

/** Converts each argument to the type that all of the possible overloads give it. */
export function completeArguments(args: readonly Argument[], fits: readonly Fit[]): void {
  for (const [index, argument] of args.entries()) {
    if (!argument.operand.complete) continue;
    // Counted from the end, as an extension method's pairs start with its receiver.
    const [first, ...others] = fits.map(({ pairs }) => pairs.at(index - args.length)?.type);
    const agrees = (other: Type | undefined) =>
      first && other && (isSameType(first, other) || takeSameParameters(first, other));
    argument.operand.complete(others.every(agrees) ? first : undefined);
  }
}

function takeSameParameters(a: Type, b: Type): boolean {
  const [first, second] = [signatureOf(a)?.parameters, signatureOf(b)?.parameters];
  if (!first || first.length !== second?.length) return false;
  return first.every(({ type }, index) => isSameType(type, second[index]?.type ?? type));
}
