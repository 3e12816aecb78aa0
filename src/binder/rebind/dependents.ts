// Finds the files that an edit makes stale indirectly: those that declare a part of a changed type, derive from one, or
// have looked up its members.

import { addToGroup } from "../../collections/group.ts";
import { NONE } from "../../collections/none.ts";
import type { TypeSymbol } from "../../model/symbols.ts";
import { namedBases } from "../passes/walk-bases.ts";
import type { Compilation, SourceFile } from "../sources.ts";

/** The given files and all that depend on them, transitively. It has either all of a partial type's files or none. */
export function withDependents(files: readonly SourceFile[], compilations: readonly Compilation[]): Set<SourceFile> {
  const dependents = new Map<TypeSymbol, SourceFile[]>();
  for (const compilation of compilations) {
    for (const file of compilation.files.values()) {
      for (const type of dependenciesOf(file)) addToGroup(dependents, type, file);
    }
  }

  const reached = new Set(files);
  for (const { types } of reached) {
    for (const { symbol } of types) {
      for (const file of dependents.get(symbol) ?? NONE) reached.add(file);
      dependents.delete(symbol);
    }
  }
  return reached;
}

function dependenciesOf({ types, uses }: SourceFile): TypeSymbol[] {
  const dependencies = [...(uses ?? NONE)];
  for (const { symbol } of types) dependencies.push(symbol, ...namedBases(symbol).map((base) => base.symbol));
  return dependencies;
}
