// What a name in an expression refers to: members, a type or a namespace.

import { memoize, remembering } from "../../caching/memoize.ts";
import { selfType } from "../../model/generics.ts";
import type { NamedType } from "../../model/symbols.ts";
import type { Expression } from "../../syntax/bodies/nodes.ts";
import type { NameSyntax } from "../../syntax/declarations.ts";
import { bindName, bindType, predefinedType } from "../names/bind-type.ts";
import { lookUpHere, lookUpIn, staticImports } from "../names/lookup.ts";
import { lookUpMembers, type Usage, usableMembers, valueTypeOf } from "../names/member-lookup.ts";
import { enclosingScopes } from "../names/scopes.ts";
import type { Meaning, Members, Referent, Scope } from "../sources.ts";

/** A simple or dotted name, or a member of a type's keyword as in `int.MaxValue`. */
export function resolveName(expression: Expression, scope: Scope): Referent | undefined {
  if (expression.kind === "predefined") return predefinedType(expression.keyword, scope.view);
  if (expression.kind === "member") {
    const target = resolveName(expression.target, scope);
    return target && resolveMember(target, expression.name, scope);
  }
  if (expression.kind !== "name") return undefined;
  if (expression.alias !== undefined) return bindName(expression, scope);
  if (!expression.qualifier) return resolveSimpleName(expression, scope);
  const target = resolveName(expression.qualifier, scope);
  return target && resolveMember(target, expression, scope);
}

/** The name after a dot. `Color.Red` is found whether `Color` is the type or a property of that type. */
function resolveMember(target: Referent, name: NameSyntax, scope: Scope): Referent | undefined {
  const container = target.kind === "members" ? valueTypeOf(target) : target;
  if (!container) return undefined;
  const members = container.kind === "named" ? lookUpMembers(container, name.name, scope) : undefined;
  return members ?? withArguments(lookUpIn(container, name.name, name.args.length, scope), name, scope);
}

function resolveSimpleName(name: NameSyntax, start: Scope): Referent | undefined {
  if (name.args.length > 0) return searchScopes(name, start);
  // Cached: each expression is resolved for its value and for the symbols that it names, and attributes often repeat.
  return remembering(start.view.sources.referents, resolverFor)(start)(name.name);
}

function resolverFor(scope: Scope): (name: string) => Referent | undefined {
  return memoize((name) => searchScopes({ kind: "name", name, args: [] }, scope));
}

/** A simple name that is no local: the innermost scope that has a member, type or namespace of that name wins. */
export function searchScopes(name: NameSyntax, start: Scope, usage?: Usage): Referent | undefined {
  for (const scope of enclosingScopes(start)) {
    const found =
      (scope.kind === "type" ? lookUpMembers(selfType(scope.within), name.name, start, usage) : undefined) ??
      (usage?.isInvoked ? undefined : withArguments(lookUpHere(name.name, name.args.length, scope), name, start)) ??
      (scope.kind === "namespace" ? findImportedMembers(staticImports(scope), name.name, start, usage) : undefined);
    if (found) return found;
  }
  return name.name === "nint" || name.name === "nuint" ? bindName(name, start) : undefined;
}

function findImportedMembers(
  types: readonly NamedType[],
  name: string,
  scope: Scope,
  usage?: Usage,
): Members | undefined {
  const [first, ...rest] = types.flatMap((through) =>
    usableMembers(through, name, scope, usage).map((member) => ({ member, through })),
  );
  return first && { kind: "members", uses: [first, ...rest], isPartial: false };
}

function withArguments(meaning: Meaning | undefined, { args }: NameSyntax, scope: Scope): Meaning | undefined {
  if (meaning?.kind !== "named" || args.length === 0) return meaning;
  return { ...meaning, args: [...meaning.args, ...args.map((arg) => bindType(arg, scope))] };
}
