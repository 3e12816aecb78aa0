// Incremental binding: updates a bound program after an edit, by running the usual passes on only the affected files.
//
// A type whose header is unchanged keeps its symbol, so other files' references to it stay valid, and gets new members.
// Any other type gets a new symbol, and every file that mentions its name is bound again.

import type { TypeSymbol } from "../../model/symbols.ts";
import { clearTypeCache } from "../../model/type-cache.ts";
import type { ParsedProject } from "../../syntax/declarations.ts";
import { type Bound, bindFiles, boundOf } from "../bind.ts";
import { clearNamespaceCaches } from "../names/namespaces.ts";
import { symbolKey } from "../passes/declare-types.ts";
import type { Compilation, SourceFile, Sources } from "../sources.ts";
import { conversionSignatureOf, isSameSignature, mentionsAny } from "./conversion-signature.ts";
import { withDependents } from "./dependents.ts";
import { type Edit, editBetween } from "./edit.ts";
import { filesNaming } from "./written-names.ts";

export interface Rebound {
  binding: Bound;
  /** Restores the symbols that were changed. The earlier binding can then be read, but not updated again. */
  undo?: () => void;
}

/**
 * Updates the binding of `before` to match `after`, changing its symbols in place. Returns undefined if a full bind is
 * needed, and then leaves the earlier binding as `undo` would.
 */
export function rebind(
  { sources }: Bound,
  before: readonly ParsedProject[],
  after: readonly ParsedProject[],
): Rebound | undefined {
  const { compilations } = sources;
  const edit = editBetween(before, after, compilations);
  if (edit?.isEmpty) return { binding: boundOf(sources) };
  if (!edit || sources.hasCycle) return undefined;

  const replaced = replacedTypes(edit, sources);
  // The names of a replaced type's nested types need no search: code reaches one only by naming its container, or
  // through a type whose conversion signature mentions the container, which is checked below.
  const naming = filesNaming(new Set([...edit.typeNames, ...edit.namespaceNames]), after, compilations);
  if (!naming) return undefined;
  const stale = withDependents([...edit.files, ...naming], compilations);
  const kept = keptTypes(stale, replaced);
  const signatures = kept.map((symbol) => ({ symbol, signature: conversionSignatureOf(symbol) }));
  if (signatures.some(({ signature }) => mentionsAny(signature, replaced))) return undefined;

  const implied = impliedTypes(sources);
  const undo = undoFor(kept, compilations);
  let isSound = false;
  try {
    reopen(stale, kept, after, compilations);
    bindFiles(sources);
    isSound =
      !sources.hasCycle &&
      isSameSet(implied, impliedTypes(sources)) &&
      signatures.every(({ symbol, signature }) => isSameSignature(signature, conversionSignatureOf(symbol)));
  } finally {
    if (!isSound) undo();
  }
  return isSound ? { binding: boundOf(sources), undo } : undefined;
}

/**
 * The types that get new symbols. They are matched by simple name, so a namesake in another namespace is replaced too.
 */
function replacedTypes({ typeNames }: Edit, { types }: Sources): Set<TypeSymbol> {
  const replaced = new Set<TypeSymbol>();
  for (const type of types.keys()) {
    if (typeNames.has(type.name) || (type.container && replaced.has(type.container))) replaced.add(type);
  }
  return replaced;
}

/** The source types in `System` namespaces. A file can use one without naming it, as `int?` uses `System.Nullable`. */
function impliedTypes({ compilations }: Sources): Set<TypeSymbol> {
  const tables = compilations.flatMap(({ namespaces }) => [...namespaces].filter(([name]) => /^System\b/.test(name)));
  return new Set(tables.flatMap(([, types]) => [...types.values()].map(({ symbol }) => symbol)));
}

function isSameSet<Item>(a: ReadonlySet<Item>, b: ReadonlySet<Item>): boolean {
  return a.size === b.size && [...a].every((item) => b.has(item));
}

/** The types of some files that keep their symbols. A `file` type need not, since no other file can refer to it. */
function keptTypes(files: ReadonlySet<SourceFile>, replaced: ReadonlySet<TypeSymbol>): TypeSymbol[] {
  const types = [...new Set([...files].flatMap((file) => file.types))];
  return types.filter(({ symbol, isFileLocal }) => !isFileLocal && !replaced.has(symbol)).map(({ symbol }) => symbol);
}

/** Takes the stale files out of each compilation, so that the passes can add their new versions. */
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

/**
 * Returns a function that restores the current state. Shallow copies are enough, because the passes replace these
 * objects' lists and tables and never change one in place.
 */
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
