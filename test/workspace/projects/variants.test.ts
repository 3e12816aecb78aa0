import { expect, test } from "vitest";
import { csproj, workspaceOf } from "../repository.ts";

const compiling = (sources, properties, more = "") =>
  csproj(
    `<ItemGroup><Compile Include="${sources}" />${more}</ItemGroup>`,
    `<TargetFramework>net8.0</TargetFramework><EnableDefaultCompileItems>false</EnableDefaultCompileItems>${properties}`,
  );
const engine = (sources, properties = "") => compiling(sources, `<AssemblyName>Engine</AssemblyName>${properties}`);
const SOURCES = { "Common/A.cs": "", "Common/B.cs": "", "Desk/D.cs": "", "Phone/P.cs": "" };

/** Each documented assembly's targets, with their files. */
async function targetsOf(files, options = {}) {
  const { projects, relative } = await workspaceOf(files, options);
  const targets = ({ targets }) => Object.fromEntries(targets.map((each) => [each.framework, relative(each.files)]));
  return projects.filter((each) => each.isDocumented).map((project) => [project.assemblyName, targets(project)]);
}

test("projects of one name that share sources are targets of one assembly", async () => {
  const files = {
    ...SOURCES,
    "Engine.Desk.csproj": engine("Common/A.cs;Desk/*.cs"),
    "Engine.Phone.csproj": engine("Common/A.cs;Phone/*.cs"),
  };
  const targets = { "Desk (net8.0)": ["Common/A.cs", "Desk/D.cs"], "Phone (net8.0)": ["Common/A.cs", "Phone/P.cs"] };
  expect(await targetsOf(files)).toEqual([["Engine", targets]]);
});

test("variants that are named alike are told apart by their folders, or by their frameworks alone", async () => {
  const names = async (files) => (await targetsOf({ ...SOURCES, ...files })).map(([, each]) => Object.keys(each));
  const both = { "Desk/E.csproj": engine("../Common/*.cs;*.cs"), "Phone/E.csproj": engine("../Common/*.cs;*.cs") };
  expect(await names(both)).toEqual([["Desk (net8.0)", "Phone (net8.0)"]]);
  const old = engine("Common/*.cs", "<TargetFramework>net45</TargetFramework>");
  expect(await names({ "E.Net45.csproj": old, "E.csproj": engine("Common/*.cs") })).toEqual([["net8.0", "net45"]]);
});

test("assemblies of different names are variants only if the names differ by a platform", async () => {
  const named = (first, second) => ({
    ...SOURCES,
    [`${first}.csproj`]: compiling("Common/*.cs;Desk/*.cs", ""),
    [`${second}.csproj`]: compiling("Common/*.cs;Phone/*.cs", ""),
  });
  const [[name, targets], ...others] = await targetsOf(named("Sky.Android", "Sky.Wpf"));
  expect([name, Object.keys(targets), others]).toEqual(["Sky", ["Sky.Android (net8.0)", "Sky.Wpf (net8.0)"], []]);
  expect(await targetsOf(named("Sky.Json", "Sky.Xml"))).toHaveLength(2);
});

test("projects of one name that share nothing stay apart", async () => {
  const files = {
    "Desk/D.cs": "",
    "Phone/P.cs": "",
    "Desk/E.csproj": engine("*.cs"),
    "Phone/E.csproj": engine("*.cs"),
  };
  expect(await targetsOf(files)).toHaveLength(2);
});

test("a reference to any variant leads to the whole, which is in the packages of all", async () => {
  const { projects } = await workspaceOf({
    ...SOURCES,
    "Engine.Desk.csproj": engine("Common/*.cs;Desk/*.cs", "<PackageId>Engine.Desk</PackageId>"),
    "Engine.Phone.csproj": engine("Common/*.cs;Phone/*.cs", "<PackageId>Engine.Phone</PackageId>"),
    "Add/Add.csproj": compiling("*.cs", "", '<ProjectReference Include="../Engine.Phone.csproj" />'),
    "Add/X.cs": "",
  });
  expect(projects.map(({ assemblyName }) => assemblyName)).toEqual(["Engine", "Add"]);
  expect(projects[1].references).toEqual([projects[0]]);
  expect(projects[0].packages.map(({ id }) => id)).toEqual(["Engine.Desk", "Engine.Phone"]);
});

test("Unity's assemblies over a project's sources are one more target of it", async () => {
  const files = {
    "Net/Jobs.Standalone.csproj": compiling("../Pkg/Job.cs;../Pkg/Linq/*.cs", ""),
    "Pkg/Jobs.asmdef": '{ "name": "Jobs" }',
    "Pkg/Job.cs": "",
    "Pkg/Job.Frames.cs": "",
    "Pkg/Linq/Linq.asmdef": '{ "name": "Jobs.Linq", "references": ["Jobs"] }',
    "Pkg/Linq/Where.cs": "",
  };
  const targets = {
    "net8.0": ["Pkg/Job.cs", "Pkg/Linq/Where.cs"],
    Unity: ["Pkg/Job.Frames.cs", "Pkg/Job.cs", "Pkg/Linq/Where.cs"],
  };
  expect(await targetsOf(files)).toEqual([["Jobs", targets]]);
});

test("a server that links one script of a game is not that game", async () => {
  const { sources } = await workspaceOf({
    "Server/Server.csproj": compiling("*.cs;../Game/Message.cs", ""),
    "Server/Host.cs": "",
    "Game/Game.asmdef": "{}",
    ...Object.fromEntries(["Message", "Player", "Enemy"].map((name) => [`Game/${name}.cs`, ""])),
  });
  expect(sources).toEqual({ Server: ["Game/Message.cs", "Server/Host.cs"], Game: ["Game/Enemy.cs", "Game/Player.cs"] });
});
