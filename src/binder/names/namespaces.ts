// What a namespace holds as one target of one project sees it: its own source, referenced projects, then assemblies.
import type { TypeSymbol } from "../../model/symbols.ts";
import type { NamedType } from "../../model/types.ts";
import { type Compilation, NONE, nameWithArity, type Sources } from "../sources.ts";
import { hasTarget, referencedTarget } from "../targets.ts";

/** A project as compiled for one target. */
export interface View {
  sources: Sources;
  compilation: Compilation;
  /** The project itself and those that it references, each with the index of the target that is seen. */
  targets: Map<Compilation, number>;
  namespaces: Map<string, Namespace>;
}

export interface Namespace {
  kind: "namespace";
  name: string;
  view: View;
  /** The accessible types asked for so far, with `null` for none. */
  types: Map<string, NamedType | null>;
}

export function createView(sources: Sources, compilation: Compilation, target: number): View {
  const framework = compilation.parsed.project.targets[target]?.framework;
  const targets = new Map([[compilation, target]]);
  for (const each of compilation.references) targets.set(each, referencedTarget(each.parsed.project, framework));
  return { sources, compilation, targets, namespaces: new Map() };
}

export function dotted(namespace: string, name: string): string {
  return namespace === "" ? name : `${namespace}.${name}`;
}

export function namespaceIn(view: View, name: string): Namespace {
  let namespace = view.namespaces.get(name);
  if (!namespace) {
    namespace = { kind: "namespace", name, view, types: new Map() };
    view.namespaces.set(name, namespace);
  }
  return namespace;
}

export function childNamespace({ view, name: parentName }: Namespace, childName: string): Namespace | undefined {
  const name = dotted(parentName, childName);
  const { compilation } = view;
  const exists =
    compilation.namespaces.has(name) ||
    compilation.references.some((each) => each.namespaces.has(name)) ||
    compilation.library.hasNamespace(name);
  return exists ? namespaceIn(view, name) : undefined;
}

/** A top-level type that code in the project may name. */
export function typeInNamespace(namespace: Namespace, name: string, arity: number): NamedType | undefined {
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

/** Whether a source type exists on the target in view. Compiled types always do. */
export function existsIn(view: View, symbol: TypeSymbol): boolean {
  const source = view.sources.types.get(symbol);
  return !source || hasTarget(source.targets, view.targets.get(source.compilation) ?? 0);
}

export function seesInternalsOf({ compilation }: View, { assembly }: Pick<TypeSymbol, "assembly">): boolean {
  if (assembly === compilation.assembly) return true;
  const name = compilation.assembly.name.toLowerCase();
  return assembly.internalsVisibleTo.some((friend) => friend.toLowerCase() === name);
}

/** Source comes first, so a polyfill wins over the platform's type of the same name. */
function findTopLevelType({ view, name: namespace }: Namespace, name: string, arity: number): TypeSymbol | undefined {
  const key = nameWithArity(name, arity);
  for (const [compilation, target] of view.targets) {
    const source = compilation.namespaces.get(namespace)?.get(key);
    if (!source || !hasTarget(source.targets, target)) continue;
    if (source.symbol.access === "public" || seesInternalsOf(view, source.symbol)) return source.symbol;
  }
  return view.compilation.library.findType(namespace, name, arity);
}
