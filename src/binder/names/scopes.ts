// The nested regions of source in which a name is looked up, from a generic method out to the global namespace.
import type { TypeParameter, TypeSymbol } from "../../model/symbols.ts";
import type { NamedType, Type } from "../../model/types.ts";
import type { SourceFile } from "../sources.ts";
import type { Namespace, View } from "./namespaces.ts";

/** What a name stands for. A generic type holds only its containers' arguments until its own are added. */
export type Meaning = Type | Namespace;

export type Scope = NamespaceScope | TypeScope | TypeParameterScope;

/** What names have turned out to mean in a scope, with `null` for nothing. Few scopes are ever asked directly. */
type Known = Map<string, Meaning | null> | undefined;

interface ScopeBase {
  parent: Scope | undefined;
  view: View;
  file: SourceFile;
  /** The innermost type around it, which decides what is accessible. */
  within: TypeSymbol | undefined;
}

export interface NamespaceScope extends ScopeBase {
  kind: "namespace";
  namespace: Namespace;
  /** A file's own usings and the global ones are equals. */
  imports: readonly Imports[];
  known: Known;
}

/** The body of a type: its own and inherited members. */
export interface TypeScope extends ScopeBase {
  kind: "type";
  within: TypeSymbol;
  known: Known;
  /** Those of the type and its ancestors that have nested types. Filled on first use. */
  nesters: readonly TypeSymbol[] | undefined;
}

export interface TypeParameterScope extends ScopeBase {
  kind: "typeParameters";
  typeParameters: readonly TypeParameter[];
}

/** A list of using directives. Each is bound when first needed, and means nothing while it is being bound. */
export interface Imports {
  aliases: ReadonlyMap<string, () => Meaning | undefined>;
  /** Namespaces, and the types of `using static`. */
  containers: readonly (() => Meaning | undefined)[];
  /** The types that names have turned out to bring in. Only global usings, which every file asks, keep them. */
  known: Map<string, readonly NamedType[]> | undefined;
}

/** The global usings of one target, and the scope that they are bound in, whose file is none of the project's. */
export interface Globals {
  scope: NamespaceScope;
  imports: Imports;
}

export function namespaceScope(
  namespace: Namespace,
  imports: readonly Imports[],
  parent: NamespaceScope | undefined,
  file: SourceFile,
): NamespaceScope {
  const { view } = namespace;
  return { kind: "namespace", parent, view, file, within: undefined, namespace, imports, known: undefined };
}

export function typeScope(type: TypeSymbol, parent: Scope): TypeScope {
  return {
    kind: "type",
    parent,
    view: parent.view,
    file: parent.file,
    within: type,
    known: undefined,
    nesters: undefined,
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
