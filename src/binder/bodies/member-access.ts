// Simple names and member access: what `Name` and `target.Name` stand for.

import { NONE } from "../../collections/none.ts";
import { selfType } from "../../model/generics.ts";
import { withoutNullable } from "../../model/predefined.ts";
import type { Type } from "../../model/symbols.ts";
import type { Expression, MemberAccess } from "../../syntax/bodies/nodes.ts";
import type { NameSyntax } from "../../syntax/declarations.ts";
import { candidatesOf } from "../calls/candidates.ts";
import { tupleElementsOf } from "../calls/expression-conversions.ts";
import { type Operand, settle, typed, typeOf, UNKNOWN } from "../calls/operand.ts";
import { resolveOverloads, returnTypeOf } from "../calls/overloads.ts";
import { bindName, predefinedType } from "../names/bind-type.ts";
import { lookUp, lookUpIn } from "../names/lookup.ts";
import { isValue, lookUpMembers, valueTypeOf } from "../names/member-lookup.ts";
import type { Meaning, Members } from "../sources.ts";
import { isConstant, valueOfMember } from "../values/evaluate.ts";
import { searchScopes } from "../values/resolve-name.ts";
import { type Classified, type Context, localNamed } from "./context.ts";
import { noteMissingMember, type Receiver } from "./faults.ts";
import { callOf, extensionCandidates, isStatic, type MethodGroup } from "./method-groups.ts";
import { noteMeaning, noteMembers, noteSymbol, noteType, writtenType } from "./notes.ts";

export type Named = Classified | MethodGroup;

/** Binds what stands before a dot, without the lifting of `?.`. */
export type TargetBinder = (target: Expression, context: Context) => Named;

export function bindSimpleName(name: NameSyntax, context: Context, isInvoked = false): Named {
  const { scope, body } = context;
  if (name.alias !== undefined || name.qualifier) {
    noteType(name, context);
    return classified(bindName(name, scope));
  }
  const typeArguments = name.args.map((each) => writtenType(each, context));
  const local = localNamed(context, name.name);
  if (local?.kind === "localFunction") {
    return {
      kind: "methods",
      name,
      candidates: [local.candidate],
      typeArguments,
      isPartial: false,
      receiver: undefined,
    };
  }
  if (local && typeArguments.length === 0) return local;

  const usage = { arity: typeArguments.length, isInvoked };
  const primary = body.primaryParameters.find((parameter) => parameter.name === name.name);
  if (primary && scope.within && !lookUpMembers(selfType(scope.within), name.name, scope, usage))
    return typed(primary.type);

  const referent = searchScopes(name, scope, usage);
  if (referent?.kind !== "members") {
    noteMeaning(name, referent, context);
    return referent || name.name !== "_" ? classified(referent) : { kind: "adaptable" };
  }
  if (isValue(referent.uses[0].member)) return valueOfMembers(referent, name, context);
  const all = candidatesOf(referent.uses);
  const statics = body.isStatic ? all.filter(({ member }) => isStatic(member)) : NONE;
  const candidates = statics.length > 0 ? statics : all;
  return { kind: "methods", name, candidates, typeArguments, isPartial: referent.isPartial, receiver: undefined };
}

function classified(meaning: Meaning | undefined): Classified {
  if (!meaning) return UNKNOWN;
  return meaning.kind === "namespace" ? meaning : { kind: "type", type: meaning };
}

function valueOfMembers(members: Members, name: NameSyntax, context: Context): Operand {
  const { member } = members.uses[0];
  noteSymbol(name, member, context);
  const type = valueTypeOf(members);
  const constant = isConstant(member) ? valueOfMember(member) : undefined;
  if (!type || !constant || constant.value === null) return typed(type);
  // Inside an enum, its members are plain numbers.
  if (member.kind !== "enumMember" || member.container !== context.scope.within)
    return { kind: "typed", type, constant };
  return typed(predefinedType(constant.keyword, context.scope.view));
}

export function bindMemberAccess(
  access: MemberAccess,
  context: Context,
  bindTarget: TargetBinder,
  isInvoked = false,
): Named {
  const { target, name } = access;
  const firstUse = context.findings.uses.length;
  const left = bindTarget(target, context);
  const lastUse = context.findings.uses.length;
  const typeArguments = name.args.map((each) => writtenType(each, context));
  if (left.kind === "namespace") return nestedIn(left, name, typeArguments, context) ?? UNKNOWN;

  const receiver = receiverOf(left, access);
  if (!receiver) return UNKNOWN;
  if (target.kind !== "name" || receiver.isStatic || !alsoNamesItsType(target, receiver.type, context)) {
    return memberOf(receiver, name, typeArguments, isInvoked, context);
  }
  const asValue = context.findings.uses.splice(firstUse, lastUse - firstUse);
  const chooseReceiver = (isType: boolean) => {
    if (isType) noteMeaning(target, receiver.type, context);
    else context.findings.uses.push(...asValue);
  };
  return memberOf(receiver, name, typeArguments, isInvoked, context, chooseReceiver);
}

