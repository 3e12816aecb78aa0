// Gives each target of each project its view of the namespaces, and its global usings.
import { NONE } from "../../collections/none.ts";
import type { UsingSyntax } from "../../syntax/declarations.ts";
import { createView, namespaceIn } from "../names/namespaces.ts";
import { namespaceScope } from "../names/scopes.ts";
import { importsOf } from "../names/usings.ts";
import { type Compilation, createSourceFile, type Globals, type Sources } from "../sources.ts";

export function declareGlobals(sources: Sources): void {
  for (const compilation of sources.compilations) {
    compilation.globals = compilation.parsed.project.targets.map((_, index) => globalsOf(sources, compilation, index));
  }
}

/** Binds the global usings that no lookup has needed, so that a full and an incremental bind end in the same state. */
export function bindUnusedGlobals({ compilations }: Sources): void {
  for (const { imports } of compilations.flatMap(({ globals }) => globals)) {
    for (const bind of [...imports.containers, ...imports.aliases.values()]) bind();
  }
}

function globalsOf(sources: Sources, compilation: Compilation, index: number): Globals {
  const { project, files, usings } = compilation.parsed;
  const target = project.targets[index];
  const inSource = files.flatMap(({ variants }): UsingSyntax[] => {
    const variant = variants.find(({ targets }) => targets.some((each) => each === target));
    return variant?.unit.usings.filter((using) => using.isGlobal) ?? [];
  });
  const namespace = namespaceIn(createView(sources, compilation, index), "");
  const scope = namespaceScope(namespace, NONE, undefined, createSourceFile());
  sources.openFiles.add(scope.file);
  const imports = importsOf([...(usings[index] ?? []), ...inSource], scope);
  imports.known = new Map();
  return { scope, imports };
}
