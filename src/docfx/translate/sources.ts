// Translates the `src` of one entry of `metadata` into globs of what to document.

import { basename, dirname, posix } from "node:path";
import picomatch from "picomatch";
import type { FileMapping } from "../../config/docfx-section.ts";
import { globMatcher } from "../../workspace/files/globs.ts";
import { hasExtension, nameWithoutExtension, relativeWithSlashes, withSlashes } from "../../workspace/files/paths.ts";
import { walk } from "../../workspace/files/walk.ts";
import { candidateReader } from "../../workspace/inputs/kinds.ts";
import { projectsOfSolution } from "../../workspace/inputs/solution.ts";
import { mappedFiles, mappingsAt } from "../mappings.ts";
import type { Translation } from "./translation.ts";

/** The globs and the assemblies' paths start from `settings.root`. */
export interface Sources {
  include: string[];
  exclude: string[];
  /** The compiled assemblies that no project of the repository builds. */
  assemblies: string[];
  /** The projects and C# files that it takes now, by their absolute paths. */
  files: string[];
}

/** An assembly that a project of the repository builds. */
interface Built {
  project: string;
  name: string;
}

const FOREIGN = new Map([
  [/[.{,](vb|vbproj)\b/i, "Visual Basic"],
  [/[.{,](fs|fsproj)\b/i, "F#"],
]);

/** Where Unity compiles its assembly definitions to. */
const UNITY_OUTPUT = /\bScriptAssemblies\//i;

const isSolution = (glob: string) => /\.sln[xf]?$/i.test(glob);
const isAssembly = (glob: string) => /[.{,](dll|exe)}?$/i.test(glob);
const isEmpty = ({ files, assemblies }: Sources) => files.length + assemblies.length === 0;

export function translateSources(entry: unknown, index: number, translation: Translation): Sources {
  const { file, folder, settings } = translation;
  const warn = (problem: string, remedy: string) => file.warn(["metadata", index, "src"], problem, remedy);
  const mappings = mappingsAt(entry, "src");
  const globs = mappings.flatMap(({ files }) => files);
  for (const [extension, name] of FOREIGN) {
    if (globs.some((glob) => extension.test(glob))) {
      warn(`names ${name}, which csdoc does not read`, "Build it, and name its .dll instead.");
    }
  }

  const sources = sourcesOf(mappings, translation);
  if (!isEmpty(sources) || globs.every(isForeign)) return sources;
  const fromRoot = mappings.map((mapping) => ({ ...mapping, src: relativeWithSlashes(folder, settings.root) }));
  const moved = sourcesOf(fromRoot, translation);
  if (!isEmpty(moved)) {
    warn("matches no C# from this file's folder, so it was read from the repository's", 'Give its folder as "src".');
    return moved;
  }
  const remedy = globs.some(isAssembly) ? "Build the assemblies first, or name their projects." : "Correct its globs.";
  warn(`matches no C#, so the site has no API from '${globs.join("', '")}'`, remedy);
  return { include: [], exclude: [], assemblies: [], files: [] };
}

function isForeign(glob: string): boolean {
  return [...FOREIGN.keys()].some((extension) => extension.test(glob)) && !/[{,]cs(proj)?\b/i.test(glob);
}

function sourcesOf(mappings: FileMapping[], translation: Translation): Sources {
  const parts = mappings.map((mapping) => sourcesOfMapping(mapping, translation));
  const all = (key: keyof Sources) => [...new Set(parts.flatMap((part) => part[key]))];
  return { include: all("include"), exclude: all("exclude"), assemblies: all("assemblies"), files: all("files") };
}

function sourcesOfMapping(mapping: FileMapping, translation: Translation): Sources {
  const { folder, fromRoot, reader, report } = translation;
  const matching = (files: string[]) =>
    mappedFiles([{ ...mapping, files }], folder, reader, report).map(({ file }) => file);
  const globs = mapping.files.filter((glob) => !isSolution(glob) && !isAssembly(glob) && !isForeign(glob));
  const inSolutions = matching(mapping.files.filter(isSolution)).flatMap((each) =>
    projectsOfSolution(each, reader, report),
  );

  const compiled = mapping.files.filter(isAssembly);
  const isOfUnity = compiled.some((glob) => UNITY_OUTPUT.test(`${mapping.src}/${glob}`));
  const built = compiled.length > 0 ? builtAssemblies(isOfUnity ? ".asmdef" : ".csproj", translation) : [];
  const projects = [...inSolutions];
  const assemblies: string[] = [];
  for (const glob of compiled) {
    const found = matching([glob]);
    if (found.length === 0) projects.push(...buildersOf(glob, mapping, built, translation));
    for (const file of found) {
      const builder = built.find(({ name }) => name.toLowerCase() === nameWithoutExtension(file).toLowerCase());
      if (builder) projects.push(builder.project);
      else assemblies.push(fromRoot(file));
    }
  }

  return {
    include: [...projects.map(fromRoot), ...globs.map((glob) => posix.join(fromRoot(mapping.src ?? "."), glob))],
    exclude: globs.length > 0 ? excludesOf({ ...mapping, files: globs }, translation) : [],
    assemblies,
    files: [...projects, ...matching(globs).filter((file) => hasExtension(file, ".cs", ".csproj"))],
  };
}

function builtAssemblies(extension: string, translation: Translation): Built[] {
  const projects = walk(translation.settings.root, translation.reader, () => {}, [extension]);
  const candidateAt = candidateReader(projects, { ...translation, report: () => {} });
  return projects.map((project) => ({ project, name: candidateAt(project).contents().assemblyName }));
}

/** For assemblies that are not built yet: the projects with such a name, or whose `bin` folder the glob is in. */
function buildersOf(glob: string, mapping: FileMapping, built: Built[], { folder, reader }: Translation): string[] {
  const src = reader.locate(folder, mapping.src ?? ".");
  const name = basename(glob);
  const isExcluded = globMatcher(mapping.exclude?.map((each) => basename(each)).filter(isAssembly) ?? [], {
    dot: true,
  });
  const hasName = globMatcher([name], { dot: true });
  const named = built.filter((each) =>
    [".dll", ".exe"].some((end) => hasName(each.name + end) && !isExcluded(each.name + end)),
  );
  if (!picomatch.scan(name).isGlob) return named.slice(0, 1).map(({ project }) => project);

  const owner = /^(.*?)\/bin\//i.exec(`${withSlashes(src)}/${glob}`)?.[1];
  const isOwner = globMatcher(owner ? [posix.normalize(owner)] : [], { dot: true });
  const owned = named.filter(({ project }) => isOwner(withSlashes(dirname(project))));
  const saysName = !name.startsWith("*") || UNITY_OUTPUT.test(`${mapping.src}/${glob}`);
  return (owned.length === 0 && saysName ? named : owned).map(({ project }) => project);
}

/** DocFX's excludes choose among the files that are named. csdoc's would also take sources out of a named project. */
function excludesOf({ files, exclude = [], src = "." }: FileMapping, { fromRoot }: Translation): string[] {
  const namesProjects = !files.some((glob) => /(\*|[.{,]cs)[,}]?$/i.test(glob));
  return exclude
    .filter((glob) => !/(^|\/)(bin|obj|_site)\/\*\*$/i.test(glob))
    .map((glob) => (namesProjects ? glob.replace(/\*\*$/, "**/*").replace(/\*$/, "*.csproj") : glob))
    .map((glob) => posix.join(fromRoot(src), glob));
}
