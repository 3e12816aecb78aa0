// What a site is made from: where to look for changes, and what each change calls for.
import { basename, dirname, isAbsolute } from "node:path";
import type { Settings } from "../config/settings.ts";
import type { Cache } from "../pipeline/cache.ts";
import { isInside } from "../workspace/files/containment.ts";
import { foldersUpFrom, hasExtension, statOf } from "../workspace/files/paths.ts";

/** The paths that have changed, each with whether it appeared or went on the way. */
export type Changes = Map<string, { cameOrWent: boolean }>;

export interface Inputs {
  /** Folders in which, at any depth, a new file may join the site. */
  trees: string[];
  /** Folders in which a config, a README or a Directory.Build.props is looked for. */
  folders: string[];
  /** The folders of the theme and the templates, all of whose files count. */
  themeFolders: string[];
  sources: ReadonlySet<string>;
  /** The files that decide what the projects are. */
  projectFiles: ReadonlySet<string>;
  /** Every other file that was read or looked for. */
  otherFiles: ReadonlySet<string>;
}

const PROJECT_EXTENSIONS = [".csproj", ".sln", ".slnx", ".props", ".targets", ".asmdef", ".asmref", ".meta", ".dll"];
const MOST_PATHS_IN_RENAME = 2;
const CONTENT_EXTENSIONS = [".md", ".markdown", ".json", ".yml", ".yaml", ".xml"];

/** `alsoRead` holds the files that only show as pages are made, or as a build fails. */
export function inputsOf(settings: Settings | undefined, cache: Cache, alsoRead: Iterable<string>): Inputs {
  const { projects = [], projectFiles = [] } = cache.projects?.workspace ?? {};
  const themeFolders = absolute([settings?.theme, settings?.templates]);
  const named = settings ? namedFiles(settings) : [];
  const projectFolders = projects.filter(({ file }) => file).map(({ folder }) => folder);
  const trees = [...(settings ? namedTrees(settings) : []), ...themeFolders, ...projectFolders];
  const above = absolute([settings?.root, trees])
    .flatMap(foldersUpFrom)
    .filter((folder) => settings && isInside(folder, settings.repository));
  return {
    trees,
    folders: [...new Set(above)],
    themeFolders,
    sources: new Set(projects.flatMap(({ targets }) => targets.flatMap(({ files }) => files))),
    projectFiles: new Set([...projectFiles, ...projects.flatMap(({ assemblyFiles }) => assemblyFiles)]),
    otherFiles: new Set([...named, ...cache.guideFiles, ...alsoRead]),
  };
}

/**
 * `source`: the text of a file that a project compiles. `projects`: anything that may change what they are.
 * `site`: what every build reads anew. Undefined for what is no input, such as a log or an editor's swap file.
 */
export function effectOf(path: string, cameOrWent: boolean, inputs: Inputs, settings: Settings | undefined) {
  // An editor that saves by rename takes the file away and puts it back.
  if (inputs.sources.has(path)) return statOf(path)?.isFile() ? "source" : "projects";
  if (inputs.projectFiles.has(path) || hasExtension(path, ...PROJECT_EXTENSIONS)) return "projects";
  if (basename(path) === ".gitignore" || basename(path) === "project.assets.json") return "projects";
  if (hasExtension(path, ".cs")) return cameOrWent ? "projects" : "site";
  if (inputs.otherFiles.has(path) || hasExtension(path, ...CONTENT_EXTENSIONS)) return "site";
  if (inputs.themeFolders.some((folder) => isInside(path, folder))) return "site";
  // A DocFX site copies whatever matches its globs.
  return settings?.docfx && cameOrWent ? "site" : undefined;
}

/** Makes a cache forget what these changes may have made untrue. */
export function invalidate(cache: Cache, changes: Changes, inputs: Inputs, settings: Settings): void {
  const paths = [...changes.keys()];
  const hasNewProjects = [...changes].some(
    ([path, { cameOrWent }]) => effectOf(path, cameOrWent, inputs, settings) === "projects",
  );
  if (cache.projects && hasNewProjects) cache.projects.isStale = true;
  if (paths.some((path) => hasExtension(path, ".dll"))) cache.bound = undefined;
  const { changed } = cache.parses;
  // Where a whole folder is replaced, a file of the same name may differ without an event of its own.
  const isUpheaval =
    hasNewProjects && (paths.length > MOST_PATHS_IN_RENAME || !paths.every((path) => hasExtension(path, ".cs")));
  cache.parses.changed = changed && !isUpheaval ? new Set([...changed, ...paths]) : undefined;
}

/** A lone C# file may lie in a home folder, which is far too much to follow. */
function namedTrees({ input, root, configFile, guides }: Settings): string[] {
  const inputFolder = statOf(input)?.isFile() ? dirname(input) : input;
  return absolute([hasExtension(input, ".cs") ? undefined : inputFolder, configFile && root, guides]);
}

function namedFiles({ configFile, logo, favicon, css, xrefMaps, since }: Settings): string[] {
  return absolute([configFile, logo, favicon, css, xrefMaps, since]);
}

/** Some settings hold a name or a URL in place of a path. */
function absolute(values: (string | string[] | undefined)[]): string[] {
  return values.flatMap((value) => value ?? []).filter((value) => isAbsolute(value));
}
