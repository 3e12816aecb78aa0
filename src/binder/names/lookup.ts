// Looks up one identifier as a namespace or a type, by the language's rules for scopes.

import { NONE } from "../../collections/none.ts";
import { selfType } from "../../model/generics.ts";
import { dotted, nameWithArity } from "../../model/ids.ts";
import type { NamedType } from "../../model/symbols.ts";
import type { Imports, Meaning, NamespaceScope, Scope, TypeScope } from "../sources.ts";
import { type Namespace, noteUse } from "../sources.ts";
import { ancestorsWithNestedTypes, isAccessible, searchAncestry } from "./inheritance.ts";
import { hasNestedTypeNamed, nestedTypeNamed } from "./member-index.ts";
import { childNamespace, existsIn, typeInNamespace } from "./namespaces.ts";

/** An unqualified name: the innermost scope that has it wins. */
export function lookUp(name: string, arity: number, scope: Scope | undefined): Meaning | undefined {
  if (!scope) return undefined;
  if (scope.kind === "typeParameters") return lookUpHere(name, arity, scope) ?? lookUp(name, arity, scope.parent);

  const key = nameWithArity(name, arity);
  let meaning = scope.known?.get(key);
  if (meaning === undefined) {
    meaning = lookUpOutwards(name, arity, scope) ?? null;
    // A cref's lookup is not cached: adding a type of that name would not rebind this file, so the entry would go
    // stale.
    const { isBindingBases, openFiles } = scope.view.sources;
    if (!isBindingBases && openFiles.has(scope.file)) {
      scope.known ??= new Map();
      scope.known.set(key, meaning);
    }
  }
  return meaning ?? undefined;
}

function lookUpOutwards(name: string, arity: number, start: Scope): Meaning | undefined {
  for (let scope: Scope | undefined = start; scope; scope = scope.parent) {
    const meaning = lookUpHere(name, arity, scope);
    if (meaning) return meaning;
  }
  return undefined;
}

/** An unqualified name in one scope, without those around it. */
export function lookUpHere(name: string, arity: number, scope: Scope): Meaning | undefined {
  switch (scope.kind) {
    case "typeParameters": {
      const parameter = arity === 0 ? scope.typeParameters.findLast((each) => each.name === name) : undefined;
      return parameter && { kind: "parameter", parameter };
    }
    case "type":
      return mayHaveNested(name, scope) ? lookUpInBody(name, arity, scope) : undefined;
    case "namespace":
      return lookUpIn(scope.namespace, name, arity, scope) ?? lookUpImported(name, arity, scope);
  }
}

/** A quick test that spares most names a walk up the bases, since few are the names of nested types. */
function mayHaveNested(name: string, scope: TypeScope): boolean {
  const { sources } = scope.view;
  if (sources.isBindingBases) return true;
  scope.nestingTypes ??= ancestorsWithNestedTypes(sources, scope.within);
  return scope.nestingTypes.length > 0 && scope.nestingTypes.some((type) => hasNestedTypeNamed(type, name));
}

function lookUpInBody(name: string, arity: number, scope: TypeScope): Meaning | undefined {
  // A type's own type parameters, one scope further out, win over the nested types that it inherits.
  if (arity === 0 && scope.within.typeParameters.some((each) => each.name === name)) return undefined;
  return lookUpIn(selfType(scope.within), name, arity, scope);
}

function lookUpImported(name: string, arity: number, scope: NamespaceScope): Meaning | undefined {
  if (scope.imports.length === 0) return undefined;
  return (arity === 0 ? lookUpAlias(name, scope) : undefined) ?? soleImport(importedTypes(name, arity, scope));
}

/** The name after a dot. */
export function lookUpIn(container: Meaning, name: string, arity: number, scope: Scope): Meaning | undefined {
  if (container.kind === "named") return nestedType(container, name, arity, scope);
  if (container.kind !== "namespace") return undefined;
  const type = topLevelType(container, name, arity, scope);
  const namespace = arity === 0 ? childNamespace(container, name) : undefined;
  if (!type || !namespace) return type ?? namespace;
  // The project's own namespace wins over another assembly's type, and otherwise the type does.
  const { compilation } = scope.view;
  return type.symbol.assembly !== compilation.assembly && compilation.namespaces.has(namespace.name) ? namespace : type;
}

