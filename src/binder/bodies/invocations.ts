// Invocations and element access, both those that are written and those that the language implies.

import { NONE } from "../../collections/none.ts";
import { substitutionOf } from "../../model/generics.ts";
import { isSystemType } from "../../model/predefined.ts";
import type { Type } from "../../model/symbols.ts";
import type { ArgumentNode } from "../../syntax/bodies/nodes.ts";
import type { NameSyntax } from "../../syntax/declarations.ts";
import { candidateOf, candidatesOf } from "../calls/candidates.ts";
import { type Argument, type Operand, settle, typed, UNKNOWN } from "../calls/operand.ts";
import { agreedType, resolveOverloads, returnTypeOf } from "../calls/overloads.ts";
import { predefinedType } from "../names/bind-type.ts";
import { INDEXER, lookUpMembers, usableMembers } from "../names/member-lookup.ts";
import { type Context, operandOf } from "./context.ts";
import { noteInapplicable, noteMissingMember } from "./faults.ts";
import { memberOf, type Named } from "./member-access.ts";
import { callOf, completeArguments, type MethodGroup, noteChoice, resolveGroup } from "./method-groups.ts";

export function bindArguments(nodes: readonly ArgumentNode[], context: Context): Argument[] {
  return nodes.map(({ name, refKind, value }) => ({ name, refKind, operand: operandOf(value, context) }));
}

export function bindInvocation(target: Named, nodes: readonly ArgumentNode[], context: Context): Operand {
  const args = bindArguments(nodes, context);
  if (target.kind !== "methods") return invokeValue(target, args, context);
  if (!nodes.some((node) => node.isElided)) return typed(invokeGroup(target, args, context));
  // Any overload may be meant.
  completeArguments(args, NONE);
  if (target.isPartial) return UNKNOWN;
  noteChoice(target, target.candidates, context);
  const plain = target.candidates.every((each) => each.typeParameters.length === 0 && each.substitution.size === 0);
  return plain ? typed(agreedType(target.candidates.map(({ member }) => member.type))) : UNKNOWN;
}

function invokeGroup(group: MethodGroup, args: readonly Argument[], context: Context): Type | undefined {
  const fits = resolveGroup(group, callOf(args, group.typeArguments, context), context);
  if (fits?.length === 0) noteFailure(group, context);
  else if (fits)
    noteChoice(
      group,
      fits.map((fit) => fit.candidate),
      context,
    );
  completeArguments(args, fits ?? NONE);
  return fits && returnTypeOf(fits);
}

function noteFailure({ receiver, name, candidates }: MethodGroup, context: Context): void {
  const overloads = candidates.map(({ member }) => member);
  const { within } = context.scope;
  if (overloads.length === 0) {
    if (receiver) noteMissingMember(receiver, name, true, context);
  } else {
    const type = receiver?.type ?? (within && { kind: "named", symbol: within, args: NONE });
    noteInapplicable(type, name, overloads, receiver !== undefined, context);
  }
}

function invokeValue(target: Named, args: readonly Argument[], context: Context): Operand {
  const type =
    target.kind === "type" || target.kind === "namespace" || target.kind === "methods" ? undefined : settle(target);
  if (type?.kind === "named" && type.symbol.kind === "delegate") {
    const candidates = usableMembers(type, "Invoke", context.scope).map((member) =>
      candidateOf(member, substitutionOf(type)),
    );
    const fits = resolveOverloads(candidates, callOf(args, NONE, context));
    completeArguments(args, fits);
    return typed(returnTypeOf(fits));
  }
  completeArguments(args, NONE);
  return type?.kind === "functionPointer" ? typed(type.signature.at(-1)?.type) : UNKNOWN;
}

/** A name that the code does not write, and so is no use. */
function impliedName(name: string): NameSyntax {
  return { kind: "name", name, args: NONE };
}

/** A call that the language implies, such as `GetAwaiter()`. Its failure is no fault, as other rules may apply. */
export function invokeImplied(
  type: Type | undefined,
  name: string,
  args: readonly Argument[],
  context: Context,
  typeArguments: readonly Type[] = NONE,
): Type | undefined {
  const silent = { ...context, findings: { uses: [], faults: [] } };
  const group = type && memberOf({ type, isStatic: false }, impliedName(name), typeArguments, true, silent);
  if (group?.kind === "methods") return invokeGroup(group, args, silent);
  completeArguments(args, NONE);
  return undefined;
}

export function bindElementAccess(type: Type | undefined, args: readonly Argument[], context: Context): Operand {
  const [first] = args;
  const index = first?.operand.kind === "typed" && args.length === 1 ? first.operand.type : undefined;
  const isRange = index !== undefined && isSystemType(index, "Range");
  if (type?.kind === "array" || type?.kind === "pointer") {
    completeArguments(args, NONE);
    return typed(isRange ? type : type.element);
  }
  const indexers = type && lookUpMembers(type, INDEXER, context.scope);
  const candidates = indexers ? candidatesOf(indexers.uses) : NONE;
  const fits = resolveOverloads(candidates, callOf(args, NONE, context));
  completeArguments(args, fits);
  if (fits.length > 0 || !type || !index) return typed(returnTypeOf(fits));

  // A countable type takes an `Index` or a `Range` through its members that take integers.
  const integer = { operand: typed(predefinedType("int", context.scope.view)) };
  if (isRange)
    return typed(
      isSystemType(type, "String") ? type : invokeImplied(type, "Slice", [integer, { ...integer }], context),
    );
  return isSystemType(index, "Index") ? bindElementAccess(type, [integer], context) : UNKNOWN;
}
