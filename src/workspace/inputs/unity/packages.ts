// Unity's packages: the one that a folder belongs to, and those that a project has installed.
import { join } from "node:path";
import type { PackageInfo } from "../../../model/package.ts";
import type { Context } from "../../context.ts";
import { foldersUpFrom } from "../../files/paths.ts";
import type { Reader } from "../../files/reader.ts";
import { fieldOf, keysOf, parseJson, readJson, textFieldOf } from "../../formats/json.ts";
import { parseVersion } from "../../projects/versions.ts";

export interface UnityPackage {
  folder: string;
  info: PackageInfo;
  /** The oldest editor that it runs in. */
  editorVersion?: number[];
  /** Its package.json. */
  manifest: unknown;
}

export function packageAbove(start: string, reader: Reader): UnityPackage | undefined {
  for (const folder of foldersUpFrom(start)) {
    const file = join(folder, "package.json");
    const manifest = reader.exists(file) ? parseJson(reader.text(file, () => {}) ?? "") : undefined;
    const id = textFieldOf(manifest, "name") ?? "";
    const editorVersion = parseVersion(textFieldOf(manifest, "unity") ?? "");
    // npm's packages have the same file, but seldom a reversed domain for a name.
    if (!id || !(editorVersion || /^[\w-]+(\.[\w-]+){2,}$/.test(id))) continue;
    const existing = (name: string) => [reader.locate(folder, name)].find((path) => reader.exists(path));
    const info: PackageInfo = {
      registry: "unity",
      id,
      description: textFieldOf(manifest, "description"),
      readme: existing("README.md"),
      manual: existing("Documentation~"),
      dependencies: keysOf(fieldOf(manifest, "dependencies")),
    };
    return { folder, info, editorVersion, manifest };
  }
  return undefined;
}

/** Their versions by name. That of a package from a path or a git URL is empty. */
export function installedPackages(
  project: string | undefined,
  own: UnityPackage | undefined,
  { reader, report }: Context,
): Map<string, number[]> {
  const files = project ? ["manifest.json", "packages-lock.json"].map((name) => join(project, "Packages", name)) : [];
  const lists = files.filter((file) => reader.exists(file)).map((file) => readJson(file, reader, report));
  const installed = new Map<string, number[]>();
  if (own) installed.set(own.info.id, parseVersion(textFieldOf(own.manifest, "version") ?? "") ?? []);
  // The later a file, the better it knows.
  for (const dependencies of [own?.manifest, ...lists].map((list) => fieldOf(list, "dependencies"))) {
    for (const name of keysOf(dependencies)) {
      const written = textFieldOf(dependencies, name) ?? textFieldOf(fieldOf(dependencies, name), "version");
      installed.set(name, parseVersion(written ?? "") ?? installed.get(name) ?? []);
    }
  }
  return installed;
}
