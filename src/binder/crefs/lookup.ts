// Looks up one name of a cref. Unlike code, a cref ignores accessibility.

import { NONE } from "../../collections/none.ts";
import { selfType } from "../../model/generics.ts";
import { interfacesOf } from "../../model/hierarchy.ts";
import type { MemberUse, NamedType } from "../../model/symbols.ts";
import { contextualType, systemType } from "../names/bind-type.ts";
import { searchAncestry } from "../names/inheritance.ts";
import {
  importedContainers,
  importedTypes,
  lookUpAlias,
  lookUpHere,
  lookUpIn,
  soleImport,
  staticImports,
} from "../names/lookup.ts";
import { membersNamed, nestedTypeNamed } from "../names/member-index.ts";
import { existsIn, sourceTypesIn } from "../names/namespaces.ts";
import { enclosingScopes } from "../names/scopes.ts";
import type { Meaning, Namespace, NamespaceScope, Scope } from "../sources.ts";

export type Found = Meaning | (MemberUse & { kind: "member" });

export interface Search {
  scope: Scope;
  /**
   * Also finds what the compiler would not, but the author plainly meant: inherited members, members of outer scopes
   * that a nearer name hides, and symbols that exist only on other frameworks.
   */
  isLenient: boolean;
}

/** Groups of symbols that compete for a name, nearest first. Some may be empty. */
export function* groupsNamed(
  name: string,
  arity: number,
  container: Meaning | undefined,
  search: Search,
): Generator<Found[]> {
  if (container?.kind === "named") yield* groupsInType(name, arity, container, search);
  if (container?.kind === "namespace") yield inNamespace(name, arity, container, search);
  if (container) return;

  for (const scope of enclosingScopes(search.scope)) {
    if (scope.kind === "type") yield* groupsInType(name, arity, selfType(scope.within), search);
    else if (scope.kind === "namespace") yield* groupsInNamespaceScope(name, arity, scope, search);
    else yield listOf(lookUpHere(name, arity, scope));
  }
  if (arity === 0) yield listOf(contextualType(name, search.scope.view));
}

/** A type's own members. Without type arguments, a name matches methods of any arity. */
export function membersIn(name: string, arity: number, through: NamedType, search: Search): Found[] {
  const members = membersNamed(through.symbol, name).filter(
    (each) => arity === 0 || arity === each.typeParameters.length + (each.extension?.typeParameters.length ?? 0),
  );
  const present = members.filter((member) => existsIn(search.scope.view, member));
  return (search.isLenient ? members : present).map((member) => ({ kind: "member", member, through }));
}

/** The types whose members a cref can reach through a type. */
export function searchedTypes(type: NamedType, { scope, isLenient }: Search): NamedType[] {
  if (!isLenient) return [type];
  const ancestors: NamedType[] = [];
  searchAncestry(scope.view.sources, type, (ancestor) => {
    ancestors.push(ancestor);
  });
  const others = type.symbol.kind === "interface" ? [systemType("Object", scope.view)] : interfacesOf(type);
  return [...ancestors, ...others.filter((each) => each.kind === "named")];
}

function* groupsInType(name: string, arity: number, type: NamedType, search: Search): Generator<Found[]> {
  for (const each of searchedTypes(type, search)) {
    const symbol = nestedTypeNamed(each.symbol, name, arity);
    const isThere = symbol && (search.isLenient || existsIn(search.scope.view, symbol));
    yield isThere ? [{ kind: "named", symbol, args: each.args }] : membersIn(name, arity, each, search);
  }
}

function* groupsInNamespaceScope(name: string, arity: number, scope: NamespaceScope, search: Search) {
  yield inNamespace(name, arity, scope.namespace, search);
  if (scope.imports.length === 0) return;
  if (arity === 0) yield listOf(lookUpAlias(name, scope));

  const types = importedTypes(name, arity, scope);
  const sole = soleImport(types);
  const members = staticImports(scope).flatMap((type) => membersIn(name, arity, type, search));
  yield [...(sole ? [sole] : types), ...members.filter(isStatic)];
  for (const imported of search.isLenient ? importedContainers(scope) : []) {
    if (imported.kind === "namespace") yield outOfSight(name, arity, imported);
  }
}

function inNamespace(name: string, arity: number, namespace: Namespace, { scope, isLenient }: Search): Found[] {
  const meaning = lookUpIn(namespace, name, arity, scope);
  return meaning || !isLenient ? listOf(meaning) : outOfSight(name, arity, namespace);
}

function outOfSight(name: string, arity: number, namespace: Namespace): Found[] {
  const [symbol] = sourceTypesIn(namespace, name, arity);
  return symbol ? [{ kind: "named", symbol, args: NONE }] : [];
}

function isStatic(found: Found): boolean {
  return found.kind === "member" && (found.member.kind === "enumMember" || found.member.modifiers.includes("static"));
}

function listOf(meaning: Meaning | undefined): Found[] {
  return meaning ? [meaning] : [];
}
