// Makes an assembly of each project, and works out who may see its internals.
import type { Assembly } from "../../model/symbols.ts";
import type { Library } from "../../platform/library.ts";
import type { Expression } from "../../syntax/bodies/nodes.ts";
import type { ParsedProject } from "../../syntax/declarations.ts";
import type { Project } from "../../workspace/workspace.ts";
import { isAttributeNamed } from "../signatures.ts";
import type { Compilation } from "../sources.ts";

export function declareAssemblies(projects: ParsedProject[], libraryOf: (project: Project) => Library): Compilation[] {
  const compilations = new Map<Project, Compilation>();
  for (const parsed of projects) {
    const references = parsed.project.references.flatMap((project) => compilations.get(project) ?? []);
    compilations.set(parsed.project, {
      parsed,
      assembly: assemblyOf(parsed),
      library: libraryOf(parsed.project),
      references,
      namespaces: new Map(),
      globals: [],
      files: new Map(),
      keptSymbols: undefined,
    });
  }
  return [...compilations.values()];
}

function assemblyOf(parsed: ParsedProject): Assembly {
  const { project } = parsed;
  return {
    name: project.assemblyName,
    origin: project.isDocumented ? "source" : "reference",
    file: project.file,
    frameworks: project.targets.flatMap((target) => target.framework ?? []),
    internalsVisibleTo: [...new Set([...project.internalsVisibleTo, ...friendsInSource(parsed)])],
    disabledWarnings: project.disabledWarnings,
    packages: project.packages,
    hasMissingReferences: [project, ...project.references].some((each) => each.missingReferences.length > 0),
  };
}

function friendsInSource({ files }: ParsedProject): string[] {
  return files
    .flatMap((file) => file.variants)
    .flatMap((variant) => variant.unit.attributes)
    .filter((attribute) => isAttributeNamed(attribute, "InternalsVisibleTo"))
    .flatMap((attribute) => leadingText(attribute.arguments[0]?.value)?.split(",")[0]?.trim() ?? []);
}

/**
 * The literal that an expression starts with. That is enough to get the name from `"Friend, PublicKey=" + Keys.Public`.
 */
function leadingText(expression: Expression | undefined): string | undefined {
  let first = expression;
  while (first?.kind === "binary") first = first.left;
  if (first?.kind === "interpolated") first = first.parts[0];
  return first?.kind === "literal" && typeof first.value === "string" ? first.value : undefined;
}
