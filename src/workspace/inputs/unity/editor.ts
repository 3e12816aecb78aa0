// What Unity's editor knows when it compiles the scripts of a folder: its own version, the packages and the symbols.
import { join } from "node:path";
import type { Context } from "../../context.ts";
import { foldersUpFrom } from "../../files/paths.ts";
import type { Reader } from "../../files/reader.ts";
import { compareVersions, parseVersion } from "../../projects/versions.ts";
import { installedPackages, packageAbove } from "./packages.ts";

export interface Editor {
  version: number[];
  /** The version of an installed package, which is empty if it is not known; undefined if it is not installed. */
  versionOf(packageName: string): number[] | undefined;
  symbols: string[];
}

/** The first and the last minor version of each major one. */
const RELEASES = [
  [5, 3, 6],
  [2017, 1, 4],
  [2018, 1, 4],
  [2019, 1, 4],
  [2020, 1, 3],
  [2021, 1, 3],
  [2022, 1, 3],
  [2023, 1, 3],
  [6000, 0, 7],
] as const;

/** A package that is in no project is read as in this version, unless it needs a newer one. */
const CURRENT_VERSION = [6000, 3];
const VERSION_FILE = join("ProjectSettings", "ProjectVersion.txt");

function isUnityProject(folder: string, reader: Reader): boolean {
  return reader.exists(join(folder, VERSION_FILE));
}

/** The folder that holds `Assets`. */
export function unityProjectAbove(folder: string, reader: Reader): string | undefined {
  return foldersUpFrom(folder).find((each) => isUnityProject(each, reader));
}

export function editorFor(folder: string, context: Context): Editor {
  const { reader } = context;
  const project = unityProjectAbove(folder, reader);
  const own = packageAbove(folder, reader);
  const written = project && /m_EditorVersion: ([\d.]*\d)/.exec(textOf(join(project, VERSION_FILE), reader))?.[1];
  const needed = own?.editorVersion ?? [];
  const version =
    parseVersion(written ?? "") ?? (compareVersions(needed, CURRENT_VERSION) > 0 ? needed : CURRENT_VERSION);

  const installed = installedPackages(project, own, context);
  // The engine's modules are on unless a project has turned them off.
  const isDefault = (name: string) => !project && /^com\.unity\.(modules\.|ugui$)/.test(name);
  const responseFiles = [folder, ...(project ? [join(project, "Assets")] : [])].map((each) => join(each, "csc.rsp"));
  const responseFile = responseFiles.find((file) => reader.exists(file));
  const playerSettings = project ? playerSettingsOf(project, reader) : "";
  return {
    version,
    versionOf: (name) => installed.get(name) ?? (isDefault(name) ? [] : undefined),
    symbols: [
      ...versionSymbols(version),
      ...profileSymbols(version, playerSettings),
      ...playerSymbols(playerSettings),
      ...(responseFile ? responseSymbols(textOf(responseFile, reader)) : []),
    ],
  };
}

export function productNameOf(project: string, reader: Reader): string | undefined {
  return /^ +productName: (.+)/m.exec(playerSettingsOf(project, reader))?.[1];
}

/** Empty where the project stores them in binary. */
function playerSettingsOf(project: string, reader: Reader): string {
  return textOf(join(project, "ProjectSettings", "ProjectSettings.asset"), reader);
}

function textOf(file: string, reader: Reader): string {
  return reader.text(file, () => {}) ?? "";
}

function versionSymbols([major = 0, minor = 0]: number[]): string[] {
  const first = RELEASES.find(([release]) => release === major)?.[1] ?? 0;
  const reached = [...RELEASES.filter(([release]) => release < major), [major, first, Math.min(minor, 99)] as const];
  const orNewer = reached.flatMap(([release, from, to]) =>
    Array.from({ length: to - from + 1 }, (_, index) => `UNITY_${release}_${from + index}_OR_NEWER`),
  );
  const language = orNewer.includes("UNITY_2018_3_OR_NEWER") ? ["CSHARP_7_OR_LATER", "CSHARP_7_3_OR_NEWER"] : [];
  return [`UNITY_${major}`, `UNITY_${major}_${minor}`, ...orNewer, ...language];
}

/** For the "API compatibility level", which is 3 for .NET Framework and 6, the default, for .NET Standard. */
function profileSymbols(version: number[], playerSettings: string): string[] {
  const level = /^ +apiCompatibilityLevel: (\d+)/m.exec(playerSettings)?.[1] ?? "6";
  if (level === "3") return ["NET_4_6"];
  if (level !== "6") return [];
  const hasVersion21 = compareVersions(version, [2021, 2]) >= 0;
  return [
    "NET_STANDARD_2_0",
    ...(hasVersion21 ? ["NET_STANDARD", "NET_STANDARD_2_1", "NETSTANDARD", "NETSTANDARD2_1"] : []),
  ];
}

/** The "Scripting Define Symbols" of the standalone player, which older versions call 1. */
function playerSymbols(playerSettings: string): string[] {
  const [, byPlatform = ""] = /^ {2}scriptingDefineSymbols:\n((?: {4}.*\n)+)/m.exec(playerSettings) ?? [];
  return /^ +(?:Standalone|1): (.*)/m.exec(byPlatform)?.[1]?.match(/\w+/g) ?? [];
}

function responseSymbols(text: string): string[] {
  const options = text.replace(/^[ \t]*#.*/gm, "").matchAll(/(?:^|\s)[-/](?:define|d):(\S+)/gi);
  return [...options].flatMap(([, list = ""]) => list.match(/\w+/g) ?? []);
}
