import type { TypeSymbol } from "../model/symbols.ts";

/**
 * Compiled types that source code can name: the bundled platform, and a project's referenced assemblies.
 * Only public and protected symbols are in it. A type is read when first asked for, and so are its members.
 */
export interface Library {
  /** True also for a namespace that only holds other namespaces. */
  hasNamespace(name: string): boolean;
  /** A top-level type. The same type is always the same object. */
  findType(namespace: string, name: string, arity: number): TypeSymbol | undefined;
  /** The names of a namespace's top-level types, without arity. */
  typeNames(namespace: string): ReadonlySet<string>;
  /** The names of a namespace's classes that have an extension method of a name. */
  extensionClassNames(namespace: string, method: string): readonly string[];
}
