// Binds declarations into a program. Each pass may rely on all that come before it.

import type { Report } from "../diagnostics/diagnostic.ts";
import { createInstalledComments } from "../platform/installed-comments.ts";
import type { Library } from "../platform/library.ts";
import type { ParsedProject } from "../syntax/declarations.ts";
import type { Project } from "../workspace/workspace.ts";
import type { Binding } from "./binding.ts";
import { createCrefBinder } from "./crefs/bind-cref.ts";
import { createFinder } from "./find.ts";
import { addCompilerMembers } from "./passes/add-compiler-members.ts";
import { bindBases } from "./passes/bind-bases.ts";
import { bindTypeHeaders } from "./passes/bind-type-headers.ts";
import { breakBaseCycles } from "./passes/break-base-cycles.ts";
import { collectProgram } from "./passes/collect-program.ts";
import { collectVariants } from "./passes/collect-variants.ts";
import { cutGrowingBases } from "./passes/cut-growing-bases.ts";
import { declareAssemblies } from "./passes/declare-assemblies.ts";
import { bindUnusedGlobals, declareGlobals } from "./passes/declare-globals.ts";
import { declareMembers } from "./passes/declare-members.ts";
import { declarePositionalMembers } from "./passes/declare-positional-members.ts";
import { declareTypes } from "./passes/declare-types.ts";
import { evaluateConstants } from "./passes/evaluate-constants.ts";
import { evaluateWrittenValues } from "./passes/evaluate-written-values.ts";
import { inheritConstraints } from "./passes/inherit-constraints.ts";
import { linkBackingFields } from "./passes/link-backing-fields.ts";
import { linkConstructorChains } from "./passes/link-constructor-chains.ts";
import { mergeParts } from "./passes/merge-parts.ts";
import { preferWrittenComments } from "./passes/prefer-written.ts";
import { releaseSyntax } from "./passes/release-syntax.ts";
import { settleCompiled } from "./passes/settle-compiled.ts";
import { relateMembers } from "./relations/relate-members.ts";
import type { Sources } from "./sources.ts";

/** A binding, with the state that an incremental bind needs. */
export interface Bound extends Binding {
  sources: Sources;
}

/** Binds the whole program. The syntax is never changed, so it can be cached and bound again. */
export function bind(projects: ParsedProject[], libraryOf: (project: Project) => Library, report: Report): Bound {
  const sources: Sources = {
    compilations: declareAssemblies(projects, libraryOf),
    types: new Map(),
    openFiles: new Set(),
    openTypes: [],
    writtenValues: [],
    referents: new Map(),
    isBindingBases: false,
    installedCommentOf: createInstalledComments(),
    report,
    hasCycle: false,
  };
  declareGlobals(sources);
  bindFiles(sources);
  return boundOf(sources);
}

/** Runs every pass on the parsed files that are not bound yet: all of them at first, the stale ones after an edit. */
export function bindFiles(sources: Sources): void {
  declareTypes(sources);
  mergeParts(sources);
  bindBases(sources);
  breakBaseCycles(sources);
  bindTypeHeaders(sources);
  declareMembers(sources);
  preferWrittenComments(sources);
  declarePositionalMembers(sources);
  addCompilerMembers(sources);
  cutGrowingBases(sources);
  linkBackingFields(sources);
  evaluateConstants(sources);
  collectVariants(sources);
  evaluateWrittenValues(sources);
  settleCompiled(sources);
  linkConstructorChains(sources);
  relateMembers(sources);
  inheritConstraints(sources);
  bindUnusedGlobals(sources);
  releaseSyntax(sources);
}

/** Finishes a full or an incremental bind. Duplicate declarations are reported for all files, changed or not. */
export function boundOf(sources: Sources): Bound {
  const { compilations, types, installedCommentOf, report } = sources;
  for (const { duplicates } of types.values()) for (const diagnostic of duplicates) report(diagnostic);
  const program = collectProgram(sources);
  const find = createFinder(program, compilations);
  return { program, find, bindCref: createCrefBinder(compilations, find), installedCommentOf, sources };
}
