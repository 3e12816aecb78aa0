// Carries a bound program over an edit, by running the same passes on only the files that the edit reaches.
//
// A type whose header is as it was keeps its symbol, which any file may hold, and gets new members. Any other type is
// replaced, and every file that has its name is bound again.

import type { TypeSymbol } from "../../model/symbols.ts";
import { clearTypeCache } from "../../model/type-cache.ts";
import type { ParsedProject } from "../../syntax/declarations.ts";
import { type Bound, bindFiles, boundOf } from "../bind.ts";
import { clearNamespaceCaches } from "../names/namespaces.ts";
import { symbolKey } from "../passes/declare-types.ts";
import type { Compilation, SourceFile, Sources } from "../sources.ts";
import { withDependents } from "./dependents.ts";
import { type Edit, editBetween } from "./edit.ts";
import { faceOf, isSameFace, showsAny } from "./face.ts";
import { filesNaming } from "./written-names.ts";

export interface Rebound {
  binding: Bound;
  /** Puts back the symbols that have changed, if any. The earlier binding can then be read, but not bound again. */
  undo?: () => void;
}

/**
 * `earlier` is the binding of `before`, and its symbols change in place. Where the program must be bound whole, the
 * result is undefined, and `earlier` is as after an `undo`.
 */
export function rebind(
  { sources }: Bound,
  before: readonly ParsedProject[],
  after: readonly ParsedProject[],
): Rebound | undefined {
  const { compilations } = sources;
  const edit = editBetween(before, after, compilations);
  if (edit?.isEmpty) return { binding: boundOf(sources) };
  if (!edit || sources.isTangled) return undefined;

  const replaced = replacedTypes(edit, sources);
  // A nested type is reached only through its container's name, or through a type whose face shows that container.
  const naming = filesNaming(new Set([...edit.typeNames, ...edit.namespaceNames]), after, compilations);
  if (!naming) return undefined;
  const stale = withDependents([...edit.files, ...naming], compilations);
  const kept = keptTypes(stale, replaced);
  const faces = kept.map((symbol) => ({ symbol, face: faceOf(symbol) }));
  if (faces.some(({ face }) => showsAny(face, replaced))) return undefined;

  const implied = impliedTypes(sources);
  const undo = undoFor(kept, compilations);
  let isSound = false;
  try {
    reopen(stale, kept, after, compilations);
    bindFiles(sources);
    isSound =
      !sources.isTangled &&
      isSameSet(implied, impliedTypes(sources)) &&
      faces.every(({ symbol, face }) => isSameFace(face, faceOf(symbol)));
  } finally {
    if (!isSound) undo();
  }
  return isSound ? { binding: boundOf(sources), undo } : undefined;
}

/** It goes by simple names, as lookups do, so a namesake in another namespace is replaced too. */
function replacedTypes({ typeNames }: Edit, { types }: Sources): Set<TypeSymbol> {
  const replaced = new Set<TypeSymbol>();
  for (const type of types.keys()) {
    if (typeNames.has(type.name) || (type.container && replaced.has(type.container))) replaced.add(type);
  }
  return replaced;
}

/** Those that a file may use without their names, as `int?` does `System.Nullable`, are among these. */
function impliedTypes({ compilations }: Sources): Set<TypeSymbol> {
  const tables = compilations.flatMap(({ namespaces }) => [...namespaces].filter(([name]) => /^System\b/.test(name)));
  return new Set(tables.flatMap(([, types]) => [...types.values()].map(({ symbol }) => symbol)));
}

function isSameSet<Item>(a: ReadonlySet<Item>, b: ReadonlySet<Item>): boolean {
  return a.size === b.size && [...a].every((item) => b.has(item));
}

/** No other file can hold a `file` type. */
function keptTypes(files: ReadonlySet<SourceFile>, replaced: ReadonlySet<TypeSymbol>): TypeSymbol[] {
  const types = [...new Set([...files].flatMap((file) => file.types))];
  return types.filter(({ symbol, isFileLocal }) => !isFileLocal && !replaced.has(symbol)).map(({ symbol }) => symbol);
}

/** Makes each compilation lack its stale files. */
function reopen(
  stale: ReadonlySet<SourceFile>,
  kept: readonly TypeSymbol[],
  projects: readonly ParsedProject[],
  compilations: readonly Compilation[],
): void {
  clearCaches(kept, compilations);
  for (const [index, compilation] of compilations.entries()) {
    const own = kept.filter(({ assembly }) => assembly === compilation.assembly);
    compilation.parsed = projects[index] ?? compilation.parsed;
    compilation.files = new Map([...compilation.files].filter(([, file]) => !stale.has(file)));
    compilation.keptSymbols = new Map(own.map((symbol) => [symbolKey(symbol), symbol]));
  }
}

/** The passes replace the lists and tables of these, and change none in place. */
function undoFor(kept: readonly TypeSymbol[], compilations: readonly Compilation[]): () => void {
  const changed = [...kept, ...compilations, ...compilations.map(({ assembly }) => assembly)];
  const copies = changed.map((original) => ({ original, copy: { ...original } }));
  return () => {
    for (const { original, copy } of copies) Object.assign(original, copy);
    clearCaches(kept, compilations);
  };
}

function clearCaches(types: readonly TypeSymbol[], compilations: readonly Compilation[]): void {
  for (const type of types) clearTypeCache(type);
  for (const { scope, imports } of compilations.flatMap(({ globals }) => globals)) {
    clearNamespaceCaches(scope.view);
    imports.known?.clear();
  }
}
