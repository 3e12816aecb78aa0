// How the syntax of a program has changed since it was bound.
import { isDeepStrictEqual } from "node:util";
import { lastPart } from "../../model/ids.ts";
import type { ParsedFile, ParsedProject } from "../../syntax/declarations.ts";
import type { Project } from "../../workspace/workspace.ts";
import { namespacesIn } from "../declared-namespaces.ts";
import type { Compilation, SourceFile } from "../sources.ts";
import { changedTypes, outlineOf, unitsOf } from "./outline.ts";

export interface Edit {
  isEmpty: boolean;
  /** The files that have changed or been removed. */
  files: SourceFile[];
  /** The simple names of the types that were added or removed, or whose headers changed. */
  typeNames: Set<string>;
  /** The last segment of each namespace that was added or removed. */
  namespaceNames: Set<string>;
}

/**
 * Compares two parses. Returns undefined if a full bind is needed: a project's settings changed, or something that
 * affects every file, such as a global using.
 */
export function editBetween(
  before: readonly ParsedProject[],
  after: readonly ParsedProject[],
  compilations: readonly Compilation[],
): Edit | undefined {
  if (!isDeepStrictEqual(before.map(settingsOf), after.map(settingsOf))) return undefined;
  const edit: Edit = { isEmpty: true, files: [], typeNames: new Set(), namespaceNames: new Set() };
  const isLocal = compilations.every((compilation, index) => {
    const [old, parsed] = [before[index], after[index]];
    return old && parsed && addChanges(old, parsed, compilation, edit);
  });
  return isLocal ? edit : undefined;
}

/** Adds one project's changes to `edit`. Returns false if one of them affects every file. */
function addChanges(before: ParsedProject, after: ParsedProject, compilation: Compilation, edit: Edit): boolean {
  const [oldFiles, newFiles] = [byPath(before.files), byPath(after.files)];
  const paths = [...new Set([...oldFiles.keys(), ...newFiles.keys()])];
  const changed = paths.filter(
    (path) => !isSame(oldFiles.get(path), before.project, newFiles.get(path), after.project),
  );
  if (changed.length === 0) return true;

  edit.isEmpty = false;
  for (const path of changed) {
    const old = outlineOf(oldFiles.get(path), before.project);
    const outline = outlineOf(newFiles.get(path), after.project);
    if (!isDeepStrictEqual(old.globals, outline.globals)) return false;
    for (const name of changedTypes(old, outline)) edit.typeNames.add(name);
    const file = compilation.files.get(path);
    if (file) edit.files.push(file);
  }
  const namespaces = namespacesIn(after.files);
  for (const name of [...namespaces, ...compilation.namespaces.keys()]) {
    if (namespaces.has(name) !== compilation.namespaces.has(name)) edit.namespaceNames.add(lastPart(name));
  }
  return true;
}

function byPath(files: readonly ParsedFile[]): Map<string, ParsedFile> {
  return new Map(files.map((file) => [file.path, file]));
}

/** Compares files by their parsed units, since evaluating a project again wraps the same units in new file objects. */
function isSame(before: ParsedFile | undefined, oldProject: Project, after: ParsedFile | undefined, project: Project) {
  if (before === after) return true;
  const old = unitsOf(before, oldProject);
  return unitsOf(after, project).every((unit, index) => unit === old[index]);
}

function settingsOf({ project }: ParsedProject): unknown {
  return {
    ...project,
    targets: project.targets.map((target) => ({ ...target, files: [] })),
    references: project.references.map(({ file, assemblyName }) => [file, assemblyName]),
  };
}
