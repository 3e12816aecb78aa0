// Translates the `metadata` section: what to document, and where its pages go.

import { join, posix } from "node:path";
import picomatch from "picomatch";
import type { DocfxSection, FileMapping } from "../../config/docfx-section.ts";
import type { Config } from "../../config/schema.ts";
import { isInside } from "../../workspace/files/containment.ts";
import { foldersUpFrom, relativeWithSlashes } from "../../workspace/files/paths.ts";
import { projectsOfSolution } from "../../workspace/inputs/solution.ts";
import { mappedFiles, mappingsAt, placerOf } from "../mappings.ts";
import { METADATA_KEYS, warnOfKeys } from "../unsupported.ts";
import { entriesOf, listAt, textAt, textsAt, valueAt } from "../values.ts";
import type { Translation } from "./translation.ts";

const DEFAULT_API_PATH = "api";

/** Sources that csdoc does not read, by their extensions. */
const FOREIGN: [RegExp, string, string][] = [
  [/[.{,](vb|vbproj)\b/i, "Visual Basic", "Only C# is documented."],
  [/[.{,](fs|fsproj)\b/i, "F#", "Only C# is documented."],
  [
    /\.(dll|exe)$/i,
    "compiled assemblies",
    "Name their .csproj files instead; without any, all the projects are documented.",
  ],
];

type Sources = Pick<Config, "input" | "include" | "exclude" | "framework" | "properties" | "access" | "apiPath">;

export function translateMetadata(translation: Translation): Sources & { docfx: Partial<DocfxSection> } {
  const entries = listAt(translation.file.value, "metadata");
  const apis = entries.map((entry, index) => translateEntry(entry, index, translation));
  const apiPath = apis[0]?.path ?? DEFAULT_API_PATH;
  const isSet = (key: string) => entries.some((entry) => valueAt(entry, key) === true);
  const { TargetFramework: framework, ...properties } = propertiesOf(entries, translation);
  const include = [...new Set(apis.flatMap((api) => api.include))];
  return {
    input: commonFolder(include, translation),
    include,
    exclude: [...new Set(apis.flatMap((api) => api.exclude))],
    framework,
    properties,
    access: isSet("includePrivateMembers") ? "private" : undefined,
    apiPath: apiPath === DEFAULT_API_PATH ? undefined : apiPath,
    docfx: {
      filters: [...new Set(entries.flatMap((entry) => textsAt(entry, "filter")))],
      disableDefaultFilter: isSet("disableDefaultFilter"),
      apis: apis.map(({ folder, path, include, separatePages }) =>
        path === apiPath ? { folder, separatePages } : { folder, separatePages, movedFrom: path, include },
      ),
    },
  };
}

function translateEntry(entry: unknown, index: number, translation: Translation) {
  const { file } = translation;
  warnOfKeys(entry, ["metadata", index], METADATA_KEYS, file);
  const mappings = mappingsAt(entry, "src");
  for (const [extension, name, remedy] of FOREIGN) {
    const isNamed = mappings.some(({ files }) => files.some((glob) => extension.test(glob)));
    if (isNamed) file.warn(["metadata", index, "src"], `names ${name}, which csdoc does not read`, remedy);
  }
  const folder = textAt(entry, "output") ?? textAt(entry, "dest") ?? DEFAULT_API_PATH;
  return {
    folder,
    path: publishedPath(folder, translation),
    include: mappings.flatMap((mapping) => includesOf(mapping, translation)),
    exclude: mappings.flatMap((mapping) => excludesOf(mapping, translation)),
    separatePages: textAt(entry, "memberLayout")?.toLowerCase() === "separatepages",
  };
}

function includesOf(mapping: FileMapping, { folder, fromRoot, reader, report }: Translation): string[] {
  const isSolution = (glob: string) => /\.slnx?$/i.test(glob);
  const isForeign = (glob: string) =>
    FOREIGN.some(([extension]) => extension.test(glob)) && !/[{,]cs(proj)?\b/i.test(glob);
  const solutions = mappedFiles([{ ...mapping, files: mapping.files.filter(isSolution) }], folder, reader, report);
  const projects = solutions.flatMap(({ file }) => projectsOfSolution(file, reader, report)).map(fromRoot);
  const globs = mapping.files.filter((glob) => !isSolution(glob) && !isForeign(glob));
  return [...projects, ...globs.map((glob) => posix.join(fromRoot(mapping.src ?? "."), glob))];
}

/** DocFX's excludes choose among the files that are named. csdoc's would also take sources out of a named project. */
function excludesOf({ files, exclude = [], src = "." }: FileMapping, { fromRoot }: Translation): string[] {
  const namesProjects = files.every((glob) => /proj}?$/i.test(glob));
  return exclude
    .filter((glob) => !/(^|\/)(bin|obj|_site)\/\*\*$/i.test(glob) && !files.every((each) => /\.slnx?$/i.test(each)))
    .map((glob) => (namesProjects ? glob.replace(/\*\*$/, "**/*").replace(/\*$/, "*.csproj") : glob))
    .map((glob) => posix.join(fromRoot(src), glob));
}

/** The folder that holds all that the globs can match, so that the rest of the repository is not searched. */
function commonFolder(globs: string[], { settings, reader }: Translation): string | undefined {
  const starts = globs.map((glob) => reader.locate(settings.root, picomatch.scan(glob).base));
  const holdsAll = (folder: string) => reader.isFolder(folder) && starts.every((start) => isInside(start, folder));
  const folder = foldersUpFrom(starts[0] ?? settings.root).find(holdsAll);
  return (folder && relativeWithSlashes(settings.root, folder)) || undefined;
}

/** Where `build.content` publishes what was generated into a folder. */
function publishedPath(generated: string, { folder, build, reader }: Translation): string {
  const files = ["Type.yml", "Type.md"].map((name) => join(reader.locate(folder, generated), name));
  const placers = mappingsAt(build, "content").map((mapping) => placerOf(mapping, folder, reader));
  const path = files.flatMap((file) => placers.flatMap((place) => place(file) ?? []))[0];
  return path === undefined ? DEFAULT_API_PATH : path.replace(/\/?[^/]*$/, "");
}

/** One build has one set of properties, so a property on which the entries differ is left to each project. */
function propertiesOf(entries: unknown[], { file }: Translation): Record<string, string> {
  const lists = entries.map((entry) => valueAt(entry, "properties"));
  const properties: Record<string, string> = {};
  for (const name of new Set(lists.flatMap((list) => entriesOf(list).map(([key]) => key)))) {
    const [value, other] = new Set(lists.flatMap((list) => valueAt(list, name) ?? []).map(String));
    if (other !== undefined) {
      file.warn(["metadata", 0, "properties", name], "differs between the entries", "It was left to each project.");
    } else if (value) {
      properties[/^targetframework$/i.test(name) ? "TargetFramework" : name] = value;
    }
  }
  return properties;
}
