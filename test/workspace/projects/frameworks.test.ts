import { expect, test } from "vitest";
import { frameworkSymbols } from "../../../src/workspace/msbuild/framework-symbols.ts";
import { nearestFramework, parseFramework } from "../../../src/workspace/projects/frameworks.ts";
import { csproj, projectOf, workspaceOf } from "../repository.ts";

const targeting = (frameworks, body = "") => csproj(body, `<TargetFrameworks>${frameworks}</TargetFrameworks>`);
const frameworksOf = ({ targets }) => targets.map(({ framework }) => framework);

test.each([
  ["net35", "NETFRAMEWORK NET35 NET20_OR_GREATER NET30_OR_GREATER NET35_OR_GREATER"],
  ["netstandard1.1", "NETSTANDARD NETSTANDARD1_1 NETSTANDARD1_0_OR_GREATER NETSTANDARD1_1_OR_GREATER"],
  ["netcoreapp1.0", "NETCOREAPP NETCOREAPP1_0_OR_GREATER NETCOREAPP1_0"],
])("%s defines %s", (name, symbols) => {
  expect(frameworkSymbols(parseFramework(name)).join(" ")).toBe(symbols);
});

test("a modern framework defines the symbols of those before it, and of its platform", () => {
  const symbols = frameworkSymbols(parseFramework("net6.0-windows"));
  expect(symbols).toContain("NETCOREAPP3_1_OR_GREATER");
  expect(symbols.filter((symbol) => !symbol.startsWith("NETCOREAPP")).join(" ")).toBe(
    "NET NET6_0 NET5_0_OR_GREATER NET6_0_OR_GREATER WINDOWS WINDOWS7_0 WINDOWS7_0_OR_GREATER",
  );
});

test.each([
  ["net9.0", "net8.0"],
  ["net8.0-windows", "net8.0-windows"],
  ["net6.0", "netstandard2.0"],
  ["net48", "net45"],
  ["net40", undefined],
])("the nearest framework to %s is %s", (wanted, nearest) => {
  expect(nearestFramework(wanted, ["net45", "netstandard2.0", "net8.0-windows", "net8.0", "net10.0"])).toBe(nearest);
});

test("each framework is a target with its own files and symbols, the newest first", async () => {
  const old = `<ItemGroup Condition="'$(TargetFrameworkIdentifier)' != '.NETFramework'"><Compile Remove="Old.cs" /></ItemGroup>`;
  const project = await projectOf(targeting("net472; netstandard2.0;net10.0;net8.0;", old), {
    files: { "Sky/Old.cs": "" },
  });
  expect(frameworksOf(project)).toEqual(["net10.0", "net8.0", "netstandard2.0", "net472"]);
  expect(project.targets.map(({ files }) => files.length)).toEqual([1, 1, 1, 2]);
  expect(project.targets[3].defines).toContain("NET472");
});

test("a project is evaluated as on Windows unless the settings give another system", async () => {
  const text = targeting(
    "net8.0",
    `<PropertyGroup Condition="$([MSBuild]::IsOSPlatform('Windows'))">
    <TargetFrameworks>$(TargetFrameworks);net48</TargetFrameworks></PropertyGroup>`,
  );
  expect(frameworksOf(await projectOf(text))).toEqual(["net8.0", "net48"]);
  expect(frameworksOf(await projectOf(text, { properties: { OS: "Unix" } }))).toEqual(["net8.0"]);
});

test("the framework setting gives each project its nearest target, and leaves out one that has none", async () => {
  const { projects, leftOut } = await workspaceOf(
    {
      "A/A.csproj": targeting("net8.0;net6.0"),
      "B/B.csproj": targeting("net8.0;netstandard2.0"),
      "C/C.csproj": targeting("net48"),
      ...Object.fromEntries(["A", "B", "C"].map((name) => [`${name}/${name}.cs`, ""])),
    },
    { framework: "net6.0" },
  );
  expect(projects.map(frameworksOf)).toEqual([["net6.0"], ["netstandard2.0"]]);
  expect(leftOut).toEqual([{ name: "C", reason: "not for net6.0" }]);
});

test("a framework that no project targets is a warning if one is near, and otherwise an error", async () => {
  const text = targeting("net8.0;net48");
  expect((await projectOf(text, { framework: "net9.0", expected: ["other-framework"] })).framework).toBe("net8.0");
  await expect(projectOf(text, { framework: "nett8" })).rejects.toThrow(/No project targets 'nett8'.*net8.0, net48/);
});

test("past 30 frameworks, the oldest are dropped with a warning", async () => {
  const names = Array.from({ length: 35 }, (_, index) => `net${index + 5}.0`);
  const project = await projectOf(targeting(names.join(";")), { expected: ["too-many-frameworks"] });
  expect(frameworksOf(project)).toEqual(names.slice(5).reverse());
});
