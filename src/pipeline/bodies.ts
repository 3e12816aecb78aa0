// Connects the binder for bodies to a run's files and projects.

import { bindDependents } from "../binder/bodies/dependents.ts";
import { createFileBinder } from "../binder/bodies/files.ts";
import { createFragmentBinder } from "../binder/bodies/fragments.ts";
import type { Sources } from "../binder/sources.ts";
import type { Bodies } from "../model/uses.ts";
import { createLibraries } from "../platform/load-library.ts";
import { parseWorkspace } from "../syntax/parse-workspace.ts";
import type { Context } from "../workspace/context.ts";
import { loadWorkspace } from "../workspace/load-workspace.ts";
import type { Project } from "../workspace/workspace.ts";

/**
 * What is wrong with a file was reported when its declarations were read, and a sample project's faults are not the
 * site's.
 */
function ignore(): void {}

export function createBodies(program: Sources, context: Context): Bodies {
  const bindFragment = createFragmentBinder(program);

  function bodiesOf({ compilations }: Sources): Bodies {
    const documented = compilations.filter(({ parsed }) => parsed.project.isDocumented);
    return {
      ...createFileBinder(documented, (path) => context.reader.text(path, ignore)),
      bindFragment,
      ofProjects: async (projectFiles) => bodiesOf(await bindProjects(projectFiles, program, context)),
    };
  }
  return bodiesOf(program);
}

async function bindProjects(
  files: readonly string[],
  program: Sources,
  { settings, reader }: Context,
): Promise<Sources> {
  const boundAs = ({ file }: Project) => program.compilations.filter(({ assembly }) => file && assembly.file === file);
  const projects: Project[] = [];
  for (const input of files) {
    const workspace = await loadWorkspace({
      settings: { ...settings, input, include: [], exclude: [] },
      reader,
      report: ignore,
    });
    projects.push(...workspace.projects.filter((project) => boundAs(project).length === 0));
  }
  const parsed = await parseWorkspace({ projects, leftOut: [] }, reader, ignore);
  return bindDependents(program, parsed, createLibraries(reader, ignore), (project) =>
    project.references.flatMap(boundAs),
  );
}
