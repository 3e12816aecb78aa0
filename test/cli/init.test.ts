import { expect, test } from "vitest";
import { parse } from "yaml";
import { csdoc } from "../support/cli.ts";
import { filesIn, folderWith } from "../support/folder.ts";

test("init writes a config that build accepts, and does not overwrite it", () => {
  const cwd = folderWith({ "A.cs": "public class A;" });
  expect(csdoc(cwd, ["init"])).toEqual({ status: 0, stdout: "Wrote csdoc.json\n", stderr: "" });
  expect(JSON.parse(filesIn(cwd)["csdoc.json"])).toMatchObject({ formatVersion: 1, out: "_site" });
  expect(csdoc(cwd, ["build", "--strict", "--format", "json"]).status).toBe(0);
  expect(csdoc(cwd, ["init"])).toMatchObject({ status: 2, stderr: expect.stringContaining("--force") });
});

test("the workflow builds where the config is, and an existing config stays", () => {
  const cwd = folderWith({ ".git/HEAD": "", "lib/csdoc.json": "{ /* mine */ }" });
  expect(csdoc(cwd, ["init", "lib", "--github-pages"]).status).toBe(0);
  const files = filesIn(cwd);
  const { steps } = parse(files[".github/workflows/csdoc.yml"]).jobs.publish;
  expect(steps).toContainEqual({ run: expect.stringMatching(/^npm install --global @csdoc\/csdoc@\d/) });
  expect(steps).toContainEqual({ run: expect.stringMatching(/^csdoc build/), "working-directory": "./lib" });
  expect(files["lib/csdoc.json"]).toBe("{ /* mine */ }");
});

test("in a DocFX repository, the config that init writes builds the same site", () => {
  const docfx = {
    metadata: [{ src: [{ src: "../src", files: ["*.cs"] }], dest: "reference" }],
    build: { content: [{ files: ["**/*.{md,yml}"] }], globalMetadata: { _appTitle: "Sky" }, output: "_site" },
  };
  const cwd = folderWith({
    ".git/HEAD": "",
    "src/Dome.cs": "public class Dome;",
    "docs/docfx.json": JSON.stringify(docfx),
    "docs/index.md": "# Sky\n\nSee @Dome.",
  });
  const [before, after] = [folderWith(), folderWith()];
  csdoc(cwd, ["build", "--out", before]);
  expect(csdoc(cwd, ["init"]).stdout).toBe("Wrote csdoc.json\n");
  csdoc(cwd, ["build", "--out", after]);
  expect(Object.keys(filesIn(after))).toContain("reference/Dome.html");
  expect(filesIn(after)).toEqual(filesIn(before));
});
