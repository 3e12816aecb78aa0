// Translates the `metadata` section: what to document, and where its pages go.

import { join } from "node:path";
import picomatch from "picomatch";
import type { DocfxApi, DocfxSection } from "../../config/docfx-section.ts";
import type { Config } from "../../config/schema.ts";
import { isInside } from "../../workspace/files/containment.ts";
import { foldersUpFrom, relativeWithSlashes } from "../../workspace/files/paths.ts";
import { matcher } from "../../workspace/files/selection.ts";
import { mappingsAt, placerOf } from "../mappings.ts";
import { METADATA_KEYS, warnOfKeys } from "../unsupported.ts";
import { entriesOf, isTrue, listAt, textAt, valueAt } from "../values.ts";
import { type Sources, translateSources } from "./sources.ts";
import type { Translation } from "./translation.ts";

const DEFAULT_API_PATH = "api";

interface Entry extends Sources {
  api: DocfxApi & { path: string };
  showsPrivate: boolean;
}

export function translateMetadata(translation: Translation): Omit<Config, "docfx"> & { docfx: Partial<DocfxSection> } {
  const written = listAt(translation.file.value, "metadata");
  const entries = written.map((entry, index) => translateEntry(entry, index, translation));
  const [first, second] = entries;
  const include = [...new Set(entries.flatMap((entry) => entry.include))];
  const assemblies = [...new Set(entries.flatMap((entry) => entry.assemblies))];
  if (!first || include.length + assemblies.length === 0) {
    return { api: false, docfx: { apis: entries.map(({ api }) => ({ folder: api.folder })) } };
  }

  const showsPrivate = entries.some((entry) => entry.showsPrivate);
  const { TargetFramework: framework, ...properties } = propertiesOf(written, translation);
  return {
    input: commonFolder(include, translation),
    include,
    exclude: sharedExcludes(entries, translation),
    assemblies,
    framework,
    properties,
    access: showsPrivate ? "private" : undefined,
    apiPath: first.api.path === DEFAULT_API_PATH ? undefined : first.api.path,
    docfx: second ? { apis: entries.map((entry) => ownReference(entry, showsPrivate)) } : onlyReference(first),
  };
}

function translateEntry(entry: unknown, index: number, translation: Translation): Entry {
  warnOfKeys(entry, ["metadata", index], METADATA_KEYS, translation.file);
  const folder = textAt(entry, "output") ?? textAt(entry, "dest") ?? DEFAULT_API_PATH;
  const says = (key: string, value: string) => textAt(entry, key)?.toLowerCase() === value || undefined;
  return {
    ...translateSources(entry, index, translation),
    showsPrivate: isTrue(valueAt(entry, "includePrivateMembers")),
    api: {
      folder,
      path: publishedPath(folder, translation),
      filter: textAt(entry, "filter"),
      disableDefaultFilter: isTrue(valueAt(entry, "disableDefaultFilter")) || undefined,
      separatePages: says("memberLayout", "separatepages"),
      nestedNamespaces: says("namespaceLayout", "nested"),
    },
  };
}

function onlyReference({ api: { path, filter, disableDefaultFilter, ...api } }: Entry): Partial<DocfxSection> {
  return { filters: filter ? [filter] : [], disableDefaultFilter, apis: [api] };
}

function ownReference({ api, include, exclude, assemblies, showsPrivate }: Entry, anyShowsPrivate: boolean): DocfxApi {
  const globs = [...include, ...assemblies];
  if (globs.length === 0) return { folder: api.folder };
  return { ...api, include: globs, exclude, hidesPrivate: (anyShowsPrivate && !showsPrivate) || undefined };
}

/** One entry often excludes what the next one takes. */
function sharedExcludes(entries: Entry[], { settings }: Translation): string[] {
  const globs = entries.flatMap((entry) => {
    const others = entries.flatMap((other) => (other === entry ? [] : other.files));
    return entry.exclude.filter((glob) => !others.some(matcher(settings.root, [glob])));
  });
  return [...new Set(globs)];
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
