// The preprocessor symbols that the .NET SDK defines for a target framework.

import type { Framework } from "../projects/frameworks.ts";
import { compareVersions, parseVersion } from "../projects/versions.ts";

const NET_CORE_VERSIONS = ["1.0", "1.1", "2.0", "2.1", "2.2", "3.0", "3.1"];
const NET_STANDARD_VERSIONS = ["1.0", "1.1", "1.2", "1.3", "1.4", "1.5", "1.6", "2.0", "2.1"];
const NET_FRAMEWORK_VERSIONS = "2.0 3.0 3.5 4.0 4.5 4.5.1 4.5.2 4.6 4.6.1 4.6.2 4.7 4.7.1 4.7.2 4.8 4.8.1".split(" ");
const WINDOWS_BUILDS = ["17763", "18362", "19041", "20348", "22000", "22621", "26100"];
const WINDOWS_VERSIONS = ["7.0", "8.0", ...WINDOWS_BUILDS.map((build) => `10.0.${build}.0`)];
const DEFAULT_PLATFORM_VERSIONS = new Map([
  ["windows", "7.0"],
  ["browser", "1.0"],
  ["wasi", "1.0"],
]);

export function frameworkSymbols(framework: Framework): string[] {
  const { identifier, version } = framework;
  const family = identifier.replaceAll(".", "").toUpperCase();
  const exact = version.join("_");
  switch (identifier) {
    case ".NETFramework":
      return [family, `NET${version.join("")}`, ...orGreater("NET", NET_FRAMEWORK_VERSIONS, version, "")];
    case ".NETStandard":
      return [family, family + exact, ...orGreater(family, NET_STANDARD_VERSIONS, version)];
    case ".NETCoreApp": {
      const core = [family, ...orGreater(family, NET_CORE_VERSIONS, version)];
      const major = Math.min(version[0] ?? 0, 99);
      if (major < 5) return [...core, family + exact];
      const netVersions = Array.from({ length: major - 4 }, (_, index) => `${index + 5}.0`);
      return [...core, "NET", `NET${exact}`, ...orGreater("NET", netVersions, version), ...platformSymbols(framework)];
    }
    default:
      return [family, family + exact];
  }
}

/** The versions of Android's and Apple's platforms come with their workloads, so only a written one is known. */
function platformSymbols({ platform, platformVersion }: Framework): string[] {
  const name = platform.toUpperCase();
  const written = platformVersion || (DEFAULT_PLATFORM_VERSIONS.get(platform) ?? "");
  const parts = parseVersion(written);
  if (!name || !parts) return name ? [name] : [];
  const [major = 0, minor = 0, build = 0] = parts;
  const version = name === "WINDOWS" && major >= 10 ? [major, minor, build, 0] : [major, minor, ...parts.slice(2)];
  const known = name === "WINDOWS" ? WINDOWS_VERSIONS : [version.join(".")];
  return [name, name + version.join("_"), ...orGreater(name, known, version)];
}

function orGreater(prefix: string, versions: string[], current: number[], separator = "_"): string[] {
  return versions
    .filter((version) => compareVersions(parseVersion(version) ?? [], current) <= 0)
    .map((version) => `${prefix}${version.replaceAll(".", separator)}_OR_GREATER`);
}
