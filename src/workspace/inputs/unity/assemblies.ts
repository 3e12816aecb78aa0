// Reads Unity's assembly definitions. An .asmdef owns the scripts under it; an .asmref adds its own to one.

import { basename, dirname, sep } from "node:path";
import { once } from "../../../caching/memoize.ts";
import type { Context } from "../../context.ts";
import { hasExtension, nameWithoutExtension } from "../../files/paths.ts";
import { fieldOf, readJson, stringsOf, textFieldOf } from "../../formats/json.ts";
import type { Candidate, Contents, Traits } from "../../projects/candidate.ts";
import { groupByOwner } from "../../projects/owners.ts";
import { editorFor, productNameOf, unityProjectAbove } from "./editor.ts";
import { isHidden, isInCache } from "./folders.ts";
import { packageAbove, type UnityPackage } from "./packages.ts";
import { versionDefines } from "./version-defines.ts";

interface Definition {
  file: string;
  name: string;
  json: unknown;
  scripts: string[];
  package: UnityPackage | undefined;
}

/** The symbols that an assembly for one platform can count on. */
const PLATFORM_SYMBOLS = new Map([
  ["Editor", ["UNITY_EDITOR"]],
  ["Android", ["UNITY_ANDROID"]],
  ["iOS", ["UNITY_IOS"]],
  ["tvOS", ["UNITY_TVOS"]],
  ["WebGL", ["UNITY_WEBGL"]],
  ["WSA", ["UNITY_WSA"]],
  ["LinuxStandalone64", ["UNITY_STANDALONE", "UNITY_STANDALONE_LINUX"]],
  ["macOSStandalone", ["UNITY_STANDALONE", "UNITY_STANDALONE_OSX"]],
  ["WindowsStandalone64", ["UNITY_STANDALONE", "UNITY_STANDALONE_WIN"]],
]);

/** `files` holds the definitions and the scripts. */
export function readUnityAssemblies(
  files: readonly string[],
  context: Context,
): (file: string) => Candidate | undefined {
  const { reader, report } = context;
  const owners = files.filter((file) => hasExtension(file, ".asmdef", ".asmref"));
  if (owners.length === 0) return () => undefined;
  const byOwner = groupByOwner(
    files.filter((file) => hasExtension(file, ".cs")),
    owners,
  );
  const scriptsOf = (owner: string) =>
    byOwner.get(dirname(owner))?.filter((file) => !isHidden(file, dirname(owner))) ?? [];
  const definitions: Definition[] = [];
  const byReference = new Map<string, Definition>();

  for (const file of owners.filter((owner) => hasExtension(owner, ".asmdef"))) {
    const json = readJson(file, reader, report);
    const name = textFieldOf(json, "name") ?? nameWithoutExtension(file);
    const definition = { file, name, json, scripts: scriptsOf(file), package: packageAbove(dirname(file), reader) };
    definitions.push(definition);
    byReference.set(name, definition);
    const guid = /^guid: (\w+)/m.exec(reader.text(`${file}.meta`, () => {}) ?? "")?.[1];
    if (guid) byReference.set(`GUID:${guid}`, definition);
  }
  for (const file of owners.filter((owner) => hasExtension(owner, ".asmref"))) {
    const definition = byReference.get(textFieldOf(readJson(file, reader, report), "reference") ?? "");
    if (definition) definition.scripts = definition.scripts.concat(scriptsOf(file)).sort();
  }

  const hasAssets = files.some((file) => file.includes(`${sep}Assets${sep}`, context.settings.repository.length));
  const publishes = definitions.some((each) => each.package && (!hasAssets || isNamesake(each.package, context)));
  const toCandidate = (definition: Definition): Candidate => ({
    file: definition.file,
    frameworks: [],
    traits: traitsOf(definition, publishes, context),
    contents: once(() => contentsOf(definition, byReference, context)),
  });
  const byFile = new Map(definitions.map((each) => [each.file, toCandidate(each)]));
  return (file) => byFile.get(file);
}

/** A game holds other people's packages. The repository of a package holds a project to try it in, and is named for it. */
function isNamesake({ folder, info }: UnityPackage, { settings, reader }: Context): boolean {
  if (folder === settings.repository) return true;
  const plain = (name = "") => name.toLowerCase().replace(/[^a-z\d]/g, "");
  const project = unityProjectAbove(folder, reader);
  const holders = [
    basename(settings.repository),
    ...(project ? [basename(project), productNameOf(project, reader)] : []),
  ];
  const names = [info.id.split(".").slice(2).join(""), info.id].map(plain).filter((name) => name.length > 2);
  return holders.some((holder) => names.some((name) => plain(holder).startsWith(name)));
}

/** `publishes` says whether the repository is that of a package. */
function traitsOf({ file, json, package: owner }: Definition, publishes: boolean, { reader }: Context): Traits {
  const lists = (name: string, value: string) => stringsOf(fieldOf(json, name)).includes(value);
  const project = unityProjectAbove(dirname(file), reader);
  const top = owner?.folder ?? project;
  return {
    isTest: lists("optionalUnityReferences", "TestAssemblies") || lists("defineConstraints", "UNITY_INCLUDE_TESTS"),
    isMadeByUnity: project !== undefined && isInCache(file, project),
    isHiddenFromUnity: top !== undefined && isHidden(file, top),
    isPackage: publishes ? owner !== undefined : undefined,
  };
}

function contentsOf(definition: Definition, byReference: Map<string, Definition>, context: Context): Contents {
  const list = (name: string) => stringsOf(fieldOf(definition.json, name));
  const references = list("references").filter((reference) => reference !== "");
  const editor = editorFor(dirname(definition.file), context);
  const platforms = list("includePlatforms");
  const players = platforms.length > 1 ? platforms.filter((name) => name !== "Editor") : platforms;
  const defines = [
    // The assembly exists only where its constraints hold. Of `A || B`, the first is taken to.
    ...list("defineConstraints").flatMap((constraint) => /^\s*(\w+)/.exec(constraint)?.[1] ?? []),
    ...(PLATFORM_SYMBOLS.get(players.join()) ?? []),
    ...versionDefines(fieldOf(definition.json, "versionDefines"), editor),
    ...editor.symbols,
    ...context.settings.define,
  ];
  return {
    assemblyName: definition.name,
    targets: [{ files: definition.scripts, defines: [...new Set(defines)], usings: [] }],
    references: references.flatMap((reference) => byReference.get(reference)?.file ?? []),
    assemblyFiles: [],
    missingReferences: ["UnityEngine", ...references.filter((reference) => !byReference.has(reference))],
    internalsVisibleTo: [],
    disabledWarnings: [],
    packages: definition.package && [definition.package.info],
    diagnostics: [],
  };
}
