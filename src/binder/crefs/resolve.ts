// Follows a parsed cref to the symbols that it could mean, by the compiler's rules.

import { NONE } from "../../collections/none.ts";
import { selfType } from "../../model/generics.ts";
import { operatorName } from "../../model/operators.ts";
import type { NamedType, Type, TypeParameter } from "../../model/symbols.ts";
import type { CrefParameter, CrefSyntax, MemberCref } from "../../syntax/cref.ts";
import type { NameSyntax, TypeSyntax } from "../../syntax/declarations.ts";
import { bindAliasQualifier, bindType } from "../names/bind-type.ts";
import { enclosingScopes, typeParameterScope } from "../names/scopes.ts";
import type { Meaning, Scope } from "../sources.ts";
import { type Found, groupsNamed, membersIn, type Search, searchedTypes } from "./lookup.ts";
import { matching, type Wanted } from "./overloads.ts";

export type WrittenCref = Exclude<CrefSyntax, { kind: "id" | "type" }>;

/** The point at which resolving a cref failed. */
export interface Miss {
  kind: "miss";
  /** Absent for an indexer or an operator. */
  name: NameSyntax | undefined;
  container: Meaning | undefined;
  /** The name comes before a dot, so it must be a type or a namespace. */
  isQualifier?: boolean;
  /** Symbols that have the name, but not the signature. */
  namesakes: Found[];
  /** The parameter types that were asked for. */
  types: readonly Type[];
}

export type Resolution = { kind: "found"; found: Found[] } | Miss;

interface Context extends Search {
  /** With the type parameters that the cref itself declares, as the `T` of `List{T}.Add(T)`. */
  typeScope: Scope;
}

/** Keeps the IDs of a cref's type parameters apart from those of any declaration. */
const FIRST_ORDINAL = 1000;

export function resolveCref(cref: WrittenCref, search: Search): Resolution {
  const context = { typeScope: typeParameterScope(declaredTypeParameters(cref), search.scope), ...search };
  const qualifier = qualifierOf(cref);
  const container = qualifier && resolveContainer(qualifier, context);
  if (container?.kind === "miss") return container;

  const member = cref.kind === "extension" ? cref.member : cref;
  const wanted: Wanted = {
    parameters: member.parameters?.map((each) => bindParameter(each, context)),
    typeArguments: ownTypeArguments(cref).map((each) => bindType(each, context.typeScope)),
    type: member.kind === "conversion" ? bindType(member.type, context.typeScope) : undefined,
    receiver: cref.kind === "extension" ? bindParameter(cref.receiver, context) : undefined,
  };
  const within = member.kind === "name" ? (container ?? aliasOf(member.name, context)) : container;
  const namesakes: Found[] = [];
  for (const group of groupsOf(member, within, wanted, context)) {
    const found = choose(group, wanted, context);
    if (found.length > 0) return { kind: "found", found };
    namesakes.push(...group);
    if (group.length > 0 && !context.isLenient) break;
  }
  const types = wanted.parameters?.map(({ type }) => type) ?? NONE;
  return { kind: "miss", name: member.kind === "name" ? member.name : undefined, container: within, namesakes, types };
}

function qualifierOf(cref: WrittenCref): NameSyntax | undefined {
  return cref.kind === "name" ? cref.name.qualifier : cref.container;
}

function ownTypeArguments(cref: WrittenCref): readonly TypeSyntax[] {
  if (cref.kind === "extension") return [...cref.args, ...ownTypeArguments(cref.member)];
  return cref.kind === "name" ? cref.name.args : NONE;
}

function declaredTypeParameters(cref: WrittenCref): TypeParameter[] {
  const written = [...ownTypeArguments(cref)];
  for (let name = qualifierOf(cref); name; name = name.qualifier) written.unshift(...name.args);
  return written.flatMap((arg, index): TypeParameter[] =>
    arg.kind === "name" && !arg.qualifier && arg.args.length === 0
      ? [{ name: arg.name, owner: "method", ordinal: FIRST_ORDINAL + index, constraintTypes: NONE }]
      : [],
  );
}

function bindParameter({ type, refKind }: CrefParameter, { typeScope }: Context) {
  return { type: bindType(type, typeScope), refKind };
}

function aliasOf({ alias }: NameSyntax, { scope }: Context): Meaning | undefined {
  return alias === undefined ? undefined : bindAliasQualifier(alias, scope);
}

function resolveContainer(name: NameSyntax, context: Context): Meaning | Miss {
  const container = name.qualifier ? resolveContainer(name.qualifier, context) : aliasOf(name, context);
  if (container?.kind === "miss") return container;
  for (const group of groupsNamed(name.name, name.args.length, container, context)) {
    const meaning = group.find((found) => found.kind !== "member");
    if (!meaning) continue;
    const args = name.args.map((arg) => bindType(arg, context.typeScope));
    return meaning.kind === "named" ? { ...meaning, args: [...meaning.args, ...args] } : meaning;
  }
  return { kind: "miss", name, container, isQualifier: true, namesakes: [], types: NONE };
}

function* groupsOf(cref: MemberCref, container: Meaning | undefined, wanted: Wanted, context: Context) {
  if (cref.kind === "name") {
    yield* groupsNamed(cref.name.name, wanted.typeArguments.length, container, context);
    const type = container ?? (cref.parameters && context.scope.within && selfType(context.scope.within));
    const isConstructor = type?.kind === "named" && type.symbol.name === cref.name.name && cref.name.args.length === 0;
    if (isConstructor) yield membersIn(".ctor", 0, type, context);
    return;
  }
  const types = container ? [container] : enclosingTypes(context.scope);
  for (const type of types.flatMap((each) => (each.kind === "named" ? searchedTypes(each, context) : []))) {
    for (const name of metadataNames(cref, type)) yield membersIn(name, 0, type, context);
  }
}

function enclosingTypes(scope: Scope): NamedType[] {
  return enclosingScopes(scope).flatMap((each) => (each.kind === "type" ? [selfType(each.within)] : []));
}

/** Without a parameter list, `operator -` is the binary one if there is one. */
function metadataNames(cref: Exclude<MemberCref, { kind: "name" }>, type: NamedType): Set<string> {
  if (cref.kind === "indexer") {
    return new Set(type.symbol.members.filter(({ kind }) => kind === "indexer").map(({ name }) => name));
  }
  const counts = cref.parameters ? [cref.parameters.length] : [2, 1];
  return new Set(counts.flatMap((count) => operatorName(cref.token, count, cref.isChecked) ?? []));
}

/** With a parameter list, a type stands for its constructors. */
function choose(group: readonly Found[], wanted: Wanted, context: Context): Found[] {
  const members = group.filter((found) => found.kind === "member");
  const others = group.filter((found) => found.kind !== "member");
  if (!wanted.parameters) return [...others, ...matching(members, wanted, context.isLenient)];

  const constructors = others
    .filter((type) => type.kind === "named")
    .flatMap((type) => membersIn(".ctor", 0, { ...type, args: [...type.args, ...wanted.typeArguments] }, context))
    .filter((found) => found.kind === "member");
  return matching([...members, ...constructors], wanted, context.isLenient);
}
