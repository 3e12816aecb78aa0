// The static property functions that csdoc evaluates. None reads the clock, the environment or a file's content.
import { basename, dirname, extname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { isInside } from "../files/containment.ts";
import { foldersUpFrom, hasExtension, nameWithoutExtension, withSlashes } from "../files/paths.ts";
import { canUse, parseFramework } from "../projects/frameworks.ts";
import { compareVersions, parseVersion } from "../projects/versions.ts";
import { versionOrder } from "./condition.ts";
import { withRegex } from "./regex.ts";
import type { Scope } from "./scope.ts";
import { TOOLS_FOLDER } from "./sdk.ts";
import { isSame, splitList, Unevaluable } from "./text.ts";
import { byLowerCaseName, joined, memberKey, numberOf, type Value } from "./values.ts";

type StaticFunction = (args: string[], scope: Scope) => Value;

const MSBUILD_FUNCTIONS: Record<string, StaticFunction> = {
  Add: ([a, b]) => numberOf(a) + numberOf(b),
  Subtract: ([a, b]) => numberOf(a) - numberOf(b),
  Multiply: ([a, b]) => numberOf(a) * numberOf(b),
  Modulo: ([a, b]) => numberOf(a) % numberOf(b),
  Divide: ([a = "", b = ""]) =>
    `${a}${b}`.includes(".") ? numberOf(a) / numberOf(b) : Math.trunc(numberOf(a) / numberOf(b)),
  BitwiseAnd: ([a, b]) => numberOf(a) & numberOf(b),
  BitwiseOr: ([a, b]) => numberOf(a) | numberOf(b),
  BitwiseXor: ([a, b]) => numberOf(a) ^ numberOf(b),
  AreFeaturesEnabled: () => true,
  IsRunningFromVisualStudio: () => false,
  Escape: ([text = ""]) => text,
  Unescape: ([text = ""]) => text.split(";"),
  ValueOrDefault: ([value, fallback = ""]) => value || fallback,

  VersionEquals: ([a = "", b = ""]) => versionOrder(a, b) === 0,
  VersionNotEquals: ([a = "", b = ""]) => versionOrder(a, b) !== 0,
  VersionGreaterThan: ([a = "", b = ""]) => versionOrder(a, b) > 0,
  VersionGreaterThanOrEquals: ([a = "", b = ""]) => versionOrder(a, b) >= 0,
  VersionLessThan: ([a = "", b = ""]) => versionOrder(a, b) < 0,
  VersionLessThanOrEquals: ([a = "", b = ""]) => versionOrder(a, b) <= 0,

  IsTargetFrameworkCompatible: ([project = "", library = ""]) => canUse(project, library),
  GetTargetFrameworkIdentifier: ([name = ""]) => parseFramework(name).identifier,
  GetTargetFrameworkVersion: ([name = "", least]) => versionText(parseFramework(name).version, least),
  GetTargetPlatformIdentifier: ([name = ""]) => parseFramework(name).platform,
  GetTargetPlatformVersion: ([name = "", least]) =>
    versionText(parseVersion(parseFramework(name).platformVersion) ?? [], least),
  FilterTargetFrameworks: ([list = "", filter = ""]) =>
    splitList(list).filter((name) => splitList(filter).some((other) => isSameVersion(name, other))),

  IsOSPlatform: isPlatform,
  IsOSUnixLike: (_, scope) => platformOf(scope) !== "Windows",

  EnsureTrailingSlash: ([path = ""]) => (path === "" || /[/\\]$/.test(path) ? path : path + sep),
  NormalizePath: (parts, { folder }) => fullPath(folder, parts),
  NormalizeDirectory: (parts, { folder }) => join(fullPath(folder, parts), sep),
  MakeRelative: ([from = "", to = ""], { folder }) =>
    keepingSlash(relative(fullPath(folder, [from]), fullPath(folder, [to])), to),
  GetPathOfFileAbove: ([name = "", start], scope) => fileAbove(start ?? dirname(scope.file), name, scope)?.file ?? "",
  GetDirectoryNameOfFileAbove: ([start = "", name = ""], scope) => fileAbove(start, name, scope)?.folder ?? "",
};

const STRING_FUNCTIONS: Record<string, StaticFunction> = {
  Empty: () => "",
  new: ([text = ""]) => text,
  Copy: ([text = ""]) => text,
  Concat: (parts) => joined(parts, ""),
  Join: ([separator = "", ...parts]) => joined(parts, separator),
  Equals: ([a = "", b = "", comparison = ""]) => (/IgnoreCase$/i.test(comparison) ? isSame(a, b) : a === b),
  Format: ([format = "", ...values]) => formatted(format, values),
  IsNullOrEmpty: ([text = ""]) => text === "",
  IsNullOrWhiteSpace: ([text = ""]) => text.trim() === "",
};

const PATH_FUNCTIONS: Record<string, StaticFunction> = {
  DirectorySeparatorChar: () => sep,
  Combine: (parts) => combine(parts),
  GetFullPath: ([written = "", base = ""], { folder }) => fullPath(folder, [base, written]),
  GetDirectoryName: ([written = ""]) => withSlashes(written).replace(/\/?[^/]*$/, ""),
  GetFileName: ([written = ""]) => (/[/\\]$/.test(written) ? "" : basename(withSlashes(written))),
  GetFileNameWithoutExtension: ([written = ""]) => nameWithoutExtension(withSlashes(written)),
  GetExtension: ([written = ""]) => extname(withSlashes(written)),
  ChangeExtension: ([written = "", extension = ""]) =>
    written.replace(/\.[^./\\]*$/, "") + (extension.startsWith(".") ? extension : `.${extension}`),
  GetRelativePath: ([from = "", to = ""], { folder }) =>
    relative(fullPath(folder, [from]), fullPath(folder, [to])) || ".",
  IsPathRooted: ([written = ""]) => isAbsolute(withSlashes(written)),
};

const REGEX_FUNCTIONS: Record<string, StaticFunction> = {
  Escape: ([text = ""]) => text.replace(/[\\*+?|{[()^$.# ]/g, "\\$&"),
  Split: ([text = "", pattern = "", options = ""], { disk }) =>
    withRegex(pattern, options, disk, (compiled) => text.split(compiled)),
  IsMatch: ([text = "", pattern = "", options = ""], { disk }) =>
    withRegex(pattern, options, disk, (compiled) => compiled.test(text)),
  Match: ([text = "", pattern = "", options = ""], { disk }) => ({
    groups: withRegex(pattern, options, disk, (compiled) => [...(compiled.exec(text) ?? [])].map((part) => part ?? "")),
  }),
  Replace: ([text = "", pattern = "", replacement = "", options = ""], { disk }) =>
    withRegex(pattern, options, disk, (compiled) =>
      text.replace(compiled, replacement.replace(/\$\{(\w+)\}/g, "$<$1>")),
    ),
};

const pathExists: StaticFunction = ([written = ""], scope) => existsFor(scope, scope.folder, written);

const toNumber: StaticFunction = ([text]) => numberOf(text);
const toBoolean: StaticFunction = ([text = ""]) => isSame(text.trim(), "true");

/** Each gives its own name, for `IsOSPlatform`. */
const OS_PLATFORMS: Record<string, StaticFunction> = {
  Windows: () => "Windows",
  Linux: () => "Linux",
  OSX: () => "OSX",
  FreeBSD: () => "FreeBSD",
  Create: ([name = ""]) => name,
};

const CLASSES = byLowerCaseName({
  "System.Runtime.InteropServices.OSPlatform": byLowerCaseName(OS_PLATFORMS),
  "System.Runtime.InteropServices.RuntimeInformation": byLowerCaseName<StaticFunction>({
    IsOSPlatform: isPlatform,
    OSArchitecture: () => "X64",
    ProcessArchitecture: () => "X64",
  }),
  "System.OperatingSystem": byLowerCaseName<StaticFunction>({
    IsOSPlatform: isPlatform,
    IsWindows: (_, scope) => isPlatform(["Windows"], scope),
    IsLinux: (_, scope) => isPlatform(["Linux"], scope),
    IsMacOS: () => false,
  }),
  "System.Math": byLowerCaseName<StaticFunction>({
    Max: ([a, b]) => Math.max(numberOf(a), numberOf(b)),
    Min: ([a, b]) => Math.min(numberOf(a), numberOf(b)),
  }),
  "System.Boolean": byLowerCaseName({ Parse: toBoolean }),
  "System.Int32": byLowerCaseName({ Parse: toNumber }),
  "System.Convert": byLowerCaseName({ ToBoolean: toBoolean, ToInt32: toNumber }),
  MSBuild: byLowerCaseName(MSBUILD_FUNCTIONS),
  "System.String": byLowerCaseName(STRING_FUNCTIONS),
  "System.Version": byLowerCaseName<StaticFunction>({ new: (parts) => parts.join("."), Parse: ([text = ""]) => text }),
  "System.IO.Path": byLowerCaseName(PATH_FUNCTIONS),
  "System.IO.File": byLowerCaseName({ Exists: pathExists }),
  "System.IO.Directory": byLowerCaseName<StaticFunction>({
    Exists: pathExists,
    // In .NET, the parent of `a/b/` is `a/b`.
    GetParent: ([written = ""], { folder }) =>
      resolve(folder, withSlashes(written), /[/\\]$/.test(written) ? "." : ".."),
  }),
  "System.Text.RegularExpressions.Regex": byLowerCaseName(REGEX_FUNCTIONS),
});

export function callStatic(className: string, name: string, args: string[], scope: Scope): Value {
  const staticFunction = CLASSES.get(className.toLowerCase())?.get(memberKey(name));
  if (!staticFunction) throw new Unevaluable(`the function '${className}::${name}'`);
  return staticFunction(args, scope);
}

/** Outside the readable folders nothing exists, so that a project cannot probe the machine. */
export function existsFor({ disk }: Scope, folder: string, written: string): boolean {
  const { path, state } = disk.locate(folder, written);
  return isInside(path, TOOLS_FOLDER) ? /Microsoft\.(Common|CSharp)\.\w+$/i.test(path) : state === "readable";
}

/** It may find an import above the repository: reading that is what gets refused, with a warning that says why. */
function fileAbove(start: string, name: string, scope: Scope): { folder: string; file: string } | undefined {
  const isImport = hasExtension(name, ".props", ".targets");
  for (const folder of foldersUpFrom(resolve(scope.folder, withSlashes(start)))) {
    const { path, state } = scope.disk.locate(folder, name);
    if (state === "readable" || (state === "outside" && isImport)) return { folder, file: path };
  }
  return undefined;
}

function isPlatform([name = ""]: string[], scope: Scope): boolean {
  return isSame(name, platformOf(scope));
}

/** A version with no zeros at its end beyond the `least` number of parts. */
function versionText(version: number[], least = "2"): string {
  const length = Math.max(Math.min(numberOf(least), 4), version.findLastIndex((part) => part !== 0) + 1);
  return Array.from({ length }, (_, index) => version[index] ?? 0).join(".");
}

/** Whether two frameworks are the same but for their platforms. */
function isSameVersion(first: string, second: string): boolean {
  const [a, b] = [parseFramework(first), parseFramework(second)];
  return a.identifier === b.identifier && compareVersions(a.version, b.version) === 0;
}

function formatted(format: string, values: string[]): string {
  if (/\{\d+[,:]/.test(format)) throw new Unevaluable("a format with a width or a specifier");
  // Every second piece is the number of a value.
  const pieces = format
    .split(/\{(\d+)\}/)
    .map((piece, index) => (index % 2 === 0 ? piece : (values[Number(piece)] ?? "")));
  return joined(pieces, "");
}

function platformOf({ properties, file }: Scope): string {
  return isSame(properties.get("OS", file), "Windows_NT") ? "Windows" : "Linux";
}

function combine(parts: string[]): string {
  const paths = parts.map(withSlashes).filter((part) => part !== "");
  const lastRooted = Math.max(
    0,
    paths.findLastIndex((part) => isAbsolute(part)),
  );
  return paths
    .slice(lastRooted)
    .join("/")
    .replace(/(?<=.)\/{2,}/g, "/");
}

function fullPath(folder: string, parts: string[]): string {
  const combined = combine(parts);
  return keepingSlash(resolve(folder, combined), combined);
}

function keepingSlash(result: string, written: string): string {
  return /[/\\]$/.test(written) ? join(result, sep) : result;
}
