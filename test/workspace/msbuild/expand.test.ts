import { expect, onTestFinished, test, vi } from "vitest";
import { csproj, projectOf } from "../repository.ts";

const naming = (expression, before = "<Word>Sky.Dome</Word>") =>
  csproj(`<PropertyGroup>${before}<AssemblyName>[${expression}]</AssemblyName></PropertyGroup>`);

const expressions = [
  ["$(word)$(Unset)", "Sky.Dome"],
  ["$(MSBuildProjectName) $(MSBuildThisFileExtension)", "Sky .csproj"],
  ["%24(Word)", "$(Word)"],
  ["$(Word.Replace('.', ', ').ToUpperInvariant())", "SKY, DOME"],
  ["$(Word.Substring(0, $([MSBuild]::Subtract($(Word.Length), 5))))", "Sky"],
  ["$(Word.Split('.')[1])", "Dome"],
  ["$(Word.TrimEnd('em').TrimStart(`S`))", "ky.Do"],
  ["$(Word.StartsWith('sky')) $(Word.StartsWith('sky', StringComparison.OrdinalIgnoreCase))", "False True"],
  ["$([System.String]::Copy('$(Word.Replace('S', 's'))').IndexOf('s'))", "0"],
  ["$([MSBuild]::ValueOrDefault('$(Unset)', 'other'))", "other"],
  ["$([MSBuild]::VersionGreaterThanOrEquals('v4.10', '4.9.1'))", "True"],
  ["$([System.Version]::Parse('3.12.1').Minor)", "12"],
  ["$([MSBuild]::IsTargetFrameworkCompatible('net462', 'netstandard2.0'))", "True"],
  [
    "$([MSBuild]::GetTargetFrameworkIdentifier('net48')) $([MSBuild]::GetTargetFrameworkVersion('net472'))",
    ".NETFramework 4.7.2",
  ],
  ["$([MSBuild]::GetTargetPlatformIdentifier('net8.0-ios17.0'))", "ios"],
  ["$([System.IO.Path]::GetFileNameWithoutExtension($([System.IO.Path]::Combine('a', 'b.c.d'))))", "b.c"],
  ["$([System.IO.Directory]::GetParent('$(MSBuildThisFileDirectory)').Name)", "Sky"],
  ["$([System.Text.RegularExpressions.Regex]::Replace('net8.0', '^net(\\d+).*', 'v$1'))", "v8"],
  ["$([System.Text.RegularExpressions.Regex]::Match('net8.0', '(\\d)\\.').Groups[1].Value)", "8"],
  [
    "$([System.Runtime.InteropServices.RuntimeInformation]::IsOSPlatform($([System.Runtime.InteropServices.OSPlatform]::get_OSX())))",
    "False",
  ],
  ["$([System.OperatingSystem]::IsWindows())", "True"],
  ["$([MSBuild]::Divide(7, 2)) $([MSBuild]::BitwiseOr(1, 4)) $([System.Math]::Max(3, 12))", "3 5 12"],
  [
    "$([MSBuild]::GetTargetFrameworkVersion('net8.0', 1)) $([MSBuild]::GetTargetPlatformVersion('net8.0-ios17.2', 3))",
    "8 17.2.0",
  ],
  ["$([MSBuild]::FilterTargetFrameworks('net7.0;net8.0-ios;net472', 'net8.0;net472'))", "net8.0-ios;net472"],
  ["$([MSBuild]::IsTargetFrameworkCompatible('uap10.0.16299', 'netstandard2.0'))", "True"],
  ["$([MSBuild]::IsTargetFrameworkCompatible('net8.0-windows7.0', 'net8.0-windows10.0.19041'))", "False"],
  ["$([System.String]::Format('{1}-{0}', 'a', $(Word.Insert(3, 's').PadLeft(10, '_'))))", "_Skys.Dome-a"],
  ["$([System.IO.Path]::ChangeExtension('a.b/c.d', 'e')) $(Word.get_Length())", "a.b/c.e 8"],
  ["$([System.Text.RegularExpressions.Regex]::Split('a1b22c', '\\d+')[2])", "c"],
];

test.each(expressions)("%s is %s", async (expression, expected) => {
  expect((await projectOf(naming(expression))).assemblyName).toBe(`[${expected}]`);
});

test("the environment and the content of files never reach a value", async () => {
  vi.stubEnv("SKY_TOKEN", "secret");
  onTestFinished(() => vi.unstubAllEnvs());
  expect((await projectOf(naming("$(SKY_TOKEN)"))).assemblyName).toBe("[]");
  for (const call of [
    "[System.Environment]::GetEnvironmentVariable('SKY_TOKEN')",
    "[System.IO.File]::ReadAllText('A.cs')",
  ]) {
    expect((await projectOf(naming(`$(${call})`), { expected: ["not-evaluated"] })).assemblyName).toBe("Sky");
  }
});

test("what cannot be evaluated gets a note at its place, and only if something compiled depends on it", async () => {
  const year = "\n<Year>$([System.DateTime]::Now.Year)</Year>";
  await projectOf(naming("Sky", year));
  const { diagnostics } = await projectOf(naming("$(Year)", year), { expected: ["not-evaluated"] });
  expect(diagnostics[0]).toMatchObject({ message: expect.stringContaining("DateTime::Now"), place: { line: 2 } });
});

test.each([
  ["a value that keeps doubling", "$(A)", `<A>ha</A>${"<A>$(A)$(A)</A>".repeat(60)}`],
  ["calls nested without end", `${"$(A.Trim(".repeat(5000)}${"))".repeat(5000)}`, ""],
  [
    "a pattern that never finishes",
    `$([System.Text.RegularExpressions.Regex]::IsMatch('${"a".repeat(99)}!', '^(a+)+$'))`,
    "",
  ],
])("%s is given up with one note", async (_, expression, before) => {
  expect((await projectOf(naming(expression, before), { expected: ["not-evaluated"] })).files).toEqual(["Sky/A.cs"]);
});