export function lookUpAlias(name: string, scope: NamespaceScope): Meaning | undefined {
  return scope.imports.find(({ aliases }) => aliases.has(name))?.aliases.get(name)?.();
}

/** The distinct types of a name that one scope's usings bring in. */
export function importedTypes(name: string, arity: number, scope: NamespaceScope): readonly NamedType[] {
  let types: readonly NamedType[] = NONE;
  for (const imports of scope.imports) {
    for (const type of typesImportedBy(imports, name, arity, scope)) {
      if (!types.some((each) => each.symbol === type.symbol)) types = [...types, type];
    }
  }
  return types;
}

function typesImportedBy(imports: Imports, name: string, arity: number, scope: Scope): readonly NamedType[] {
  const known = scope.view.sources.isBindingBases || scope.file.localTypes ? undefined : imports.known;
  const key = nameWithArity(name, arity);
  let types = known?.get(key);
  if (types) return types;
  types = NONE;
  for (const bind of imports.containers) {
    const type = importedType(bind(), name, arity, scope);
    if (type) types = [...types, type];
  }
  known?.set(key, types);
  return types;
}

/** The types of one scope's `using static` directives. */
export function staticImports(scope: NamespaceScope): NamedType[] {
  return importedContainers(scope).filter((container) => container.kind === "named");
}

/** What one scope's usings name, with an unresolved type for a name that nothing declares. */
export function importedContainers({ imports }: NamespaceScope): Meaning[] {
  return imports.flatMap(({ containers }) => containers.flatMap((bind) => bind() ?? []));
}

/** The namespaces that are searched for an unqualified name, including those that no known code declares. */
export function searchedNamespaces(scope: Scope | undefined): readonly string[] {
  if (scope?.kind !== "namespace") return scope ? searchedNamespaces(scope.parent) : NONE;
  if (!scope.searched) {
    const imported = importedContainers(scope).flatMap((each) => ("name" in each ? [each.name] : []));
    scope.searched = [...new Set([scope.namespace.name, ...imported, ...searchedNamespaces(scope.parent)])];
  }
  return scope.searched;
}

/**
 * Picks the type that a name means among those that usings import. The bundled index holds more than a project
 * references, such as ASP.NET Core and newer frameworks' types. So where two types compete in code that compiles, the
 * platform's is not the one meant.
 */
export function soleImport(types: readonly NamedType[]): NamedType | undefined {
  if (types.length < 2) return types[0];
  const others = types.filter((type) => type.symbol.assembly.origin !== "platform");
  return others.length === 1 ? others[0] : undefined;
}

/** `using static` brings in what a type declares, but not what it inherits. */
function importedType(container: Meaning | undefined, name: string, arity: number, scope: Scope) {
  if (container?.kind === "namespace") return topLevelType(container, name, arity, scope);
  return container?.kind === "named" ? ownNestedType(container, name, arity, scope) : undefined;
}

function topLevelType(namespace: Namespace, name: string, arity: number, scope: Scope): NamedType | undefined {
  const fileType = scope.file.localTypes?.get(dotted(namespace.name, nameWithArity(name, arity)));
  return fileType ? { kind: "named", symbol: fileType.symbol, args: NONE } : typeInNamespace(namespace, name, arity);
}

function nestedType(container: NamedType, name: string, arity: number, scope: Scope): NamedType | undefined {
  const { sources } = scope.view;
  return searchAncestry(sources, container, (ancestor) => {
    if (sources.isBindingBases) noteUse(scope, ancestor.symbol);
    return ownNestedType(ancestor, name, arity, scope);
  });
}

function ownNestedType(container: NamedType, name: string, arity: number, scope: Scope): NamedType | undefined {
  const symbol = nestedTypeNamed(container.symbol, name, arity);
  if (!symbol || !existsIn(scope.view, symbol) || !isAccessible(symbol, scope)) return undefined;
  return { kind: "named", symbol, args: container.args };
}
