// What a namespace holds as one target of one project sees it: its own source, referenced projects, then assemblies.

import { NONE } from "../../collections/none.ts";
import type { Access } from "../../model/access.ts";
import { dotted, nameWithArity } from "../../model/ids.ts";
import type { Declared, DeclaredSymbol, NamedType, TypeSymbol } from "../../model/symbols.ts";
import { seesInternals } from "../../model/visibility.ts";
import type { Compilation, Namespace, Sources, View } from "../sources.ts";
import { referencedFramework } from "../targets.ts";

export function createView(sources: Sources, compilation: Compilation, target: number): View {
  const framework = compilation.parsed.project.targets[target]?.framework;
  const compilations = [compilation, ...compilation.references];
  const frameworks = new Map(compilations.map(({ assembly }) => [assembly, referencedFramework(assembly, framework)]));
  return { sources, compilation, compilations, frameworks, namespaces: new Map(), keywords: new Map() };
}

export function namespaceIn(view: View, name: string): Namespace {
  let namespace = view.namespaces.get(name);
  if (!namespace) {
    namespace = { kind: "namespace", name, view, typeNames: undefined, types: new Map(), children: new Map() };
    view.namespaces.set(name, namespace);
  }
  return namespace;
}

/** Call it when an edit may have added or removed types. */
export function clearNamespaceCaches({ namespaces }: View): void {
  for (const namespace of namespaces.values()) {
    namespace.typeNames = undefined;
    namespace.types.clear();
    namespace.children.clear();
  }
}

export function childNamespace(parent: Namespace, childName: string): Namespace | undefined {
  let child = parent.children.get(childName);
  if (child === undefined) {
    const { view } = parent;
    const name = dotted(parent.name, childName);
    const exists =
      view.compilations.some((each) => each.namespaces.has(name)) || view.compilation.library.hasNamespace(name);
    child = exists ? namespaceIn(view, name) : null;
    parent.children.set(childName, child);
  }
  return child ?? undefined;
}

/**
 * The names of a namespace's top-level types, accessible or not. Most lookups miss, and this set rejects them quickly.
 */
export function typeNamesIn(namespace: Namespace): ReadonlySet<string> {
  namespace.typeNames ??= collectTypeNames(namespace);
  return namespace.typeNames;
}

function collectTypeNames({ name, view }: Namespace): ReadonlySet<string> {
  const compiled = view.compilation.library.typeNames(name);
  const written: string[] = [];
  for (const { namespaces } of view.compilations) {
    for (const { symbol } of namespaces.get(name)?.values() ?? NONE) written.push(symbol.name);
  }
  return written.length === 0 ? compiled : new Set([...compiled, ...written]);
}

/** A top-level type that code in the project may name. */
export function typeInNamespace(namespace: Namespace, name: string, arity: number): NamedType | undefined {
  if (!typeNamesIn(namespace).has(name)) return undefined;
  const key = nameWithArity(name, arity);
  let type = namespace.types.get(key);
  if (type === undefined) {
    const symbol = findTopLevelType(namespace, name, arity);
    type = symbol ? { kind: "named", symbol, args: NONE } : null;
    namespace.types.set(key, type);
  }
  return type ?? undefined;
}

/** A type such as `System.Text.StringBuilder` that the compiler uses without its being written. */
export function wellKnownType(view: View, dottedName: string, arity = 0): NamedType | undefined {
  const dot = dottedName.lastIndexOf(".");
  return typeInNamespace(namespaceIn(view, dottedName.slice(0, dot)), dottedName.slice(dot + 1), arity);
}

export function existsIn(view: View, { frameworks, assembly }: Declared): boolean {
  return !frameworks || frameworks.includes(view.frameworks.get(assembly) ?? "");
}

/** The project's and its references' top-level types of a name, on whatever framework and however accessible. */
export function sourceTypesIn({ view, name: namespace }: Namespace, name: string, arity: number): TypeSymbol[] {
  const key = nameWithArity(name, arity);
  return view.compilations.flatMap((each) => each.namespaces.get(namespace)?.get(key)?.symbol ?? []);
}

/**
 * A symbol's accessibility on its newest framework. `collectVariants` later widens `access` to that of any framework,
 * and a lookup must give the same answer before and after that pass.
 */
export function newestAccess(symbol: DeclaredSymbol): Access {
  return (symbol.variants?.[0] ?? symbol).access;
}

export function seesInternalsOf({ compilation }: View, { assembly }: Declared): boolean {
  return seesInternals(compilation.assembly, assembly);
}

/** Source comes first, so a polyfill wins over the platform's type of the same name. */
function findTopLevelType(namespace: Namespace, name: string, arity: number): TypeSymbol | undefined {
  const { view } = namespace;
  const isUsable = (type: TypeSymbol) =>
    existsIn(view, type) && (newestAccess(type) === "public" || seesInternalsOf(view, type));
  return (
    sourceTypesIn(namespace, name, arity).find(isUsable) ??
    view.compilation.library.findType(namespace.name, name, arity)
  );
}