function receiverOf(left: Named, { target, isConditional, isIndirect }: MemberAccess): Receiver | undefined {
  if (left.kind === "type") return { type: left.type, isStatic: true };
  if (left.kind === "namespace" || left.kind === "methods") return undefined;
  const type = left.complete ? settle(left) : typeOf(left);
  if (isIndirect) return type?.kind === "pointer" ? { type: type.element, isStatic: false } : undefined;
  return (
    type && { type: isConditional ? withoutNullable(type) : type, isStatic: false, isBase: target.kind === "base" }
  );
}

/** As a property `Color` of the type `Color` does. */
function alsoNamesItsType({ name, args }: NameSyntax, type: Type, { scope }: Context): boolean {
  if (type.kind !== "named" || type.symbol.name !== name || args.length > 0) return false;
  const meaning = lookUp(name, 0, scope);
  return meaning?.kind === "named" && meaning.symbol === type.symbol;
}

export function memberOf(
  receiver: Receiver,
  name: NameSyntax,
  typeArguments: readonly Type[],
  isInvoked: boolean,
  context: Context,
  chooseReceiver?: MethodGroup["chooseReceiver"],
): Named {
  const { type } = receiver;
  if (type.kind === "unresolved" || type.kind === "dynamic") return UNKNOWN;
  const element = type.kind === "tuple" || name.name.startsWith("Item") ? tupleElement(type, name.name) : undefined;
  if (element) return typed(element);

  const instance = receiver.isStatic || receiver.isBase ? undefined : type;
  const members = lookUpMembers(type, name.name, context.scope, { arity: typeArguments.length, isInvoked, instance });
  if (members && isValue(members.uses[0].member)) {
    chooseReceiver?.(isStatic(members.uses[0].member));
    return valueOfMembers(members, name, context);
  }
  const nested = members || isInvoked ? undefined : nestedIn(type, name, typeArguments, context);
  const property = members || nested ? undefined : extensionProperty(receiver, name, context);
  if (nested || property) {
    chooseReceiver?.(nested !== undefined);
    return nested ?? property ?? UNKNOWN;
  }
  if (!members && extensionCandidates(name.name, receiver, "method", context).length === 0) {
    noteMissingMember(receiver, name, isInvoked, context);
    return UNKNOWN;
  }
  const candidates = members ? candidatesOf(members.uses) : NONE;
  return {
    kind: "methods",
    name,
    candidates,
    typeArguments,
    isPartial: members?.isPartial ?? false,
    receiver,
    chooseReceiver,
  };
}

function nestedIn(
  container: Meaning,
  name: NameSyntax,
  typeArguments: readonly Type[],
  context: Context,
): Classified | undefined {
  const found = lookUpIn(container, name.name, typeArguments.length, context.scope);
  if (found?.kind !== "named") return found && classified(found);
  noteMeaning(name, found, context);
  return { kind: "type", type: { kind: "named", symbol: found.symbol, args: [...found.args, ...typeArguments] } };
}

function tupleElement(type: Type, name: string): Type | undefined {
  const named = type.kind === "tuple" ? type.elements.find((element) => element.name === name) : undefined;
  return named?.type ?? tupleElementsOf(type)?.[Number(/^Item(\d+)$/.exec(name)?.[1]) - 1];
}

function extensionProperty(receiver: Receiver, name: NameSyntax, context: Context): Operand | undefined {
  for (const level of extensionCandidates(name.name, receiver, "property", context)) {
    const fits = resolveOverloads(level, callOf([{ operand: typed(receiver.type) }], NONE, context));
    if (fits.length === 0) continue;
    if (fits.length === 1)
      noteMembers(
        name,
        fits.map(({ candidate }) => candidate.member),
        context,
      );
    return typed(returnTypeOf(fits));
  }
  return undefined;
}

/** A field or property that is named without a dot: in an object initializer or a property pattern. */
export function valueMemberOf(type: Type | undefined, name: NameSyntax, context: Context): Type | undefined {
  const member = type && memberOf({ type, isStatic: false }, name, NONE, false, context);
  return member?.kind === "typed" ? member.type : undefined;
}
