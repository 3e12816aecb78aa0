// What `dotnet pack` would put in a project's package, as far as its files say so.
import { basename, join } from "node:path";
import type { PackageInfo } from "../../model/package.ts";
import { withSlashes } from "../files/paths.ts";
import { descendantsOf, type Element } from "../formats/xml.ts";
import { type Evaluation, propertyOf } from "./evaluate.ts";
import { expand } from "./expand.ts";
import { metadataOf } from "./item-lists.ts";
import type { Item } from "./item-set.ts";
import { evaluateItems } from "./items.ts";
import { isSame, splitList } from "./text.ts";

export interface PackedFile {
  /** As written, with slashes. */
  source: string;
  /** The first name of its path in the package, in lower case: `lib`, `analyzers`. */
  folder: string;
}

/** The files that it packs by hand. Most are added inside targets, which are not run, so conditions are not judged. */
export function packedFiles(evaluation: Evaluation): PackedFile[] {
  const { scope, itemGroups } = evaluation;
  const ownAssembly = `${propertyOf(evaluation, "AssemblyName")}.dll`;
  const textOf = (written: string, { place }: Element) => {
    const withOutput = written.replace(/\$\(Target(Path|FileName)\)/gi, () => `/${ownAssembly}`);
    const { value = "" } = scope.properties.attempt(place, () => expand(withOutput, { ...scope, file: place.file }));
    return withSlashes(value);
  };
  const root = scope.disk.document(scope.file, scope.report);
  const elements = new Set([...itemGroups.flatMap(({ children }) => children), ...(root ? descendantsOf(root) : [])]);

  return [...elements, ...nuspecEntries(evaluation)].flatMap((element) => {
    const target = targetOf(element);
    if (target === undefined) return [];
    const { Include, Update, src } = element.attributes;
    const [folder = ""] = textOf(target, element).toLowerCase().split("/").filter(Boolean);
    return splitList(textOf(Include ?? Update ?? src ?? "", element)).map((source) => ({ source, folder }));
  });
}

function targetOf({ name, attributes, children }: Element): string | undefined {
  if (name === "BuildOutputInPackage") return "lib";
  if (name === "file") return attributes.target;
  const metadata = (key: string) => attributes[key] ?? children.find((child) => child.name === key)?.text;
  return metadata("PackagePath") ?? (metadata("Pack") ? "" : undefined);
}

function nuspecEntries(evaluation: Evaluation): Element[] {
  const { disk, folder, report } = evaluation.scope;
  const written = propertyOf(evaluation, "NuspecFile");
  const nuspec = written ? disk.locate(folder, written) : undefined;
  const root = nuspec?.state === "readable" ? disk.document(nuspec.path, report) : undefined;
  return root ? descendantsOf(root) : [];
}

export function packageOf(evaluation: Evaluation): PackageInfo {
  const property = (name: string) => propertyOf(evaluation, name);
  const { disk, folder } = evaluation.scope;
  const items = evaluateItems(evaluation, ["PackageReference", "ProjectReference"]);
  const isPrivate = (item: Item) => isSame(metadataOf(item, "PrivateAssets"), "all");
  const dependencies = items("PackageReference").filter((item) => !isPrivate(item));
  const privateProjects = items("ProjectReference")
    .filter(isPrivate)
    .map(({ identity }) => disk.locate(folder, identity).path);
  return {
    registry: "nuget",
    id: property("PackageId") || property("AssemblyName") || property("MSBuildProjectName"),
    description: (property("PackageDescription") || property("Description")).replace(/\s+/g, " ") || undefined,
    readme: readmeOf(evaluation),
    dependencies: [...new Set(dependencies.map(({ identity }) => identity))],
    privateProjects: privateProjects.length > 0 ? privateProjects : undefined,
  };
}

/** `PackageReadmeFile` is a path in the package. The item that packs the file says where it is on disk. */
function readmeOf(evaluation: Evaluation): string | undefined {
  const { disk, folder } = evaluation.scope;
  const name = basename(withSlashes(propertyOf(evaluation, "PackageReadmeFile")));
  if (!name) return undefined;
  const packed = packedFiles(evaluation).filter(({ source }) => isSame(basename(source), name));
  const locations = [...packed.map(({ source }) => source), join(folder, name)].map((path) =>
    disk.locate(folder, path),
  );
  return locations.find(({ state }) => state === "readable")?.path;
}
