// Member lookup: the members of a name that a type declares or inherits, less those that are hidden.

import { NONE } from "../../collections/none.ts";
import { isValueType, substitute, substitutionOf } from "../../model/generics.ts";
import { allInterfaces, interfacesOf, withBases } from "../../model/hierarchy.ts";
import { createMember } from "../../model/member.ts";
import type { MemberSymbol, MemberUse, NamedType, Type, TypeSymbol } from "../../model/symbols.ts";
import { cachedOnType } from "../../model/type-cache.ts";
import { type Members, noteUse, type Scope, type View } from "../sources.ts";
import { systemType } from "./bind-type.ts";
import { isAccessible } from "./inheritance.ts";
import { membersNamed, nestedTypeNamed } from "./member-index.ts";
import { existsIn, newestAccess, seesInternalsOf } from "./namespaces.ts";

/** Stands for the name of an indexer, which code does not write. */
export const INDEXER = "this[]";

/** How a name is used, which rules out some members. */
export interface Usage {
  /** The number of type arguments. */
  arity: number;
  isInvoked: boolean;
  /** The type of the instance before the dot, other than `base`. */
  instance?: Type;
}

const PLAIN: Usage = { arity: 0, isInvoked: false };

/** Type parameters that constrain each other in a circle do not compile. */
const MOST_CONSTRAINT_DEPTH = 8;

const indexersOf = cachedOnType((type) =>
  type.members.filter((each) => each.kind === "indexer" && !each.explicitInterface),
);

/** A delegate from source lists no members. */
const invokeOf = cachedOnType((delegate): readonly MemberSymbol[] => {
  const { type, refKind, parameters } = delegate;
  return [createMember(delegate, { kind: "method", name: "Invoke", access: "public", type, refKind, parameters })];
});

export function lookUpMembers(type: Type, name: string, scope: Scope, usage = PLAIN): Members | undefined {
  let uses: MemberUse[] = [];
  let isPartial = false;
  for (const through of searchedTypes(type, scope.view)) {
    if (through.kind !== "named") {
      isPartial = true;
      continue;
    }
    const members = usableMembers(through, name, scope, usage);
    for (const member of members) uses.push({ member, through });
    const hidesTheRest = members.some(isValue) || (!usage.isInvoked && nestedTypeNamed(through.symbol, name, 0));
    if (hidesTheRest && through.symbol.kind !== "interface") break;
  }
  if (uses.some(({ member }) => isValue(member))) uses = withoutHidden(uses);
  const [first, ...rest] = uses;
  return first && { kind: "members", uses: [first, ...rest], isPartial };
}

/** A type and those whose members it has, nearest first. An unresolved one may have any member. */
export function searchedTypes(type: Type, view: View, depth = 0): readonly Type[] {
  switch (type.kind) {
    case "named":
      return type.symbol.kind === "interface"
        ? [type, ...interfacesOf(type), systemType("Object", view)]
        : withBases(type);
    case "array":
      return withBases(systemType("Array", view));
    case "parameter": {
      const constraints = depth < MOST_CONSTRAINT_DEPTH ? type.parameter.constraintTypes : NONE;
      const all = constraints.flatMap((each) => searchedTypes(each, view, depth + 1));
      const implied = withBases(systemType(isValueType(type) ? "ValueType" : "Object", view));
      const isImplied = (each: Type) => implied.some((other) => symbolOf(other) === symbolOf(each));
      return [...all.filter((each) => !isImplied(each)), ...implied];
    }
    case "unresolved":
    case "dynamic":
      return [type];
    default:
      return NONE;
  }
}

/** A type's own members of a name that code in the scope may use. */
export function usableMembers(
  { symbol }: NamedType,
  name: string,
  scope: Scope,
  usage = PLAIN,
): readonly MemberSymbol[] {
  noteUse(scope, symbol);
  const members = declaredMembers(symbol, name);
  if (members.length === 0) return members;
  return members.filter(
    (member) =>
      suits(member, usage) &&
      existsIn(scope.view, member) &&
      isAccessible(member, scope) &&
      !isForeign(member, usage.instance, scope),
  );
}

/** A derived class may use a protected member only on instances of itself. */
function isForeign(member: MemberSymbol, instance: Type | undefined, scope: Scope): boolean {
  const access = newestAccess(member);
  if (instance?.kind !== "named" || !access.includes("protected") || member.modifiers.includes("static")) return false;
  if (access === "protected internal" && seesInternalsOf(scope.view, member)) return false;
  for (let type = scope.within; type; type = type.container) {
    if (type === member.container || type === instance.symbol || derivesFrom(instance.symbol, type)) return false;
  }
  return true;
}

function declaredMembers(type: TypeSymbol, name: string): readonly MemberSymbol[] {
  if (name === INDEXER) return indexersOf(type);
  const members = membersNamed(type, name);
  if (members.length === 0) return type.kind === "delegate" && name === "Invoke" ? invokeOf(type) : members;
  return members.filter(({ kind, extension }) => kind !== "indexer" && (!extension || kind === "method"));
}

function suits(member: MemberSymbol, { arity, isInvoked }: Usage): boolean {
  if (!isValue(member)) return arity === 0 || arity === member.typeParameters.length + extensionArity(member);
  return arity === 0 && (!isInvoked || (member.type !== undefined && mayBeInvoked(member.type)));
}

function extensionArity({ extension }: MemberSymbol): number {
  return extension?.typeParameters.length ?? 0;
}

function mayBeInvoked(type: Type): boolean {
  return type.kind === "named" ? type.symbol.kind === "delegate" : type.kind !== "array" && type.kind !== "tuple";
}

/** Whether it is a field, property or event, which cannot be overloaded. */
export function isValue({ kind }: MemberSymbol): boolean {
  return kind === "field" || kind === "property" || kind === "event" || kind === "enumMember";
}

/** Interfaces are searched in no order of derivation, so a hidden member may come before the one that hides it. */
function withoutHidden(uses: readonly MemberUse[]): MemberUse[] {
  const hides = (a: MemberSymbol, b: MemberSymbol) =>
    (isValue(a) || isValue(b)) && derivesFrom(a.container, b.container);
  const visible = uses.filter(({ member }) => !uses.some((other) => hides(other.member, member)));
  const methods = visible.filter(({ member }) => !isValue(member));
  return methods.length > 0 ? methods : visible.slice(0, 1);
}

/** Whether one type inherits the members of another. */
export function derivesFrom(type: TypeSymbol, ancestor: TypeSymbol): boolean {
  if (type === ancestor) return false;
  if (ancestor.kind === "interface") return allInterfaces(type).some((each) => symbolOf(each) === ancestor);
  if (type.kind === "interface") return ancestor.base === undefined;
  let base = symbolOf(type.base);
  while (base && base !== ancestor) base = symbolOf(base.base);
  return base !== undefined;
}

function symbolOf(type: Type | undefined): TypeSymbol | undefined {
  return type?.kind === "named" ? type.symbol : undefined;
}

/** The type of a field, property or event, as seen through its constructed container. */
export function valueTypeOf({ uses: [{ member, through }] }: Members): Type | undefined {
  return isValue(member) && member.type ? substitute(member.type, substitutionOf(through)) : undefined;
}
