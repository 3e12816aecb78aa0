// The nested regions of source in which a name is looked up, from a generic method out to the global namespace.

import type { TypeParameter, TypeSymbol } from "../../model/symbols.ts";
import type { Imports, Namespace, NamespaceScope, Scope, SourceFile, TypeScope } from "../sources.ts";

export function namespaceScope(
  namespace: Namespace,
  imports: readonly Imports[],
  parent: NamespaceScope | undefined,
  file: SourceFile,
): NamespaceScope {
  const { view } = namespace;
  return {
    kind: "namespace",
    parent,
    view,
    file,
    within: undefined,
    namespace,
    imports,
    known: undefined,
    searched: undefined,
  };
}

export function typeScope(type: TypeSymbol, parent: Scope): TypeScope {
  return {
    kind: "type",
    parent,
    view: parent.view,
    file: parent.file,
    within: type,
    known: undefined,
    nestingTypes: undefined,
  };
}

export function typeParameterScope(
  typeParameters: readonly TypeParameter[],
  parent: Scope,
  within = parent.within,
): Scope {
  if (typeParameters.length === 0 && within === parent.within) return parent;
  return { kind: "typeParameters", parent, view: parent.view, file: parent.file, within, typeParameters };
}

/** A scope and those around it, innermost first. */
export function enclosingScopes(scope: Scope): Scope[] {
  const scopes: Scope[] = [];
  for (let next: Scope | undefined = scope; next; next = next.parent) scopes.push(next);
  return scopes;
}
