// Finds the reference assemblies that a .NET SDK installs, without running anything.

import { homedir } from "node:os";
import { join } from "node:path";
import { namesIn } from "../workspace/files/paths.ts";
import { compareVersions, parseVersion } from "../workspace/projects/versions.ts";

const PACKS = ["Microsoft.NETCore.App.Ref", "Microsoft.AspNetCore.App.Ref"];

const UNIX_ROOTS = [
  "/usr/share/dotnet",
  "/usr/lib/dotnet",
  "/usr/lib64/dotnet",
  "/usr/local/share/dotnet",
  "/opt/homebrew/opt/dotnet/libexec",
  "/snap/dotnet-sdk/current",
];

/** Where .NET may be installed. `DOTNET_ROOT`, where it is set, is the only place. */
export function dotnetRoots(): string[] {
  const { DOTNET_ROOT, ProgramFiles, LOCALAPPDATA } = process.env;
  if (DOTNET_ROOT) return [DOTNET_ROOT];
  const windowsRoots = [
    ...(ProgramFiles ? [join(ProgramFiles, "dotnet")] : []),
    ...(LOCALAPPDATA ? [join(LOCALAPPDATA, "Microsoft", "dotnet")] : []),
  ];
  return [...(process.platform === "win32" ? windowsRoots : UNIX_ROOTS), join(homedir(), ".dotnet")];
}

/** The folder of assemblies in the newest installed version of each pack. */
export function findReferencePacks(roots: readonly string[]): string[] {
  return PACKS.flatMap((pack) => {
    const versions = roots.flatMap((root) => entriesOf(join(root, "packs", pack)));
    versions.sort((a, b) => compareVersions(parseVersion(b.name) ?? [], parseVersion(a.name) ?? []));
    const [newest] = versions.flatMap((version) => entriesOf(join(version.path, "ref")));
    return newest ? [newest.path] : [];
  });
}

function entriesOf(folder: string): { name: string; path: string }[] {
  return namesIn(folder).map((name) => ({ name, path: join(folder, name) }));
}
