// Connects the binder for bodies to a run's files.

import { createFileBinder } from "../binder/bodies/files.ts";
import { createFragmentBinder } from "../binder/bodies/fragments.ts";
import type { Sources } from "../binder/sources.ts";
import type { Bodies } from "../model/uses.ts";
import type { Context } from "../workspace/context.ts";

export function createBodies(program: Sources, { reader }: Context): Bodies {
  const documented = program.compilations.filter(({ parsed }) => parsed.project.isDocumented);
  // What is wrong with a file was reported when its declarations were read.
  const textOf = (path: string) => reader.text(path, () => {});
  return { ...createFileBinder(documented, textOf), bindFragment: createFragmentBinder(program) };
}
