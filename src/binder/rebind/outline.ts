// What a file says that can change the meaning of a name in another: its namespaces, types, bases and global usings.
import { isDeepStrictEqual } from "node:util";
import type { NamespaceBody, ParsedFile, ParsedProject, TypeDeclaration } from "../../syntax/declarations.ts";
import type { Project } from "../../workspace/workspace.ts";
import type { Compilation, SourceFile } from "../sources.ts";

/** The files that were parsed again. Undefined if one has another outline, or if the projects or their files differ. */
export function editedFiles(
  compilations: readonly Compilation[],
  before: readonly ParsedProject[],
  after: readonly ParsedProject[],
): SourceFile[] | undefined {
  if (before.length !== after.length) return undefined;
  const edited: SourceFile[] = [];
  for (const [index, { project, files }] of after.entries()) {
    const old = before[index];
    if (old?.project !== project || old.files.length !== files.length) return undefined;
    for (const [at, parsed] of files.entries()) {
      const oldParsed = old.files[at];
      if (oldParsed === parsed) continue;
      const file = compilations[index]?.files.get(parsed.path);
      if (!file || oldParsed?.path !== parsed.path) return undefined;
      if (!isDeepStrictEqual(outlineOf(oldParsed, project), outlineOf(parsed, project))) return undefined;
      edited.push(file);
    }
  }
  return edited;
}

/** By target, as an `#if` around a member gives the file other variants. */
function outlineOf({ variants }: ParsedFile, project: Project): unknown[] {
  return project.targets.map((target) => {
    const unit = variants.find(({ targets }) => targets.includes(target))?.unit;
    return unit && [unit.usings.filter((using) => using.isGlobal), unit.attributes, bodyOutline(unit)];
  });
}

function bodyOutline({ namespaces, types }: NamespaceBody): unknown[] {
  return [namespaces.map((namespace) => [namespace.name, bodyOutline(namespace)]), types.map(typeOutline)];
}

function typeOutline(type: TypeDeclaration): unknown[] {
  const { kind, name, access, modifiers, isFileLocal, typeParameters, bases, nestedTypes } = type;
  return [kind, name, access, modifiers, isFileLocal, typeParameters, bases, nestedTypes.map(typeOutline)];
}
