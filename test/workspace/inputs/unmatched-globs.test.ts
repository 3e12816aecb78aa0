import { expect, test } from "vitest";
import { readSources } from "../../support/api.ts";

const files = {
  "csdoc.json": "{}",
  "src/A.cs": "public class A { }",
  "src/Unreleased.cs": "public class U { }",
  "tools/B.cs": "",
};

test("a glob that matches nothing is named", async () => {
  const { diagnostics } = await readSources(files, { exclude: ["Unreleased.cs"] });
  expect(diagnostics.map(({ rule }) => rule.name)).toEqual(["unmatched-glob"]);
  expect(diagnostics[0].message).toContain("\"exclude\" glob 'Unreleased.cs'");
});

test("one for build output, or for what lies beside the input, is not", async () => {
  const { api, diagnostics } = await readSources(files, {
    input: "src",
    exclude: ["**/obj/**", "tools", "**/Unreleased.cs"],
  });
  expect([api.types.map(({ name }) => name), diagnostics]).toEqual([["A"], []]);
});
