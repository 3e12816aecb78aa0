// Target frameworks: what their names mean, which is newer, and which can use which.

import { compareVersions, parseVersion } from "./versions.ts";

export interface Framework {
  /** `.NETCoreApp`, `.NETStandard`, `.NETFramework`, or as written for any other. */
  identifier: string;
  version: number[];
  /** The `windows` of `net8.0-windows10.0`, or empty. */
  platform: string;
  platformVersion: string;
}

/** The most that one assembly is read for. */
export const MAX_TARGETS = 30;

/** The name of the target that Unity compiles, in an assembly that has a project too. */
export const UNITY = "Unity";

/** The newer families come first. */
const IDENTIFIERS = new Map([
  ["netcoreapp", ".NETCoreApp"],
  ["netstandard", ".NETStandard"],
  ["netframework", ".NETFramework"],
]);

/** The highest .NET Standard that a framework implements, from a version on. */
const STANDARDS = [
  { identifier: ".NETCoreApp", from: [3], standard: [2, 1] },
  { identifier: ".NETCoreApp", from: [2], standard: [2, 0] },
  { identifier: ".NETCoreApp", from: [1], standard: [1, 6] },
  { identifier: ".NETFramework", from: [4, 6, 1], standard: [2, 0] },
  { identifier: ".NETFramework", from: [4, 6], standard: [1, 3] },
  { identifier: ".NETFramework", from: [4, 5, 1], standard: [1, 2] },
  { identifier: ".NETFramework", from: [4, 5], standard: [1, 1] },
  { identifier: "uap", from: [10, 0, 15064], standard: [2, 0] },
  { identifier: "uap", from: [0], standard: [1, 4] },
  { identifier: "tizen", from: [6], standard: [2, 1] },
  { identifier: "tizen", from: [4], standard: [2, 0] },
  ...["monoandroid", "xamarinios", "xamarin.ios", "xamarinmac", "xamarin.mac"].map((identifier) => ({
    identifier,
    from: [0],
    standard: [2, 1],
  })),
];

/** The name of a target that belongs to one of an assembly's several projects: `Desktop (net8.0)`. */
export function variantName(variant: string, framework: string | undefined): string {
  return framework ? `${variant} (${framework})` : variant;
}

/**
 * Reads `net8.0-windows`, `net472`, `.NETStandard,Version=v2.0` and a variant's name. Any other name is a family of
 * its own.
 */
export function parseFramework(written: string): Framework {
  const name = / \(([^()]+)\)$/.exec(written)?.[1] ?? written;
  const parts = /^\.?([a-z]+(?:\.[a-z]+)?)(?:,version=v)?(\d+(?:\.\d+)*)(?:-([a-z]+)([\d.]*))?$/.exec(
    name.trim().toLowerCase(),
  );
  const [, family = name.toLowerCase(), digits = "0", platform = "", platformVersion = ""] = parts ?? [];
  const version = parseVersion(digits.includes(".") ? digits : [...digits].join(".")) ?? [0];
  if (version.length === 1) version.push(0);
  const netFamily = compareVersions(version, [5]) >= 0 ? "netcoreapp" : "netframework";
  const identifier = IDENTIFIERS.get(family === "net" ? netFamily : family) ?? family;
  // Before .NET 5, a suffix such as `-client` named a profile.
  return { identifier, version, platform: identifier === ".NETCoreApp" ? platform : "", platformVersion };
}

/** Whether a project for one framework can reference a library for another. */
export function canUse(projectName: string, libraryName: string): boolean {
  const project = parseFramework(projectName);
  const library = parseFramework(libraryName);
  if (library.platform && library.platform !== project.platform) return false;
  const hasVersions = library.platform && library.platformVersion && project.platformVersion;
  if (hasVersions && compareVersions(platformVersionOf(library), platformVersionOf(project)) > 0) return false;
  if (library.identifier === project.identifier) return compareVersions(library.version, project.version) <= 0;
  const implemented = STANDARDS.find(
    ({ identifier, from }) => identifier === project.identifier && compareVersions(project.version, from) >= 0,
  );
  if (!implemented || library.identifier !== ".NETStandard") return false;
  return compareVersions(library.version, implemented.standard) <= 0;
}

function platformVersionOf({ platformVersion }: Framework): number[] {
  return parseVersion(platformVersion) ?? [];
}

/** Of two that differ only by platform, the one without comes first. */
export function newestFirst(names: string[]): string[] {
  const families = [...IDENTIFIERS.values()].reverse();
  return names.toSorted((first, second) => {
    const a = parseFramework(first);
    const b = parseFramework(second);
    return (
      families.indexOf(b.identifier) - families.indexOf(a.identifier) ||
      compareVersions(b.version, a.version) ||
      Number(a.platform !== "") - Number(b.platform !== "")
    );
  });
}

/** The one that NuGet would give a project: the newest usable of its own family, or else of .NET Standard. */
export function nearestFramework(wanted: string, offered: string[]): string | undefined {
  if (offered.includes(wanted)) return wanted;
  const { identifier, platform } = parseFramework(wanted);
  const usable = newestFirst(offered.filter((name) => canUse(wanted, name)));
  const family = usable.filter((name) => parseFramework(name).identifier === identifier);
  const [newest] = family;
  if (newest === undefined) return usable[0];
  return family.find((name) => parseFramework(name).platform === platform && canUse(name, newest)) ?? newest;
}
