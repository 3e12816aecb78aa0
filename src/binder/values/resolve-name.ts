// What a name in an expression refers to: members, a type or a namespace.

import { memoize, remembering } from "../../caching/memoize.ts";
import { selfType, substitute, substitutionOf } from "../../model/generics.ts";
import type { MemberSymbol, MemberUse, NamedType, Type } from "../../model/symbols.ts";
import type { ExpressionSyntax, NameSyntax } from "../../syntax/declarations.ts";
import { bindName, bindType, predefinedType } from "../names/bind-type.ts";
import { directBases, isAccessible, searchAncestry } from "../names/inheritance.ts";
import { lookUpHere, lookUpIn, staticImports } from "../names/lookup.ts";
import { membersNamed, nestedTypeNamed } from "../names/member-index.ts";
import { existsIn } from "../names/namespaces.ts";
import { enclosingScopes } from "../names/scopes.ts";
import type { Members, Referent } from "../sources.ts";
import { type Meaning, noteUse, type Scope } from "../sources.ts";

/** A simple or dotted name, or a member of a type's keyword as in `int.MaxValue`. */
export function resolveName(expression: ExpressionSyntax, scope: Scope): Referent | undefined {
  if (expression.kind === "predefined") return predefinedType(expression.keyword, scope.view);
  if (expression.kind === "member") {
    const target = resolveName(expression.target, scope);
    return target && resolveMember(target, { kind: "name", name: expression.name, args: expression.args }, scope);
  }
  if (expression.kind !== "name") return undefined;
  if (expression.alias !== undefined) return bindName(expression, scope);
  if (!expression.qualifier) return resolveSimpleName(expression, scope);
  const target = resolveName(expression.qualifier, scope);
  return target && resolveMember(target, expression, scope);
}

/** The name after a dot. `Color.Red` is found whether `Color` is the type or a property of that type. */
export function resolveMember(target: Referent, name: NameSyntax, scope: Scope): Referent | undefined {
  const container = target.kind === "members" ? valueTypeOf(target) : target;
  if (!container) return undefined;
  const members = container.kind === "named" ? findMembers(container, name.name, scope) : undefined;
  return members ?? withArguments(lookUpIn(container, name.name, name.args.length, scope), name, scope);
}

/** The type of a field, property or event, as seen through its constructed container. */
export function valueTypeOf({ uses: [{ member, through }] }: Members): Type | undefined {
  return member.kind === "method" || !member.type ? undefined : substitute(member.type, substitutionOf(through));
}

function resolveSimpleName(name: NameSyntax, start: Scope): Referent | undefined {
  if (name.args.length > 0) return searchScopes(name, start);
  // Cached: each expression is resolved for its value and for the symbols that it names, and attributes often repeat.
  return remembering(start.view.sources.referents, resolverFor)(start)(name.name);
}

function resolverFor(scope: Scope): (name: string) => Referent | undefined {
  return memoize((name) => searchScopes({ kind: "name", name, args: [] }, scope));
}

function searchScopes(name: NameSyntax, start: Scope): Referent | undefined {
  for (const scope of enclosingScopes(start)) {
    const found =
      (scope.kind === "type" ? findMembers(selfType(scope.within), name.name, scope) : undefined) ??
      withArguments(lookUpHere(name.name, name.args.length, scope), name, start) ??
      (scope.kind === "namespace" ? findImportedMembers(staticImports(scope), name.name, start) : undefined);
    if (found) return found;
  }
  return name.name === "nint" || name.name === "nuint" ? bindName(name, start) : undefined;
}

function findImportedMembers(types: readonly NamedType[], name: string, scope: Scope): Members | undefined {
  const [first, ...rest] = types.flatMap((through) =>
    usableMembers(through, name, scope).map((member) => ({ member, through })),
  );
  return first && { kind: "members", uses: [first, ...rest], isPartial: false };
}

function usableMembers({ symbol }: NamedType, name: string, scope: Scope): MemberSymbol[] {
  noteUse(scope, symbol);
  return membersNamed(symbol, name).filter(
    (member) => !member.extension && existsIn(scope.view, member) && isAccessible(member, scope),
  );
}

function findMembers(type: NamedType, name: string, scope: Scope): Members | undefined {
  const uses: MemberUse[] = [];
  let isPartial = false;
  searchAncestry(scope.view.sources, type, (through) => {
    const members = usableMembers(through, name, scope);
    if (uses.length === 0 && members[0] && members[0].kind !== "method") {
      return uses.push({ member: members[0], through });
    }
    for (const member of members) if (member.kind === "method") uses.push({ member, through });
    isPartial ||= directBases(through).some((base) => base.kind === "unresolved");
    // A nested type hides whatever its container inherits under that name.
    return nestedTypeNamed(through.symbol, name, 0);
  });
  const [first, ...rest] = uses;
  return first && { kind: "members", uses: [first, ...rest], isPartial };
}

function withArguments(meaning: Meaning | undefined, { args }: NameSyntax, scope: Scope): Meaning | undefined {
  if (meaning?.kind !== "named" || args.length === 0) return meaning;
  return { ...meaning, args: [...meaning.args, ...args.map((arg) => bindType(arg, scope))] };
}
