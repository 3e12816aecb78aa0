// A file's outline is what can change the meaning of a name in another file: its type headers, global usings and
// assembly attributes.
import { isDeepStrictEqual } from "node:util";
import { addToGroup } from "../../collections/group.ts";
import { dotted } from "../../model/ids.ts";
import type { NamespaceBody, ParsedFile, TypeDeclaration, UnitSyntax } from "../../syntax/declarations.ts";
import type { Project } from "../../workspace/workspace.ts";

/**
 * Entries are recorded for each target rather than each variant, since an `#if` around a member changes the variants.
 */
export interface Outline {
  /** Its global usings and assembly attributes. */
  globals: unknown[];
  /** By simple name: where each type is declared, and its header without attributes and parameters. */
  types: Map<string, unknown[]>;
}

/** A file that does not exist has an empty outline. */
export function outlineOf(file: ParsedFile | undefined, project: Project): Outline {
  const outline: Outline = { globals: [], types: new Map() };
  for (const [index, unit] of unitsOf(file, project).entries()) {
    if (!unit) continue;
    const globals = [...unit.usings.filter((using) => using.isGlobal), ...unit.attributes];
    if (globals.length > 0) outline.globals.push([index, globals]);
    addBody(unit, index, "", outline);
  }
  return outline;
}

/** A file's declarations for each of the project's targets, or undefined for a target that does not compile it. */
export function unitsOf(file: ParsedFile | undefined, { targets }: Project): (UnitSyntax | undefined)[] {
  return targets.map((target) => file?.variants.find((variant) => variant.targets.includes(target))?.unit);
}

/** The names of the types that were added or removed, or whose headers changed. */
export function changedTypes(before: Outline, after: Outline): string[] {
  const names = [...before.types.keys(), ...after.types.keys()];
  return names.filter((name) => !isDeepStrictEqual(before.types.get(name), after.types.get(name)));
}

function addBody({ namespaces, types }: NamespaceBody, target: number, namespace: string, outline: Outline): void {
  for (const type of types) addType(type, [target, namespace], outline);
  for (const inner of namespaces) addBody(inner, target, dotted(namespace, inner.name.join(".")), outline);
}

function addType(type: TypeDeclaration, place: readonly unknown[], outline: Outline): void {
  const { kind, name, access, modifiers, isFileLocal, typeParameters, bases } = type;
  addToGroup(outline.types, name, [place, kind, access, modifiers, isFileLocal, typeParameters, bases]);
  for (const nested of type.nestedTypes) addType(nested, [place, name, typeParameters.length, isFileLocal], outline);
}
