import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { loadWorkspace } from "../../../src/workspace/load-workspace.ts";
import { csproj, projectOf, repositoryOf, workspaceOf } from "../repository.ts";

const SKY = { "Sky/Sky.csproj": csproj(), "Sky/A.cs": "" };

test("projects in other languages get one note, unless they are tests", async () => {
  const files = { ...SKY, "Fs/Sky.FSharp.fsproj": "", "Vb/Sky.Basic.vbproj": "", "T/Sky.Tests.fsproj": "" };
  const { diagnostics } = await workspaceOf(files, { expected: ["other-language"] });
  expect(diagnostics[0].message).toContain("2 projects in Visual Basic or F#: Sky.FSharp, Sky.Basic.");
});

test("a submodule that is not checked out gets a note", async () => {
  const modules = ["lib/a", "lib/b", "tests/c"].map((path) => `[submodule "x"]\n\tpath = ${path}\n`).join("");
  const repository = repositoryOf({ ...SKY, ".gitmodules": modules, "lib/b/x.txt": "" });
  for (const path of ["lib/a", "tests/c"]) mkdirSync(join(repository.root, path), { recursive: true });
  await loadWorkspace({ ...repository, settings: { ...repository.settings, input: repository.root } });
  expect(repository.diagnostics.map(({ message }) => message)).toEqual([
    expect.stringMatching(/1 submodule .*: lib\/a\.$/),
  ]);
});

test("a property that no project reads gets a note", async () => {
  const project = csproj("<PropertyGroup><DefineConstants>$(Flavour)</DefineConstants></PropertyGroup>");
  const properties = { flavour: "A", Flavor: "B", Configuration: "Debug" };
  const { diagnostics } = await projectOf(project, { properties, expected: ["unused-setting"] });
  expect(diagnostics[0].message).toContain("sets Flavor,");
});

test("the summary has the files that no project compiles", async () => {
  const { leftOut } = await workspaceOf({
    ...SKY,
    "Sky/Sky.csproj": csproj('<ItemGroup><Compile Remove="Old/**" /></ItemGroup>'),
    ...Object.fromEntries([1, 2, 3, 4].map((number) => [`Sky/Old/B${number}.cs`, ""])),
    "samples/Intro.cs": "",
  });
  expect(leftOut).toEqual([
    { name: "4 files such as Sky/Old/B1.cs", reason: "not compiled by their project" },
    { name: "samples/Intro.cs", reason: "samples" },
  ]);
});

test("many missing sources of one project get one warning", async () => {
  const items = [1, 2, 3, 4, 5].map((number) => `<Compile Include="../lib/B${number}.cs" />`).join("");
  const { diagnostics } = await projectOf(csproj(`<ItemGroup>${items}</ItemGroup>`), { expected: ["missing-source"] });
  expect(diagnostics[0].message).toBe("The source file 'B1.cs' does not exist. There are 4 more cases like this.");
});
