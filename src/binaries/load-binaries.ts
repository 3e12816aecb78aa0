// Makes projects of assemblies and packages. Their sources are the declarations that `print/` writes, held in memory.

import { basename, dirname, join } from "node:path";
import { groupBy } from "../collections/group.ts";
import { UsageError } from "../diagnostics/diagnostic.ts";
import { counted, listedBriefly } from "../diagnostics/words.ts";
import type { Context } from "../workspace/context.ts";
import { MAX_TARGETS, nearestFramework, newestFirst } from "../workspace/projects/frameworks.ts";
import type { Project, Target } from "../workspace/workspace.ts";
import { type Compiled, openCompiled } from "./compiled.ts";
import { linkCompiled } from "./references.ts";
import { binaryRules } from "./rules.ts";

/** Files that have one assembly name are that assembly's frameworks. */
export function loadBinaries(files: string[], context: Context): Project[] {
  const all = files.flatMap((file) => openCompiled(file, context));
  if (all.length === 0) {
    const remedy = "If it only lists other packages, name one of those.";
    throw new UsageError(`'${basename(files[0] ?? "")}' has no assembly in lib/ or ref/.`, remedy, {
      file: files[0] ?? "",
    });
  }
  const assemblies = [...groupBy(all, ({ name }) => name).values()].map((builds) => chooseBuilds(builds, context));
  const projects = new Map(
    assemblies.flatMap((builds) => (builds[0] ? [[projectOf(builds[0], builds, context), builds]] : [])),
  );
  if (projects.size === 0) {
    const offered = newestFirst([...new Set(all.flatMap(({ framework }) => framework ?? []))]);
    const remedy = `Give --framework one of ${offered.join(", ")}, or leave it out.`;
    throw new UsageError(`No assembly is for '${context.settings.framework}'.`, remedy);
  }
  return linkCompiled(projects, context);
}

/** One for each framework, newest first. */
function chooseBuilds(builds: Compiled[], { settings }: Context): Compiled[] {
  const frameworks = newestFirst([...new Set(builds.flatMap(({ framework }) => framework ?? []))]);
  if (frameworks.length === 0) return builds.slice(0, 1);
  const chosen = settings.framework ? [nearestFramework(settings.framework, frameworks)] : frameworks;
  return chosen
    .slice(0, MAX_TARGETS)
    .flatMap((name) => builds.find(({ framework }) => name && framework === name) ?? []);
}

function projectOf(newest: Compiled, builds: Compiled[], context: Context): Project {
  return {
    assemblyName: newest.name,
    file: newest.file,
    folder: dirname(newest.file),
    isDocumented: true,
    packages: newest.package && [newest.package],
    targets: targetsOf(builds, context),
    references: [],
    assemblyFiles: [],
    missingReferences: [],
    internalsVisibleTo: [],
    disabledWarnings: [],
  };
}

/** A type that reads the same on several frameworks has one file. */
function targetsOf(builds: Compiled[], context: Context): Target[] {
  const pathsByText = new Map<string, string>();
  return builds.map(({ file, framework, print }, index) => {
    const printed = print();
    if (index === 0) reportGaps(file, printed, context);
    const fresh = [...printed.files].filter(([, text]) => !pathsByText.has(text));
    const folder = context.reader.mount(
      file,
      fresh.map(([name, text]) => [name, () => Buffer.from(text)]),
    );
    for (const [name, text] of fresh) pathsByText.set(text, join(folder, name));
    const files = [...printed.files.values()].flatMap((text) => pathsByText.get(text) ?? []);
    return { framework, files: files.sort(), defines: [], usings: [] };
  });
}

function reportGaps(
  file: string,
  { hasComments, unwritable }: ReturnType<Compiled["print"]>,
  { report }: Context,
): void {
  if (!hasComments) {
    report({
      rule: binaryRules.missingCommentFile,
      message: `'${basename(file)}' has no .xml file beside it, so it has no comments.`,
      remedy: "Build it with GenerateDocumentationFile set to true.",
      place: { file },
    });
  }
  if (unwritable.length > 0) {
    report({
      rule: binaryRules.notInCSharp,
      message: `C# has no way to write ${counted(unwritable.length, "declaration")}, so the reference lacks ${listedBriefly(unwritable)}.`,
      remedy: "Describe those in a guide.",
      place: { file },
    });
  }
}
