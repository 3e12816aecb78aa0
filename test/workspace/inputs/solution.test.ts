import { expect, test } from "vitest";
import { csproj, workspaceOf } from "../repository.ts";

test("a solution filter gives its projects, by their paths from the solution", async () => {
  const solution = { path: "..\\src\\All.sln", projects: ["Sky\\Sky.csproj", "Gone\\Gone.csproj"] };
  const files = {
    "filters/Core.slnf": JSON.stringify({ solution }),
    "src/Sky/Sky.csproj": csproj('<ItemGroup><Compile Include="$(SolutionDir)Shared.cs" /></ItemGroup>'),
    "src/Sea/Sea.csproj": csproj(),
    "src/Sea/A.cs": "",
    "src/Shared.cs": "",
  };
  const { sources } = await workspaceOf(files, { input: "filters/Core.slnf", expected: ["missing-project"] });
  expect(sources).toEqual({ Sky: ["src/Shared.cs"] });
});
