// Carries a bound program over an edit, by running the same passes on only the files that the edit reaches.
//
// Types keep their symbols, which the whole program refers to, and get new members. So the edit must leave alone what
// any file may learn of a type without noting it: the outline of each file, and the face of each type.
import { forget } from "../../model/memoize.ts";
import type { TypeSymbol } from "../../model/symbols.ts";
import type { ParsedProject } from "../../syntax/declarations.ts";
import { type Bound, bindFiles, boundOf } from "../bind.ts";
import { type Compilation, NONE, type SourceType } from "../sources.ts";
import { withDependents } from "./dependents.ts";
import { faceOf, isSameFace } from "./face.ts";
import { editedFiles } from "./outline.ts";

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
  earlier: Bound,
  before: readonly ParsedProject[],
  after: readonly ParsedProject[],
): Rebound | undefined {
  const { sources, program } = earlier;
  const { compilations } = sources;
  const edited = editedFiles(compilations, before, after);
  if (edited?.length === 0) return { binding: boundOf(sources, program) };
  if (!edited || sources.isTangled) return undefined;

  const stale = withDependents(edited, compilations);
  const types = [...new Set([...stale].flatMap((file) => file.types))];
  const faces = types.map(({ symbol }) => ({ symbol, face: faceOf(symbol) }));
  const undo = undoFor(types, compilations);
  let isSound = false;
  try {
    for (const type of types) empty(type);
    for (const [index, compilation] of compilations.entries()) compilation.parsed = after[index] ?? compilation.parsed;
    bindFiles(sources, stale);
    isSound = !sources.isTangled && faces.every(({ symbol, face }) => isSameFace(face, faceOf(symbol)));
  } finally {
    if (!isSound) undo();
  }
  return isSound ? { binding: boundOf(sources, program), undo } : undefined;
}

/** Takes away what the passes have given a type. Its lists are replaced, as an undo needs the old ones. */
function empty(type: SourceType): void {
  const { symbol } = type;
  forget(symbol);
  type.duplicates = [];
  Object.assign(symbol, {
    declarations: [],
    base: undefined,
    interfaces: [],
    members: [],
    type: undefined,
    variants: undefined,
    hides: undefined,
  } satisfies Partial<TypeSymbol>);
  for (const parameter of symbol.typeParameters) parameter.constraintTypes = NONE;
}

function undoFor(types: readonly SourceType[], compilations: readonly Compilation[]): () => void {
  const symbols = types.map(({ symbol }) => symbol);
  const assemblies = compilations.map(({ assembly }) => assembly);
  const changed = [...assemblies, ...symbols, ...symbols.flatMap(({ typeParameters }) => typeParameters)];
  const copies = changed.map((original) => ({ original, copy: { ...original } }));
  return () => {
    for (const { original, copy } of copies) Object.assign(original, copy);
    for (const symbol of symbols) forget(symbol);
  };
}
