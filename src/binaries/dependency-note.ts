// Says which assemblies a documented one needs for its signatures, but that were not found.

import type { Report } from "../diagnostics/diagnostic.ts";
import { listedBriefly } from "../diagnostics/words.ts";
import { isResolved } from "../model/generics.ts";
import { isFromBinary } from "../model/origins.ts";
import type { DeclaredSymbol, Program, TypeSymbol } from "../model/symbols.ts";
import type { Project } from "../workspace/workspace.ts";
import { binaryRules } from "./rules.ts";

/** Most references serve only method bodies, so nothing is said unless a signature has a type that is not known. */
export function noteMissingDependencies(projects: readonly Project[], { types }: Program, report: Report): void {
  const affected = new Set(
    types.filter((type) => isFromBinary(type.assembly) && usesUnknownType(type)).map(({ assembly }) => assembly.file),
  );
  const missing = projects.filter(({ file }) => affected.has(file)).flatMap((project) => project.missingReferences);
  if (missing.length === 0) return;
  report({
    rule: binaryRules.missingDependency,
    message: `The types of ${listedBriefly([...new Set(missing)])} are not known, so they are shown by their full names and nothing is inherited from them.`,
    remedy: "Put those assemblies beside the .dll; for a package, restore a project that references it.",
  });
}

function usesUnknownType(type: TypeSymbol): boolean {
  const inSignature = (symbol: DeclaredSymbol) => [symbol.type, ...symbol.parameters.map((each) => each.type)];
  const used = [type.base, ...type.interfaces, ...[type, ...type.members].flatMap(inSignature)];
  return used.some((each) => each && !isResolved(each));
}
