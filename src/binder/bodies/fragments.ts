// Binds a piece of C# that belongs to no project, as the only file of a project that references all the others.

import { memoize } from "../../caching/memoize.ts";
import { memoizeRecent } from "../../caching/recent.ts";
import { NONE } from "../../collections/none.ts";
import type { Bodies } from "../../model/uses.ts";
import { layered } from "../../platform/load-library.ts";
import { type Reading, readingsOf } from "../../syntax/bodies/read-text.ts";
import type { NameSyntax, ParsedFile, UnitSyntax, UsingSyntax } from "../../syntax/declarations.ts";
import { LimitExceeded } from "../../syntax/limits.ts";
import type { Project, Target } from "../../workspace/workspace.ts";
import { namespaceIn } from "../names/namespaces.ts";
import { namespaceScope } from "../names/scopes.ts";
import { importsOf } from "../names/usings.ts";
import { createSourceFile, type Sources } from "../sources.ts";
import { bindText } from "./bind-text.ts";
import { bindDependents } from "./dependents.ts";
import { createExtensionFinder } from "./extension-members.ts";

const MOST_KEPT = 16;
const PATH = "<fragment>";
const TARGET: Target = { files: [PATH], defines: [], usings: [] };
const PROJECT: Project = {
  assemblyName: "",
  folder: "",
  isDocumented: false,
  targets: [TARGET],
  references: [],
  assemblyFiles: [],
  missingReferences: [],
  internalsVisibleTo: [],
  disabledWarnings: [],
};

export function createFragmentBinder(program: Sources): Bodies["bindFragment"] {
  const extensions = createExtensionFinder();
  const library = layered(() => [...new Set(program.compilations.map((each) => each.library))]);

  function compile(namespaces: readonly string[], files: ParsedFile[]) {
    const parsed = { project: PROJECT, files, usings: [namespaces.filter(Boolean).map(usingOf)] };
    return bindDependents(
      program,
      [parsed],
      () => library,
      () => program.compilations,
    ).compilations[0];
  }
  // Most fragments declare no type, and can share what has been looked up.
  const shared = memoize((namespaces: string) => compile(namespaces.split(" "), []));

  function declare(text: string, namespaces: string) {
    const reading = readingOf(text);
    const unit = reading?.unit;
    if (!unit || unit.types.length + unit.namespaces.length === 0) {
      return { reading, declares: false, compilation: shared(namespaces) };
    }
    const variants = [{ targets: [TARGET], unit: withUsingsInside(unit) }];
    return { reading, declares: true, compilation: compile(namespaces.split(" "), [{ path: PATH, variants }]) };
  }
  // Several samples are often lines of one file.
  const declared = memoize((namespaces: string) =>
    memoizeRecent((text: string) => declare(text, namespaces), MOST_KEPT),
  );

  return (written, namespaces, lines) => {
    const text = written.replace(/\r\n?/g, "\n");
    const { reading, declares, compilation } = declared(namespaces.join(" "))(text);
    const globals = compilation?.globals[0];
    if (!reading || !globals) return { text, uses: [], faults: [], passedOver: [0] };
    const file = compilation.files.get(PATH) ?? createSourceFile();

    const topLevelScope = (usings: readonly UsingSyntax[]) => {
      const { namespace } = globals.scope;
      const own = importsOf(usings, namespaceScope(namespace, NONE, undefined, file));
      const given = namespaceScope(namespace, [globals.imports], undefined, file);
      const inner = namespaceScope(namespace, [own], given, file);
      return declares ? namespaceScope(namespaceIn(namespace.view, PATH), NONE, inner, file) : inner;
    };
    const readings = [reading];
    return bindText({ path: PATH, text, readings, file, topLevelScope, extensions, isFragment: true, lines });
  };
}

/** Undefined for a text that is past the limits. */
function readingOf(text: string): Reading | undefined {
  try {
    const [reading] = readingsOf(text, [TARGET.defines]);
    return reading;
  } catch (error) {
    if (error instanceof LimitExceeded) return undefined;
    throw error;
  }
}

/** Moves a fragment's own usings into namespaces, where they win over the namespaces that it is given. */
function withUsingsInside(unit: Reading["unit"]): UnitSyntax {
  const namespaces = [...unit.namespaces, { name: [PATH], usings: [], namespaces: [], types: unit.types }];
  return {
    ...unit,
    diagnostics: [],
    usings: [],
    types: [],
    namespaces: namespaces.map((each) => ({ ...each, usings: [...unit.usings, ...each.usings] })),
  };
}

function usingOf(namespace: string): UsingSyntax {
  const [first = "", ...rest] = namespace.split(".");
  const start: NameSyntax = { kind: "name", name: first, args: NONE };
  return { target: rest.reduce((qualifier, name): NameSyntax => ({ ...start, name, qualifier }), start) };
}
