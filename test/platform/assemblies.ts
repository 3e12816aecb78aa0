import { fileURLToPath } from "node:url";
import { createLibraries } from "../../src/platform/load-library.ts";
import { Reader } from "../../src/workspace/files/reader.ts";

export const FOUNDRY = fileURLToPath(new URL("fixtures/Foundry.dll", import.meta.url));
export const METALS = fileURLToPath(new URL("fixtures/Metals.dll", import.meta.url));

export const READER = { access: "protected", shows: () => true };

export function failOnDiagnostic(diagnostic) {
  throw new Error(diagnostic.message);
}

/** The library of a project that references these files. */
export function libraryWith(assemblyFiles, report = failOnDiagnostic) {
  return createLibraries(new Reader({ readable: [] }), report)({ assemblyFiles, references: [] });
}

export function foundryType(library, name, arity = 0) {
  return library.findType("Foundry.Casting", name, arity);
}

export function memberNamed(type, name) {
  return type.members.find((member) => member.name === name);
}
