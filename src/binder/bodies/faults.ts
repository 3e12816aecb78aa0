// Decides when it is certain that a type lacks a member, or that no overload can take a call.

import { isResolved } from "../../model/generics.ts";
import type { MemberSymbol, Type, TypeSymbol } from "../../model/symbols.ts";
import type { NameSyntax } from "../../syntax/declarations.ts";
import { isAccessible } from "../names/inheritance.ts";
import { hasNestedTypeNamed, membersNamed } from "../names/member-index.ts";
import { searchedTypes } from "../names/member-lookup.ts";
import { existsIn } from "../names/namespaces.ts";
import type { Context } from "./context.ts";
import { placeOf } from "./notes.ts";

/** What a name follows: a value of a type, or the type itself. */
export interface Receiver {
  type: Type;
  isStatic: boolean;
  isBase?: boolean;
}

export function noteMissingMember(
  { type, isStatic }: Receiver,
  name: NameSyntax,
  isInvoked: boolean,
  context: Context,
): void {
  const types = wholeTypes(type, context);
  if (!types || types.some((each) => membersNamed(each, name.name).length > 0 || hasNestedTypeNamed(each, name.name)))
    return;
  const { extensions, isOpen } = context.body;
  if (!extensions) return;
  const couldBeUnseenExtension = isOpen || extensions(name.name, context.scope).length > 0;
  context.findings.faults.push({
    ...placeOf(name, context),
    kind: "noMember",
    name: name.name,
    type,
    isStatic,
    isInvoked,
    couldBeUnseenExtension,
  });
}

/** `receiver` is the type in which the overloads were found. Constructors and local functions have no extensions. */
export function noteInapplicable(
  receiver: Type | undefined,
  name: NameSyntax,
  overloads: readonly MemberSymbol[],
  mayBeExtended: boolean,
  context: Context,
): void {
  const types = receiver && wholeTypes(receiver, context);
  const memberName = overloads[0]?.name ?? "";
  // A sample may be meant for another framework, or for a place from which more is accessible.
  const isUsable = (member: MemberSymbol) =>
    existsIn(context.scope.view, member) && isAccessible(member, context.scope);
  if (!types?.every((type) => membersNamed(type, memberName).every(isUsable))) return;
  const couldBeUnseenExtension = mayBeExtended && context.body.isOpen;
  context.findings.faults.push({
    ...placeOf(name, context),
    kind: "noOverload",
    name: name.name,
    overloads,
    couldBeUnseenExtension,
  });
}

/** A type and those that it inherits from, if all of their members are known. A generator may add to a partial type. */
function wholeTypes(type: Type, { scope }: Context): TypeSymbol[] | undefined {
  if (type.kind === "parameter" && !type.parameter.constraintTypes.every(isResolved)) return undefined;
  const searched = searchedTypes(type, scope.view);
  const symbols = searched.flatMap((each) =>
    each.kind === "named" && !each.symbol.modifiers.includes("partial") ? each.symbol : [],
  );
  return symbols.length > 0 && symbols.length === searched.length ? symbols : undefined;
}
