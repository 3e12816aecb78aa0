import { expect, test } from "vitest";
import { workspaceOf } from "../repository.ts";

const files = { "src/A.cs": "", "src/Unreleased.cs": "", "tools/B.cs": "" };

test("a glob that matches nothing is named", async () => {
  const { diagnostics } = await workspaceOf(files, { exclude: ["Unreleased.cs"], expected: ["unmatched-glob"] });
  expect(diagnostics[0].message).toContain("\"exclude\" glob 'Unreleased.cs'");
});

test("one for build output, or for what lies beside the input, is not", async () => {
  const { sources } = await workspaceOf(files, { input: "src", exclude: ["**/obj/**", "tools", "**/Unreleased.cs"] });
  expect(sources).toEqual({ src: ["src/A.cs"] });
});
