// The files that hold on to the members of another file's types, or to what was worked out from them.

import { addToGroup } from "../../collections/group.ts";
import { NONE } from "../../collections/none.ts";
import type { TypeSymbol } from "../../model/symbols.ts";
import { namedBases } from "../passes/walk-bases.ts";
import type { Compilation, SourceFile } from "../sources.ts";

/** Some files, and every file that depends on them however remotely. A type's parts are all among them, or none. */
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
