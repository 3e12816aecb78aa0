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

const stepsIn = (cwd) => parse(filesIn(cwd)[".github/workflows/csdoc.yml"]).jobs.build.steps;

test("the workflow builds where the config is, an existing config stays, and init says what it pinned", () => {
  const cwd = folderWith({ ".git/HEAD": "", "lib/csdoc.json": "{ /* mine */ }" });
  const { stdout } = csdoc(cwd, ["init", "lib", "--github-pages"]);
  expect(stdout).toMatch(/csdoc\.tar\.gz, a copy of csdoc \d.* Commit it/);
  expect(stepsIn(cwd)).toContainEqual(
    expect.objectContaining({ run: expect.stringMatching(/^csdoc build --fetch-xrefs/), "working-directory": "./lib" }),
  );
  expect(filesIn(cwd)["lib/csdoc.json"]).toBe("{ /* mine */ }");
});

test("a second workflow keeps the pinned copy, which only --force replaces", () => {
  const cwd = folderWith({ ".git/HEAD": "", "csdoc.json": "{}", ".config/csdoc.tar.gz": "older" });
  expect(csdoc(cwd, ["init", "--pull-requests"]).status).toBe(0);
  expect(csdoc(cwd, ["init", "--pin"])).toMatchObject({ status: 2, stderr: expect.stringContaining("--force") });
  expect(filesIn(cwd)[".config/csdoc.tar.gz"]).toBe("older");
  expect(csdoc(cwd, ["init", "--pin", "--force"]).status).toBe(0);
  expect(filesIn(cwd)[".config/csdoc.tar.gz"]).not.toBe("older");
  expect(filesIn(cwd)["csdoc.json"]).toBe("{}");
});

test.each([
  ["@acme/csdoc@1.2.3", "@acme/csdoc@1.2.3"],
  ["https://example.org/a.tgz?$&%FOLDER%", "https://example.org/a.tgz?$&%FOLDER%"],
  ["tools/csdoc.tgz", "./tools/csdoc.tgz"],
])("with --install %s the workflow installs %s, and no copy is made", (spec, installed) => {
  const cwd = folderWith({ ".git/HEAD": "", "tools/csdoc.tgz": "" });
  expect(csdoc(cwd, ["init", "--github-pages", "--install", spec]).stdout).not.toContain("copy");
  expect(stepsIn(cwd)).toContainEqual(expect.objectContaining({ env: { CSDOC_PACKAGE: installed } }));
});

test.each([
  [["--install", "a"], "Add --github-pages"],
  [["--github-pages", "--install", "../a.tgz"], "not in the repository"],
  [["--github-pages", "--install", "csdoc.1.0.0.nupkg"], "what npm can install"],
  [["--github-pages", "--install", `a$\{{ b }}`], "GitHub would evaluate"],
])("init %j is refused, and writes nothing", (flags, message) => {
  const cwd = folderWith({ ".git/HEAD": "" });
  expect(csdoc(cwd, ["init", ...flags])).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  expect(Object.keys(filesIn(cwd))).toEqual([".git/HEAD"]);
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
