// SDKs from NuGet that csdoc does not read, but of which it knows all that decides what is compiled.
import { parseVersion } from "../projects/versions.ts";

/** By name in lower case: the preprocessor symbols that a version of the SDK adds. */
const OTHER_SDKS = new Map<string, (version: number[]) => string[]>([
  ["aspire.apphost.sdk", () => []],
  ["microsoft.build.notargets", () => []],
  ["microsoft.build.traversal", () => []],
  ["mstest.sdk", () => []],
  ["godot.net.sdk", godotSymbols],
]);

/** `written` is such as `Godot.NET.Sdk/4.3.0`. Undefined for an SDK that is not among these. */
export function symbolsOfOtherSdk(written: string): string[] | undefined {
  const [name = "", version = ""] = written.split("/");
  return OTHER_SDKS.get(name.trim().toLowerCase())?.(parseVersion(version) ?? []);
}

/** As the editor builds a project, on Windows. So `TOOLS` is defined, which an add-on's editor classes need. */
function godotSymbols([major = 0, minor = 0, patch = 0]: number[]): string[] {
  const always = ["GODOT", "GODOT_WINDOWS", "GODOT_PC", "TOOLS"];
  if (major < 4) return always;
  const upTo = (last: number) => Array.from({ length: Math.min(last, 99) + 1 }, (_, index) => index);
  const reached = [
    ...upTo(major).slice(4),
    ...upTo(minor).map((each) => `${major}_${each}`),
    ...upTo(patch).map((each) => `${major}_${minor}_${each}`),
  ];
  return [
    ...always,
    ...[major, `${major}_${minor}`, `${major}_${minor}_${patch}`].map((version) => `GODOT${version}`),
    ...reached.map((version) => `GODOT${version}_OR_GREATER`),
  ];
}
