import { expect, test } from "vitest";
import { readSources } from "../support/api.ts";
import { csproj } from "../workspace/repository.ts";

test("a DLL that Unity compiles means its assembly definition, and no project of a like name", async () => {
  const src = { src: "..", files: ["Library/ScriptAssemblies/Sky*.dll"], exclude: ["**/Sky.Tests.dll"] };
  const { api } = await readSources({
    "docs/docfx.json": JSON.stringify({ metadata: [{ src: [src] }] }),
    "Assets/Sky/Sky.asmdef": '{ "name": "Sky" }',
    "Assets/Sky/Dome.cs": "public class Dome { }",
    "Assets/Checks/Sky.Tests.asmdef": '{ "name": "Sky.Tests" }',
    "Assets/Checks/Check.cs": "public class Check { }",
    "Sandbox/Sky.Sandbox.csproj": csproj(),
    "Sandbox/Toy.cs": "public class Toy { }",
  });
  expect(api.types.filter(api.shows).map(({ name }) => name)).toEqual(["Dome"]);
});
