// Binds the bodies of a project's files.

import { memoize } from "../../caching/memoize.ts";
import { NONE } from "../../collections/none.ts";
import type { Bodies } from "../../model/uses.ts";
import { readingsOf } from "../../syntax/bodies/read-text.ts";
import type { UsingSyntax } from "../../syntax/declarations.ts";
import type { Target } from "../../workspace/workspace.ts";
import { namespaceScope } from "../names/scopes.ts";
import { importsOf } from "../names/usings.ts";
import type { Compilation } from "../sources.ts";
import { bindText } from "./bind-text.ts";
import { createExtensionFinder } from "./extension-members.ts";

/** A file that several projects compile is bound in the first. */
export function createFileBinder(
  compilations: readonly Compilation[],
  textOf: (path: string) => string | undefined,
): Pick<Bodies, "files" | "bindFile"> {
  const extensions = createExtensionFinder();
  const filesOf = memoize((target: Target) => new Set(target.files));
  const paths = compilations.flatMap(({ files }) => [...files.keys()]);

  function bindFile(path: string, lines?: readonly number[]) {
    const compilation = compilations.find(({ files }) => files.has(path));
    const file = compilation?.files.get(path);
    const text = file && isCSharp(path) ? textOf(path) : undefined;
    const { targets = NONE } = compilation?.parsed.project ?? {};
    const own = targets.filter((target) => filesOf(target).has(path));
    const globals = compilation?.globals[targets.findIndex((target) => own.includes(target))];
    if (!file || !globals || text === undefined) return undefined;

    const topLevelScope = (usings: readonly UsingSyntax[]) => {
      const { namespace } = globals.scope;
      const imports = importsOf(
        usings.filter((using) => !using.isGlobal),
        namespaceScope(namespace, NONE, undefined, file),
      );
      return namespaceScope(namespace, [imports, globals.imports], undefined, file);
    };
    const defines = own.map((target) => target.defines);
    const readings = readingsOf(text, defines);
    return bindText({ path, text, readings, file, topLevelScope, extensions, isFragment: false, lines });
  }
  return { files: [...new Set(paths.filter(isCSharp))], bindFile };
}

/** The code in a Razor or XAML file is not bound. */
function isCSharp(path: string): boolean {
  return path.toLowerCase().endsWith(".cs");
}
