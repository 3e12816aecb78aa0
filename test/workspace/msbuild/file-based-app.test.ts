import { expect, test } from "vitest";
import { csproj, workspaceOf } from "../repository.ts";

const APP = `#!/usr/bin/env dotnet
/* A
   comment. */
#:sdk Microsoft.NET.Sdk.Web
#:property DefineConstants=$(DefineConstants);EXTRA
#:package Stars@1.0.*
#:project Sky
#:include Parts/*.cs
Console.WriteLine("""
#:package NotThis
""");`;

test("a file's directives stand for a project", async () => {
  const files = { "api.cs": APP, "other.cs": "", "Parts/B.cs": "", "Sky/Sky.csproj": csproj(), "Sky/A.cs": "" };
  const { projects, sources } = await workspaceOf(files, { input: "api.cs" });
  expect(sources).toEqual({ api: ["Parts/B.cs", "api.cs"] });
  expect(projects[1]).toMatchObject({ references: [projects[0]], missingReferences: ["Stars"] });
  expect(projects[1].targets[0].defines).toEqual(expect.arrayContaining(["EXTRA", "NET8_0_OR_GREATER"]));
  expect(projects[1].targets[0].usings).toContain("Microsoft.AspNetCore.Http");
});

test("each app in a folder is an assembly of its own", async () => {
  const { sources } = await workspaceOf({ "a.cs": "#:package Stars", "b.cs": "#!/usr/bin/env dotnet", "C.cs": "" });
  expect(sources).toEqual({ a: ["a.cs"], b: ["b.cs"], repo: ["C.cs"] });
});

test("an unknown directive gets a note at its line", async () => {
  const { diagnostics } = await workspaceOf({ "a.cs": "/*\n*/\n#:pakage Stars" }, { expected: ["not-evaluated"] });
  expect(diagnostics[0].place.line).toBe(3);
});
